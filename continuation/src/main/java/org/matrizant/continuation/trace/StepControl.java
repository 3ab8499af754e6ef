package org.matrizant.continuation.trace;

import org.matrizant.continuation.internal.system.StepBound;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Setback;

/** Judges a step and chooses the length of the next. Lengths are in the local units of {@link Metric}. */
final class StepControl {
    /** In radians, the turn of the tangent in one step that is taken for a jump. */
    private static final double MOST_TURN = 0.2;

    /** The correction, as a fraction of the step: what is aimed at, and what is taken for a jump. */
    private static final double MISS = 0.025;

    private static final double MOST_MISS = 0.1;

    private static final double GROWTH = 2;

    /** A step should be this many times the blur of a station. */
    static final double CLEAR = 1000;

    private final Problem problem;
    private final double longest;

    StepControl(Problem problem, double longest) {
        this.problem = problem;
        this.longest = longest;
    }

    /**
     * The length of the step after the one from {@code from} to {@code to}.
     *
     * @throws Setback when this one left the family
     */
    double next(Member from, Guess guess, Member to, double step) {
        Metric metric = problem.metric(from.station());

        double turn = metric.norm(metric.unit(to.tangent()).minus(metric.unit(from.tangent())));
        double blur = Math.min(to.station().blur(), 10 * from.station().blur());
        double miss = Math.max(0, metric.norm(to.point().minus(guess.point())) - 30 * blur) / step;
        if (!(turn <= MOST_TURN && miss <= MOST_MISS)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        StepBound bound = problem.system().nextStep(problem, from, to, step);
        double factor =
                Math.min(Math.min(GROWTH, bound.factor()), Math.min(bound.turn() / turn, Math.sqrt(MISS / miss)));
        Convergence convergence = to.orbit().convergence();
        if (convergence.method() == Method.ARCLENGTH && convergence.iterations() > 5 && miss > 1e-6) {
            factor = Math.min(factor, 0.7);
        }
        // A step within the rounding would only find noise, take that for a bend, and shrink further.
        factor = Math.max(
                factor, Math.min(GROWTH, Math.min(CLEAR * blur, to.station().extent() / 4) / step));
        return Math.min(longest, step * Math.max(factor, 0.25));
    }
}
