package org.matrizant.continuation.trace;

import org.hipparchus.util.FastMath;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/** Judges a step and chooses the length of the next. Lengths are in the local units of {@link Metric}. */
final class StepControl {
    /** The turn of the tangent in one step, in radians: what is aimed at, and what is taken for a jump. */
    private static final double TURN = 0.05;

    private static final double MOST_TURN = 0.2;

    /** Likewise the correction, as a fraction of the step. */
    private static final double MISS = 0.01;

    private static final double MOST_MISS = 0.1;

    /** The change aimed at in asinh(k/2), so that the indices can be interpolated between neighbours. */
    private static final double INDEX_CHANGE = 0.15;

    private static final double GROWTH = 2;

    private final Model model;
    private final double longest;

    StepControl(Model model, double longest) {
        this.model = model;
        this.longest = longest;
    }

    /**
     * The length of the step after the one from {@code from} to {@code to}.
     *
     * @throws Setback when this one left the family
     */
    double next(Member from, Guess guess, Member to, double step) {
        Metric metric = Metric.at(model, from.point());
        State flow = metric.scaled(model.flow(from.point().state()));
        if (flow.dot(metric.scaled(model.flow(to.point().state()))) <= 0) {
            throw new Setback(Correction.Cause.EQUILIBRIUM); // the start has passed through a point of rest
        }
        double turn = metric.norm(metric.unit(to.tangent()).minus(metric.unit(from.tangent())));
        double miss = metric.norm(to.point().minus(guess.point())) / step;
        if (!(turn <= MOST_TURN && miss <= MOST_MISS)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        double factor = Math.min(GROWTH, Math.min(TURN / turn, Math.sqrt(MISS / miss)));
        factor = Math.min(
                factor,
                INDEX_CHANGE / indexChange(from.orbit().stability(), to.orbit().stability()));
        if (to.orbit().convergence().iterations() > 4) {
            factor = Math.min(factor, 0.7);
        }
        // √r and the amplitude fall linearly to zero at a collision and at an equilibrium: go half way there.
        for (int body = 0; body < model.bodies().size(); body++) {
            if (model.bodies().get(body).mass() != 0) {
                factor = Math.min(
                        factor,
                        halfWay(
                                Math.sqrt(from.orbit().leastDistances().get(body)),
                                Math.sqrt(to.orbit().leastDistances().get(body))));
            }
        }
        factor = Math.min(factor, halfWay(Ends.amplitude(model, from), Ends.amplitude(model, to)));
        return Math.min(longest, step * Math.max(factor, 0.25));
    }

    private static double halfWay(double before, double now) {
        return now < before ? now / (before - now) / 2 : Double.POSITIVE_INFINITY;
    }

    /** Of the sum and the product, which unlike the indices stay smooth where the two meet. */
    private static double indexChange(Stability a, Stability b) {
        if (a.imaginary() != 0 || b.imaginary() != 0) {
            return Math.abs(FastMath.log(b.index() / a.index()));
        }
        double first = Math.abs(FastMath.asinh(b.first() / 2) - FastMath.asinh(a.first() / 2));
        double second = Math.abs(FastMath.asinh(b.second() / 2) - FastMath.asinh(a.second() / 2));
        return Double.isNaN(second) ? first : Math.max(first, second);
    }
}
