package org.matrizant.cli.node;

import static java.util.Objects.requireNonNull;

import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Props;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.ToWorker;
import org.matrizant.worker.Worker;

/** A node that computes. */
public final class WorkerRole implements Role {
    private static final int DRAIN_SECONDS = 25;

    private final int threads;
    private final Counter segments;
    private final Counter busy;
    private @Nullable ActorRef<ToWorker> worker;

    public WorkerRole(int threads, CollectorRegistry registry) {
        this.threads = threads;
        segments = Counter.build("matrizant_worker_segments_total", "Segments that this worker has computed.")
                .register(registry);
        busy = Counter.build("matrizant_worker_busy_seconds_total", "Time that its threads have computed.")
                .register(registry);
    }

    @Override
    public String name() {
        return "worker";
    }

    @Override
    public void begin(Membership membership) {
        worker = membership
                .system()
                .systemActorOf(
                        Worker.create(threads, nanos -> {
                            segments.inc();
                            busy.inc(nanos / 1e9);
                        }),
                        "worker",
                        Props.empty());
        membership.join(membership.seeds());
    }

    @Override
    public Optional<String> tend(Membership membership) {
        // Coordinators that come back found a new cluster, and would never find this one.
        return membership.hasJoined() && membership.coordinators().isEmpty()
                ? Optional.of("no coordinator is left")
                : Optional.empty();
    }

    @Override
    public void drain(Membership membership) {
        CompletableFuture<Boolean> idle = new CompletableFuture<>();
        requireNonNull(worker).tell(Worker.drain(() -> idle.complete(true)));
        idle.completeOnTimeout(false, DRAIN_SECONDS, TimeUnit.SECONDS).join();
    }
}
