package org.matrizant.coordinator.metrics;

import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.coordinator.schedule.Schedule;

/** What holds the running campaigns back at one moment. */
enum Bottleneck implements Labelled {
    /** Every thread has work. */
    WORKERS,
    /** Threads are idle, since all that can be begun is being computed. */
    OPEN_WORK,
    /** Threads are idle while a planner decides. */
    PLANNING,
    /** Nothing is given out until the catalog catches up, or threads are idle until it has an ending. */
    COMMITS;

    static Bottleneck of(Schedule schedule, boolean catalogAway, boolean planning) {
        if (catalogAway || schedule.isBehind()) {
            return COMMITS;
        }
        if (schedule.idleThreads() == 0) {
            return WORKERS;
        }
        if (planning) {
            return PLANNING;
        }
        return schedule.answers().stream().anyMatch(answer -> answer.result().done()) ? COMMITS : OPEN_WORK;
    }
}
