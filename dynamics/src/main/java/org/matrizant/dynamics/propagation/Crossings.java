package org.matrizant.dynamics.propagation;

/** Finds each zero of an event along an orbit. */
public final class Crossings implements Observer {
    /** Samples in a step. Two zeros closer than this fraction of a step are a graze, and are not reported. */
    private static final int SAMPLES = 4;

    /** Told of each zero, in the order of the orbit. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Returns whether to go on.
         *
         * @param rising whether the event turns positive as the integration proceeds
         */
        boolean crossed(Step step, double dt, boolean rising);
    }

    private final Event event;
    private final Listener listener;
    private double last = Double.NaN;

    public Crossings(Event event, Listener listener) {
        this.event = event;
        this.listener = listener;
    }

    @Override
    public boolean observe(Step step) {
        if (Double.isNaN(last)) {
            last = step.valueAt(event, 0);
        }
        for (int i = 1; i <= SAMPLES; i++) {
            double to = step.length() * i / SAMPLES;
            double before = last;
            last = step.valueAt(event, to);
            if ((before < 0 && last >= 0) || (before > 0 && last <= 0)) {
                double dt = step.root(event, step.length() * (i - 1) / SAMPLES, to);
                if (!listener.crossed(step, dt, before < 0)) {
                    return false;
                }
            }
        }
        return true;
    }
}
