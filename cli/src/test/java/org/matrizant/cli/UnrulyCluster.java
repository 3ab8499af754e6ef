package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import io.prometheus.client.CollectorRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.pekko.actor.PoisonPill;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.Coordinator;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.ToCoordinator;
import org.matrizant.protocol.ToWorker;
import org.matrizant.worker.Computation;
import org.matrizant.worker.Worker;

/** The real actors in one JVM, with workers that answer after random delays, and coordinators that are replaced at random. */
final class UnrulyCluster {
    /** Each result is computed once for all runs, which makes many runs cheap. */
    private static final Map<List<Object>, Result> RESULTS = new ConcurrentHashMap<>();

    private UnrulyCluster() {}

    /**
     * Works on a campaign until it is done.
     *
     * @param lifetime of the first coordinator at most, in milliseconds; each next may live a little longer
     * @return the metrics of all coordinators
     */
    static CollectorRegistry finish(Catalog catalog, String campaign, int workers, int lifetime, long seed) {
        Random random = new Random(seed);
        ActorSystem<Void> system = ActorSystem.create(
                Behaviors.empty(),
                "unruly",
                ConfigFactory.parseString("pekko.actor.serialize-messages = on")
                        .withFallback(ConfigFactory.load("node")));
        CollectorRegistry registry = new CollectorRegistry();
        Metrics metrics = new Metrics(registry);
        try {
            for (int i = 0; i < workers; i++) {
                system.systemActorOf(
                        Worker.create(1, nanos -> {}, order -> answer(order, workers > 1 ? random.nextInt(20) : 0)),
                        "worker" + i,
                        Props.empty());
            }
            long deadline = System.nanoTime() + Launched.PATIENCE.toNanos();
            for (int life = 0; catalog.campaigns().summary(campaign).state() != CampaignState.DONE; life++) {
                assertThat(System.nanoTime()).as("it ends in time").isLessThan(deadline);
                CompletableFuture<Void> end = new CompletableFuture<>();
                ActorRef<ToCoordinator> coordinator = system.systemActorOf(
                        Coordinator.create(catalog, metrics, ending(campaign, end)),
                        "coordinator" + life,
                        Props.empty());
                end.completeOnTimeout(
                                null, lifetime / 2 + random.nextInt(lifetime / 2 + 5 * life), TimeUnit.MILLISECONDS)
                        .join();
                // Its last commit and its last pass may overlap with the next one's first.
                Adapter.toClassic(coordinator).tell(PoisonPill.getInstance(), null);
            }
            return registry;
        } finally {
            system.terminate();
            system.getWhenTerminated().toCompletableFuture().join();
        }
    }

    private static Coordinator.Scope ending(String campaign, CompletableFuture<Void> end) {
        return new Coordinator.Scope() {
            @Override
            public boolean includes(String name) {
                return name.equals(campaign);
            }

            @Override
            public void finished(String name) {
                end.complete(null);
            }

            @Override
            public void failed(RuntimeException cause) {
                end.completeExceptionally(cause);
            }
        };
    }

    private static Result answer(ToWorker.Advance order, int delay) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(delay));
        List<Object> key = Arrays.asList(order.definition(), order.checkpoint());
        Result known = RESULTS.get(key);
        Result result = known == null ? Computation.of(order) : known;
        if (result.failure() == null) {
            RESULTS.put(key, result);
        }
        return result;
    }
}
