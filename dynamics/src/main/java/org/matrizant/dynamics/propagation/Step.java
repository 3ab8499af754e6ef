package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.State;
import org.matrizant.dynamics.taylor.Series;

/**
 * The step that a {@link Propagator} has just expanded, with its dense output. Times are counted from the step's
 * start, and lie between 0 and {@link #length()}. One object serves for every step, so keep values, not the step.
 */
public final class Step {
    private static final int MAX_ROOT_ITERATIONS = 100;

    private final Series series;
    private final double[] probe;
    private double start;
    private double length;

    Step(Series series, int dimension) {
        this.series = series;
        this.probe = new double[dimension];
    }

    void moveTo(double start, double length) {
        this.start = start;
        this.length = length;
    }

    /** The time from the start of the orbit to the start of this step. */
    public double start() {
        return start;
    }

    /** Negative when the orbit is followed backwards. */
    public double length() {
        return length;
    }

    public State stateAt(double dt) {
        return series.stateAt(dt);
    }

    public Arc arcAt(double dt) {
        return new Arc(start + dt, series.stateAt(dt), series.matrizantAt(dt));
    }

    /** The derivative of the state by the propagator's parameter. */
    public State sensitivityAt(double dt) {
        return series.sensitivityAt(dt);
    }

    /** The largest component of the vector field at the step's start. */
    public double flowNorm() {
        double largest = 0;
        for (int i = 0; i < probe.length; i++) {
            largest = Math.max(largest, Math.abs(series.coefficient(i, 1)));
        }
        return largest;
    }

    public double valueAt(Event event, double dt) {
        series.stateAt(dt, probe);
        return event.value(probe);
    }

    /**
     * The zero of {@code event} between two times at which its signs differ, by Anderson and Björck's (1973) false
     * position. Hipparchus' solvers allocate, and this runs inside the step loop.
     */
    public double root(Event event, double from, double to) {
        double a = from;
        double b = to;
        double atA = valueAt(event, a);
        double atB = valueAt(event, b);
        for (int i = 0; i < MAX_ROOT_ITERATIONS && atB != 0; i++) {
            double c = b - atB * (b - a) / (atB - atA);
            if (!(Math.abs(c - b) > 2 * Math.ulp(length))) {
                break;
            }
            double atC = valueAt(event, c);
            if (atC > 0 == atB > 0) {
                double shrink = 1 - atC / atB;
                atA *= shrink > 0 ? shrink : 0.5;
            } else {
                a = b;
                atA = atB;
            }
            b = c;
            atB = atC;
        }
        return b;
    }
}
