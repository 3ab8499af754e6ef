package org.matrizant.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;
import org.matrizant.protocol.ToCoordinator;
import org.matrizant.protocol.ToWorker;

/** Pulls work from whichever coordinator is active, and computes it off the actors' threads. It keeps nothing. */
public final class Worker extends AbstractBehavior<ToWorker> {
    private static final Duration PULL_INTERVAL = Duration.ofSeconds(1);

    /** One ticket in hand and one waiting, so that no thread is idle during a round trip. */
    private static final int TICKETS_PER_THREAD = 2;

    private sealed interface Note extends ToWorker.Local {}

    private record Tick() implements Note {}

    private record Coordinators(Set<ActorRef<ToCoordinator>> all) implements Note {}

    private record Computed(ToWorker.Advance order, Result result, long nanos) implements Note {}

    private record Drain(Runnable whenIdle) implements Note {}

    private final int threads;
    private final LongConsumer timed;
    private final Function<ToWorker.Advance, Result> computation;
    private @Nullable Runnable whenIdle;
    private final ExecutorService pool;
    private final List<Ticket> held = new ArrayList<>();
    private final Portions arriving = new Portions();
    private Set<ActorRef<ToCoordinator>> coordinators = Set.of();

    private Worker(
            ActorContext<ToWorker> context,
            int threads,
            LongConsumer timed,
            Function<ToWorker.Advance, Result> computation) {
        super(context);
        this.computation = computation;
        this.timed = timed;
        this.threads = threads;
        this.pool = Computation.pool(threads);
        ActorRef<Receptionist.Listing> listings = context.messageAdapter(
                Receptionist.Listing.class,
                listing -> new Coordinators(listing.getServiceInstances(ToCoordinator.KEY)));
        context.getSystem().receptionist().tell(Receptionist.subscribe(ToCoordinator.KEY, listings));
    }

    /** The message that makes a worker ask for no more, and call back once it has answered all that it holds. */
    public static ToWorker drain(Runnable whenIdle) {
        return new Drain(whenIdle);
    }

    public static Behavior<ToWorker> create(int threads) {
        return create(threads, nanos -> {});
    }

    /** A worker that tells {@code timed} the nanoseconds of each segment. */
    public static Behavior<ToWorker> create(int threads, LongConsumer timed) {
        return create(threads, timed, Computation::of);
    }

    /** A worker that comes by its results in another way, as a simulated one does. */
    public static Behavior<ToWorker> create(
            int threads, LongConsumer timed, Function<ToWorker.Advance, Result> computation) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), PULL_INTERVAL);
            return Behaviors.setup(context -> new Worker(context, threads, timed, computation));
        });
    }

    @Override
    public Receive<ToWorker> createReceive() {
        return newReceiveBuilder()
                .onMessage(Tick.class, tick -> {
                    // At a tick, not at once: work that was on its way has then arrived.
                    if (whenIdle != null && held.isEmpty()) {
                        whenIdle.run();
                    }
                    return pull();
                })
                .onMessage(Drain.class, drain -> {
                    whenIdle = drain.whenIdle();
                    return pull();
                })
                .onMessage(Coordinators.class, found -> {
                    coordinators = found.all();
                    return pull();
                })
                .onMessage(ToWorker.Portion.class, portion -> {
                    arriving.add(portion);
                    return this;
                })
                .onMessage(
                        ToWorker.Advance.class,
                        order -> arriving.complete(order).map(this::begin).orElse(this))
                .onMessage(Computed.class, this::answer)
                .onSignal(PostStop.class, stop -> {
                    pool.shutdownNow();
                    return this;
                })
                .build();
    }

    private Behavior<ToWorker> pull() {
        ToCoordinator pull = new ToCoordinator.Pull(
                getContext().getSelf(), threads, whenIdle == null ? TICKETS_PER_THREAD * threads : 0, held);
        coordinators.forEach(coordinator -> coordinator.tell(pull));
        return this;
    }

    private Behavior<ToWorker> begin(ToWorker.Advance order) {
        held.add(order.ticket());
        ActorRef<ToWorker> self = getContext().getSelf();
        pool.execute(() -> {
            long start = System.nanoTime();
            Result result = computation.apply(order);
            self.tell(new Computed(order, result, System.nanoTime() - start));
        });
        return this;
    }

    private Behavior<ToWorker> answer(Computed computed) {
        ToWorker.Advance order = computed.order();
        held.remove(order.ticket());
        timed.accept(computed.nanos());
        order.replyTo()
                .tell(new ToCoordinator.Advanced(
                        getContext().getSelf(), order.ticket(), computed.result(), computed.nanos()));
        return this;
    }
}
