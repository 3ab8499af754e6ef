package org.matrizant.coordinator.metrics;

import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import io.prometheus.client.Gauge;
import io.prometheus.client.Histogram;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.schedule.Hand;
import org.matrizant.coordinator.schedule.Schedule;

/** A coordinator's metrics. Safe to share between threads. */
public final class Metrics {
    private final Counter corrections;
    private final Histogram iterations;
    private final Histogram residuals;
    private final Counter integrations;
    private final Counter taylorSteps;
    private final Counter rejectedSteps;
    private final Counter orbits;
    private final Counter results;
    private final Counter commitFailures;
    private final Counter retries;
    private final Histogram segmentTime;
    private final Histogram commitTime;
    private final Histogram planningTime;
    private final Counter limited;
    private final AtomicInteger planners = new AtomicInteger();
    private boolean catalogAway;
    private @Nullable Bottleneck bottleneck;
    private long bottleneckSince;
    private volatile @Nullable Schedule schedule;
    private volatile long lastProgress = System.nanoTime();

    public Metrics(CollectorRegistry registry) {
        corrections = Counter.build("matrizant_corrections_total", "Runs of a corrector in stored segments.")
                .labelNames("method", "outcome")
                .register(registry);
        iterations = Histogram.build("matrizant_corrector_iterations", "Iterations for each stored orbit.")
                .buckets(1, 2, 3, 4, 5, 6, 8, 16, 32)
                .register(registry);
        residuals = Histogram.build(
                        "matrizant_orbit_residual", "Largest component of x(T) - x(0) of each stored orbit.")
                .buckets(1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-6, 1e-4)
                .register(registry);
        integrations = Counter.build("matrizant_integrations_total", "Orbits or arcs integrated by the workers.")
                .register(registry);
        taylorSteps = Counter.build("matrizant_taylor_steps_total", "Steps of those integrations.")
                .register(registry);
        rejectedSteps = Counter.build("matrizant_rejected_steps_total", "Continuation steps taken back and shortened.")
                .register(registry);
        orbits = Counter.build("matrizant_orbits_stored_total", "Orbits committed by this process.")
                .register(registry);
        results = Counter.build(
                        "matrizant_task_results_total",
                        "Stored results of manifolds, connections, tori and trajectories.")
                .labelNames("kind")
                .register(registry);
        Section.all().forEach(kind -> results.labels(kind.name()));
        commitFailures = Counter.build("matrizant_commit_failures_total", "Visits to the catalog that failed.")
                .register(registry);
        retries = Counter.build("matrizant_retries_total", "Segments given out again.")
                .register(registry);
        segmentTime = Histogram.build("matrizant_segment_duration_seconds", "A worker's time for one segment.")
                .exponentialBuckets(0.001, 3, 10)
                .register(registry);
        commitTime = Histogram.build(
                        "matrizant_commit_duration_seconds", "Time of one transaction that stores segments.")
                .exponentialBuckets(0.001, 3, 10)
                .register(registry);
        planningTime = Histogram.build(
                        "matrizant_planning_duration_seconds", "Time of one pass of a campaign's planner.")
                .exponentialBuckets(0.001, 3, 10)
                .register(registry);
        limited = Counter.build(
                        "matrizant_limited_seconds_total", "Time that campaigns have run, by what held them back.")
                .labelNames("by")
                .register(registry);
        Stream.of(Bottleneck.values()).forEach(cause -> limited.labels(cause.label()));
        gauge(registry, "idle_threads", "Threads of the workers that have no work.", Schedule::idleThreads);
        gauge(registry, "coordinator_active", "1 on the coordinator that gives out work.", active -> 1);
        gauge(registry, "queue_depth", "Tasks in memory that wait for a worker.", Schedule::ready);
        gauge(
                registry,
                "segments_in_flight",
                "Segments that workers hold.",
                active -> sum(active, hand -> hand.leases().size()));
        gauge(
                registry,
                "segments_uncommitted",
                "Segments that wait for the catalog.",
                active -> active.answers().size());
        gauge(
                registry,
                "workers_alive",
                "Workers that ask for work.",
                active -> active.workers().size());
        gauge(registry, "worker_threads", "Their computing threads.", active -> sum(active, Hand::threads));
        gauge(
                registry,
                "since_progress_seconds",
                "Time since the last commit, or since there was nothing to do.",
                active -> (System.nanoTime() - lastProgress) / 1e9);
        // Series that exist from the start have a rate from the start.
        for (Method method : Method.values()) {
            corrections.labels(method.label(), "converged");
            Stream.of(Correction.Cause.values()).forEach(cause -> corrections.labels(method.label(), cause.label()));
        }
    }

