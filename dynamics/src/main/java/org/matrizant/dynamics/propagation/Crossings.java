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
    private final int samples;
    private double last = Double.NaN;

    public Crossings(Event event, Listener listener) {
        this(event, SAMPLES, listener);
    }

    /** With fewer samples in a step it is faster, and misses wider grazes. */
    public Crossings(Event event, int samples, Listener listener) {
        this.samples = samples;
        this.event = event;
        this.listener = listener;
    }

    @Override
    public boolean observe(Step step) {
        if (Double.isNaN(last)) {
            last = step.valueAt(event, 0);
        }
        for (int i = 1; i <= samples; i++) {
            double to = step.length() * i / samples;
            double before = last;
            last = step.valueAt(event, to);
            if ((before < 0 && last >= 0) || (before > 0 && last <= 0)) {
                double dt = step.root(event, step.length() * (i - 1) / samples, to);
                if (!listener.crossed(step, dt, before < 0)) {
                    return false;
                }
            }
        }
        return true;
    }
}
