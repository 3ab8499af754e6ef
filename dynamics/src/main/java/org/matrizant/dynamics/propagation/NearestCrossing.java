package org.matrizant.dynamics.propagation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Keeps the zero of an event that is nearest to a given time, and stops as soon as no nearer one can come. */
final class NearestCrossing implements Observer {
    private final Crossings crossings;
    private final double time;
    private double reach;
    private @Nullable Arc best;

    NearestCrossing(Event event, double time, double window) {
        this.time = time;
        this.reach = window;
        this.crossings = new Crossings(event, this::consider);
    }

    private boolean consider(Step step, double dt, boolean rising) {
        double miss = Math.abs(step.start() + dt - time);
        if (miss < reach) {
            reach = miss;
            best = step.arcAt(dt);
        }
        return true;
    }

    @Override
    public boolean observe(Step step) {
        double end = step.start() + step.length();
        if (end >= time - reach) {
            crossings.observe(step);
        }
        if (best == null && end >= time) {
            best = step.arcAt(time - step.start());
        }
        return end < time + reach;
    }

    Arc arc() {
        return requireNonNull(best);
    }
}
