package org.matrizant.coordinator;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.coordinator.plan.Planner;
import org.matrizant.coordinator.work.comparison.Questions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each campaign's {@link Planner} on a thread of its own, so that none waits for another, and no worker for any. */
final class Planning implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Planning.class);
    private static final long PAUSE_AFTER_FAILURE_MILLIS = 1000;

    private final Catalog catalog;
    private final Metrics metrics;
    private final Coordinator.Scope scope;
    private final Runnable changed;
    private final Questions questions = new Questions();
    private final Map<String, Desk> desks = new ConcurrentHashMap<>();
    private final ExecutorService pool = Executors.newCachedThreadPool(Coordinator.daemons("matrizant-planner"));

    /**
     * Prepares to plan.
     *
     * @param changed is called when there may be new work to load
     */
    Planning(Catalog catalog, Metrics metrics, Coordinator.Scope scope, Runnable changed) {
        this.catalog = catalog;
        this.metrics = metrics;
        this.scope = scope;
        this.changed = changed;
    }

    Questions questions() {
        return questions;
    }

    /** Takes note that a family's rows may have changed. */
    void changed(String campaign, long family) {
        Desk desk = desks.get(campaign);
        if (desk != null) {
            desk.planner.changed(family);
        }
    }

    /**
     * Has a campaign's planner look at what is new, if it has cause to.
     *
     * @param threads those of all workers
     * @param needed whether the campaign may be running out of work
     */
    void review(Campaigns.Running campaign, int threads, boolean needed) {
        Desk desk = desks.computeIfAbsent(campaign.name(), name -> new Desk(campaign));
        if (needed || desk.planner.hasNews()) {
            desk.request(campaign, threads);
        }
    }

    /** Lets go of the planners of all other campaigns. */
    void retain(Set<String> running) {
        desks.values().stream()
                .filter(desk -> !running.contains(desk.name))
                .toList()
                .forEach(Desk::clear);
    }

    @Override
    public void close() {
        pool.shutdown();
        retain(Set.of());
    }

    /** One campaign's planner, which makes one pass at a time. */
    private final class Desk {
        final String name;
        final Planner planner;
        private Campaigns.Running campaign;
        private int threads;
        private boolean due;
        private boolean busy;
        private boolean cleared;

        Desk(Campaigns.Running campaign) {
            this.name = campaign.name();
            this.campaign = campaign;
            this.planner = new Planner(catalog, questions, campaign);
        }

        synchronized void request(Campaigns.Running latest, int workerThreads) {
            campaign = latest;
            threads = workerThreads;
            due = true;
            if (!busy && !cleared && !pool.isShutdown()) {
                busy = true;
                pool.execute(this::work);
            }
        }

        /** A desk that is busy stays until its pass is over, so that a campaign never has two. */
        synchronized void clear() {
            cleared = true;
            if (!busy) {
                questions.forget(name);
                desks.remove(name, this);
            }
        }

        private void work() {
            for (boolean again = false; ; ) {
                Campaigns.Running latest;
                int workerThreads;
                synchronized (this) {
                    busy = !cleared && (due || again);
                    if (!busy) {
                        if (cleared) {
                            clear();
                        }
                        return;
                    }
                    due = false;
                    latest = campaign;
                    workerThreads = threads;
                }
                again = pass(latest, workerThreads);
            }
        }

        private boolean pass(Campaigns.Running latest, int workerThreads) {
            try {
                Planner.Outcome outcome = metrics.planning(() -> planner.pass(latest.revision(), workerThreads));
                if (outcome == Planner.Outcome.FINISHED) {
                    LOG.atInfo().addKeyValue("campaign", name).log("The campaign is done");
                    scope.finished(name);
                    clear();
                }
                if (outcome != Planner.Outcome.NOTHING) {
                    changed.run();
                }
                return outcome == Planner.Outcome.CHANGED;
            } catch (RuntimeException e) {
                LOG.atWarn().addKeyValue("campaign", name).log("Planning failed, and is tried again: {}", e.toString());
                scope.failed(e);
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_AFTER_FAILURE_MILLIS));
                return false;
            }
        }
    }
}