    private static int sum(Schedule schedule, ToIntFunction<Hand> number) {
        return schedule.workers().values().stream().mapToInt(number).sum();
    }

    /** A gauge of the schedule, which is zero on a standby. */
    private void gauge(CollectorRegistry registry, String name, String help, ToDoubleFunction<Schedule> value) {
        Gauge.Child child = new Gauge.Child() {
            @Override
            public double get() {
                return schedule().map(value::applyAsDouble).orElse(0.0);
            }
        };
        Gauge.build("matrizant_" + name, help).register(registry).setChild(child);
    }

    /** The schedule of the coordinator in this process, while it is the active one. */
    public Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    /** Takes note of the active coordinator's schedule, or with null that it has stopped. */
    public synchronized void scheduled(@Nullable Schedule next, boolean away) {
        Schedule last = schedule;
        if (next != null && last != null) {
            retries.inc((double) Math.max(0, next.retries() - last.retries()));
        }
        if (last == null || last.known().isEmpty()) {
            lastProgress = System.nanoTime();
        }
        schedule = next;
        catalogAway = away;
        account();
    }

    /** Charges the time since the last change to what held the campaigns back then. */
    private synchronized void account() {
        long now = System.nanoTime();
        if (bottleneck != null) {
            limited.labels(bottleneck.label()).inc((now - bottleneckSince) / 1e9);
        }
        Schedule active = schedule;
        bottleneck =
                active == null || !active.isRunning() ? null : Bottleneck.of(active, catalogAway, planners.get() > 0);
        bottleneckSince = now;
    }

    /** Times a pass of a planner. */
    public <T> T planning(Supplier<T> pass) {
        long start = System.nanoTime();
        planners.incrementAndGet();
        account();
        try {
            return pass.get();
        } finally {
            planners.decrementAndGet();
            account();
            planningTime.observe((System.nanoTime() - start) / 1e9);
        }
    }

    public void answered(long nanos) {
        segmentTime.observe(nanos / 1e9);
    }

    /** Counts a segment's work, and if it was stored its orbits. */
    public void computed(ConvergenceReport report, boolean stored) {
        Effort effort = report.effort;
        integrations.inc((double) effort.integrations());
        taylorSteps.inc((double) effort.taylorSteps());
        if (stored) {
            String method = report.method.label();
            corrections.labels(method, "converged").inc((double) effort.converged());
            effort.diverged()
                    .forEach((cause, count) ->
                            corrections.labels(method, cause.label()).inc(count.doubleValue()));
            rejectedSteps.inc((double) effort.rejectedSteps());
            orbits.inc(report.orbits.length / 2.0);
            for (int i = 0; i < report.orbits.length; i += 2) {
                iterations.observe(report.orbits[i]);
                residuals.observe(report.orbits[i + 1]);
            }
        }
    }

    /** Counts what a task has stored. */
    public void stored(String kind, int items) {
        results.labels(kind).inc(items);
    }

    public void committed(boolean progress, long nanos) {
        commitTime.observe(nanos / 1e9);
        if (progress) {
            lastProgress = System.nanoTime();
        }
    }

    public void commitFailed() {
        commitFailures.inc();
    }
}
