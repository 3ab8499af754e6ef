package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Rounding;
import org.matrizant.dynamics.taylor.Series;
import org.matrizant.dynamics.taylor.Variations;

/** Integrates orbits of one model by Taylor series of variable step. For one thread; its step loop allocates nothing. */
public final class Propagator {
    private static final Observer NOBODY = step -> true;

    private final Series series;
    private final Precision precision;
    private final Step step;
    private long steps;
    private long integrations;

    /** A propagator of the state and the matrizant, at full precision. */
    public Propagator(Model model) {
        this(model, Variations.MATRIZANT, Precision.FULL, Lanes.preferred());
    }

    public Propagator(Model model, Variations variations, Precision precision, Lanes lanes) {
        this.series = Kernel.of(model.equations(), variations, lanes).series(precision.order(), model.parameters());
        this.precision = precision;
        this.step = new Step(series, model.dimension());
    }

    /** The state and the matrizant after {@code time}, which may be negative. */
    public Arc propagate(State start, double time) {
        return follow(start, time, NOBODY).arcAt(step.length());
    }

    /** The state alone after {@code time}. */
    public State stateAfter(State start, double time) {
        return follow(start, time, NOBODY).stateAt(step.length());
    }

    /**
     * Shows each step to {@code observer}, until {@code time} has passed or the observer has had enough.
     *
     * @return the last step, valid until this propagator is used again
     * @throws PropagationException at a singularity or at the work limit
     */
    public Step follow(State start, double time, Observer observer) {
        if (!Double.isFinite(time)) {
            throw new IllegalArgumentException("the time must be finite, not " + time);
        }
        integrations++;
        series.start(start);
        double elapsed = 0;
        double lost = 0;
        for (int count = 0; count < precision.maxSteps(); count++) {
            series.expand();
            steps++;
            double remaining = (time - elapsed) - lost;
            double allowed = series.stepFor(precision.tolerance());
            if (!(allowed > Math.ulp(elapsed))) {
                throw new PropagationException(PropagationException.Obstacle.SINGULARITY, elapsed);
            }
            boolean last = allowed >= Math.abs(remaining);
            double length = last ? remaining : Math.copySign(allowed, remaining);
            step.moveTo(elapsed + lost, length);
            if (!observer.observe(step) || last) {
                return step;
            }
            series.advance(length);
            double sum = elapsed + length;
            lost += Rounding.error(elapsed, length, sum);
            elapsed = sum;
        }
        throw new PropagationException(PropagationException.Obstacle.WORK_LIMIT, elapsed);
    }

    /**
     * Ends at the zero of {@code event} that is nearest to {@code time}, or at {@code time} itself when none lies
     * within {@code window} of it. Both are positive.
     */
    public Arc propagateToEvent(State start, Event event, double time, double window) {
        NearestCrossing nearest = new NearestCrossing(event, time, window);
        follow(start, time + window, nearest);
        return nearest.arc();
    }

    /** The Taylor steps taken so far. */
    public long steps() {
        return steps;
    }

    /** The orbits begun so far. */
    public long integrations() {
        return integrations;
    }
}
