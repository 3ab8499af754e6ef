package org.matrizant.dynamics.propagation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Keeps the zero of an event that is nearest to a given time, and stops as soon as no nearer one can come. */
final class NearestCrossing<T> implements Observer {
    private final Crossings crossings;
    private final Reading<T> reading;
    private final double time;
    private double reach;
    private @Nullable T best;

    NearestCrossing(Event event, double time, double window, Reading<T> reading) {
        this.time = time;
        this.reach = window;
        this.reading = reading;
        this.crossings = new Crossings(event, this::consider);
    }

    private boolean consider(Step step, double s, boolean rising) {
        double miss = Math.abs(step.timeAt(s) - time);
        if (miss < reach) {
            reach = miss;
            best = reading.at(step, s);
        }
        return true;
    }

    @Override
    public boolean observe(Step step) {
        double past = Math.abs(step.timeAt(step.length())) - Math.abs(time);
        if (past >= -reach) {
            crossings.observe(step);
        }
        if (best == null && past >= 0) {
            best = reading.at(step, step.placeOf(time));
        }
        return past < reach;
    }

    T result() {
        return requireNonNull(best);
    }
}
