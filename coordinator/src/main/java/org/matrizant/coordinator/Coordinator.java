package org.matrizant.coordinator;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.PreRestart;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.CatalogException;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.coordinator.schedule.Schedule;
import org.matrizant.coordinator.schedule.Settlement;
import org.matrizant.coordinator.schedule.Task;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Roster;
import org.matrizant.protocol.ToCoordinator;
import org.matrizant.protocol.ToWorker;
import org.matrizant.protocol.Wire;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The actor around a {@link Schedule}: it turns messages into changes of the schedule, and those into messages. */
public final class Coordinator extends AbstractBehavior<ToCoordinator> {
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Logger LOG = LoggerFactory.getLogger(Coordinator.class);

    /** Which campaigns a coordinator works on, and who hears of them. Called off the actor's thread. */
    public interface Scope {
        default boolean includes(String campaign) {
            return true;
        }

        /** The catalog has answered, with the campaigns in scope that are running. */
        default void visited(Set<String> running) {}

        default void finished(String campaign) {}

        /** A visit to the catalog has failed. It is tried again each second. */
        default void failed(RuntimeException cause) {}
    }

    private sealed interface Note extends ToCoordinator.Local {}

    private record Tick() implements Note {}

    private record Visited(Settlement settlement) implements Note {}

    private record VisitFailed(RuntimeException cause) implements Note {}

    private record WorkerGone(String name) implements Note {}

    private final Metrics metrics;
    private final Scope scope;
    private final Bookkeeper bookkeeper;
    private final Planning planning;
    private final ExecutorService visits = Executors.newSingleThreadExecutor(daemons("matrizant-catalog"));
    private final Map<String, ActorRef<ToWorker>> workers = new HashMap<>();
    private Schedule schedule = Schedule.EMPTY;
    private boolean visiting;
    private boolean surveyDue = true;
    private boolean catalogAway;

    private Coordinator(ActorContext<ToCoordinator> context, Catalog catalog, Metrics metrics, Scope scope) {
        super(context);
        this.metrics = metrics;
        this.scope = scope;
        ActorRef<ToCoordinator> self = context.getSelf();
        this.planning = new Planning(catalog, metrics, scope, () -> self.tell(new Tick()));
        this.bookkeeper = new Bookkeeper(catalog, metrics, scope, planning);
        context.getSystem().receptionist().tell(Receptionist.register(ToCoordinator.KEY, context.getSelf()));
        context.getSelf().tell(new Tick());
        LOG.info("This coordinator is the active one");
    }

    public static Behavior<ToCoordinator> create(Catalog catalog, Metrics metrics, Scope scope) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), TICK);
            return Behaviors.setup(context -> new Coordinator(context, catalog, metrics, scope));
        });
    }

    @Override
    public Receive<ToCoordinator> createReceive() {
        return newReceiveBuilder()
                .onMessage(ToCoordinator.Pull.class, this::pulled)
                .onMessage(ToCoordinator.Advanced.class, advanced -> {
                    metrics.answered(advanced.nanos());
                    return proceed(schedule.answered(name(advanced.worker()), advanced.ticket(), advanced.result()));
                })
                .onMessage(ToCoordinator.Census.class, census -> {
                    census.replyTo().tell(roster());
                    return this;
                })
                .onMessage(WorkerGone.class, gone -> {
                    workers.remove(gone.name());
                    return proceed(schedule.lost(gone.name()));
                })
                .onMessage(Tick.class, tick -> {
                    surveyDue = true;
                    return proceed(schedule.expired(now()));
                })
                .onMessage(Visited.class, this::visited)
                .onMessage(VisitFailed.class, failed -> {
                    if (!catalogAway) {
                        LOG.warn(
                                "Work waits: {}",
                                failed.cause().getMessage(),
                                failed.cause() instanceof CatalogException ? null : failed.cause());
                    }
                    visiting = false;
                    catalogAway = true;
                    surveyDue = false;
                    return this;
                })
                .onSignal(PostStop.class, stop -> retire())
                .onSignal(PreRestart.class, restart -> retire())
                .build();
    }

    private Behavior<ToCoordinator> retire() {
        visits.shutdown();
        planning.close();
        metrics.scheduled(null, false);
        return this;
    }

    private Roster roster() {
        return new Roster(schedule.workers().entrySet().stream()
                .map(hand -> new Roster.Entry(
                        hand.getKey().replaceFirst("^[^@]*@([^/]*).*", "$1"),
                        hand.getValue().threads(),
                        hand.getValue().leases().size(),
                        hand.getValue().capacity() == 0))
                .sorted(Comparator.comparing(Roster.Entry::address))
                .toList());
    }

    private Behavior<ToCoordinator> pulled(ToCoordinator.Pull pull) {
        String name = name(pull.worker());
        if (workers.put(name, pull.worker()) == null) {
            getContext().watchWith(pull.worker(), new WorkerGone(name));
            surveyDue = true; // there is room for more work
        }
        return proceed(schedule.pulled(name, pull.threads(), pull.capacity(), pull.held(), now()));
    }

    private Behavior<ToCoordinator> visited(Visited visited) {
        visiting = false;
        catalogAway = false;
        Settlement settlement = visited.settlement();
        surveyDue |= settlement.loaded().size() >= Bookkeeper.REFILL
                || !settlement.refused().isEmpty();
        return proceed(schedule.settled(settlement));
    }

    /** Gives out what can be given, and visits the catalog when there is cause: at each tick at the latest. */
    private Behavior<ToCoordinator> proceed(Schedule changed) {
        schedule = changed;
        if (!catalogAway) {
            Schedule.Dispatch dispatch = schedule.dispatch(now());
            schedule = dispatch.schedule();
            dispatch.assignments().forEach(this::send);
        }
        metrics.scheduled(schedule, catalogAway);
        if (!visiting && (surveyDue || (!catalogAway && schedule.isCommitDue()))) {
            visit(schedule, surveyDue);
            visiting = true;
            surveyDue = false;
        }
        return this;
    }

    private void send(Schedule.Assignment assignment) {
        Task task = assignment.task();
        ActorRef<ToWorker> worker = requireNonNull(workers.get(assignment.worker()));
        if (!Wire.fits(List.of(), task.checkpoint())) {
            String cause = "its checkpoint does not fit in a message of " + Wire.FRAME_BYTES / 1024 + " KiB";
            getContext()
                    .getSelf()
                    .tell(new ToCoordinator.Advanced(
                            worker, task.ticket(), Result.failed(task.checkpoint(), cause), 0));
            return;
        }
        Wire.messages(new ToWorker.Advance(
                        getContext().getSelf(),
                        task.ticket(),
                        task.campaign(),
                        task.name(),
                        task.definition(),
                        task.checkpoint(),
                        Wire.BUDGET))
                .forEach(worker::tell);
    }

    private void visit(Schedule snapshot, boolean survey) {
        ActorRef<ToCoordinator> self = getContext().getSelf();
        visits.execute(() -> {
            try {
                self.tell(new Visited(bookkeeper.visit(snapshot, survey)));
            } catch (RuntimeException e) {
                metrics.commitFailed();
                scope.failed(e);
                self.tell(new VisitFailed(e));
            }
        });
    }

    /** With its incarnation, so that a worker that has restarted at the same address is another. */
    private static String name(ActorRef<ToWorker> worker) {
        return worker.path().toSerializationFormat();
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
