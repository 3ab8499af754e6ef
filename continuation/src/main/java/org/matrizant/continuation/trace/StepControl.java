package org.matrizant.continuation.trace;

import org.matrizant.continuation.internal.system.StepBound;
import org.matrizant.continuation.internal.tolerance.StepTolerances;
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
    private static final double GROWTH = 2;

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
        if (!(turn <= StepTolerances.MOST_TURN && miss <= StepTolerances.MOST_CORRECTION)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        StepBound bound = problem.system().nextStep(problem, from, to, step);
        double factor = Math.min(
                Math.min(GROWTH, bound.factor()),
                Math.min(bound.turn() / turn, Math.sqrt(StepTolerances.CORRECTION / miss)));
        Convergence convergence = to.orbit().convergence();
        if (convergence.method() == Method.ARCLENGTH
                && convergence.iterations() > 5
                && miss > StepTolerances.LEAST_CORRECTION) {
            factor = Math.min(factor, 0.7);
        }
        // A step within the rounding would only find noise, take that for a bend, and shrink further.
        factor = Math.max(
                factor,
                Math.min(
                        GROWTH,
                        Math.min(StepTolerances.ABOVE_BLUR * blur, to.station().extent() / 4) / step));
        return Math.min(longest, step * Math.max(factor, 0.25));
    }
}
