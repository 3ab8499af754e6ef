package org.matrizant.continuation.trace;

import org.hipparchus.util.FastMath;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Encounter;

/** Judges a step and chooses the length of the next. Lengths are in the local units of {@link Metric}. */
final class StepControl {
    /** The turn of the tangent in one step, in radians: what is aimed at, and what is taken for a jump. */
    private static final double TURN = 0.05;

    private static final double CYCLE_TURN = 0.12;
    private static final double MOST_TURN = 0.2;

    /** Likewise the correction, as a fraction of the step. */
    private static final double MISS = 0.025;

    private static final double MOST_MISS = 0.1;

    /** The change aimed at in asinh(k/2), so that the indices can be interpolated between neighbours. */
    private static final double INDEX_CHANGE = 0.15;

    /** For the indices' sake a step is not made shorter than this, since they may be lost in rounding. */
    private static final double FINEST = 1e-5;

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
        Model model = problem.modelAt(to.point());
        if (from.station().extent() < 10 * step
                && metric.scaled(problem.modelAt(from.point()).flow(from.point().state()))
                                .dot(metric.scaled(model.flow(to.point().state())))
                        <= 0) {
            throw new Setback(Correction.Cause.EQUILIBRIUM); // the orbit has passed through a point of rest
        }
        double turn = metric.norm(metric.unit(to.tangent()).minus(metric.unit(from.tangent())));
        double blur = Math.min(to.station().blur(), 10 * from.station().blur());
        double miss = Math.max(0, metric.norm(to.point().minus(guess.point())) - 30 * blur) / step;
        if (!(turn <= MOST_TURN && miss <= MOST_MISS)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        // A limit cycle's multipliers sweep through many powers of ten, and nothing is interpolated in them.
        boolean dissipative = !model.hasIntegral() && to.station().layout().startsAtExtreme();
        double factor = Math.min(GROWTH, Math.min((dissipative ? CYCLE_TURN : TURN) / turn, Math.sqrt(MISS / miss)));
        if (!dissipative) {
            factor = Math.min(
                    factor, Math.max(FINEST / step, INDEX_CHANGE / indexChange(model, from.orbit(), to.orbit())));
        }
        Convergence convergence = to.orbit().convergence();
        if (convergence.method() == Method.ARCLENGTH && convergence.iterations() > 5 && miss > 1e-6) {
            factor = Math.min(factor, 0.7);
        }
        // √r and the size fall linearly to zero at a collision and at an equilibrium: go half way, until a chart takes
        // over.
        for (int i = 0; i < model.bodies().size(); i++) {
            Body body = model.bodies().get(i);
            double now = to.orbit().leastDistances().get(i);
            if (body.mass() != 0
                    && (problem.coordinates() == Coordinates.CARTESIAN
                            || now > Encounter.CLOSE * body.hillRadius() / 20)) {
                factor = Math.min(
                        factor, halfWay(Math.sqrt(from.orbit().leastDistances().get(i)), Math.sqrt(now)));
            }
        }
        factor = Math.min(factor, halfWay(from.station().extent(), to.station().extent()));
        // A step within the rounding would only find noise, take that for a bend, and shrink further.
        factor = Math.max(
                factor, Math.min(GROWTH, Math.min(CLEAR * blur, to.station().extent() / 4) / step));
        return Math.min(longest, step * Math.max(factor, 0.25));
    }

    private static double halfWay(double before, double now) {
        return now < before ? now / (before - now) / 2 : Double.POSITIVE_INFINITY;
    }

    private static double indexChange(Model model, Orbit from, Orbit to) {
        Stability a = from.stability();
        Stability b = to.stability();
        if (a.imaginary() != 0
                || b.imaginary() != 0
                || !Spectrum.isPaired(model, to.closure())
                || Double.isNaN(a.first() + b.first())) {
            return Math.abs(FastMath.log(b.index() / a.index()));
        }
        double first = change(a.first(), b.first());
        return Double.isNaN(a.second() + b.second()) ? first : Math.max(first, change(a.second(), b.second()));
    }

    /** That of asinh(k/2), to first order. */
    private static double change(double a, double b) {
        double least = a * b < 0 ? 0 : Math.min(Math.abs(a), Math.abs(b));
        return FastMath.log1p(Math.abs(b - a) / Math.sqrt(4 + least * least));
    }
}
