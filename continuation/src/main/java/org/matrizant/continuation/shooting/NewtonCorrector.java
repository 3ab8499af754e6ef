package org.matrizant.continuation.shooting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.PropagationException;
import org.matrizant.dynamics.propagation.Propagator;

/** Newton's method on the closing conditions and Keller's (1977) pseudo-arclength condition, down to rounding. */
public final class NewtonCorrector implements Corrector {
    private static final int ITERATIONS = 8;
    private static final int ROUGH_ITERATIONS = 60;

    /** In local units: the longest step taken from a rough guess, and one that leaves no error worth another. */
    private static final double TRUSTED = 0.1;

    private static final double NEGLIGIBLE = 1e-11;

    /** The integration's own rounding may exceed that of the start by this factor. */
    private static final double INTEGRATION_NOISE = 1000;

    /** An orbit smaller than this, in local units, is an equilibrium. */
    private static final double LEAST_AMPLITUDE = 1e-7;

    private final Model model;
    private final Shooter shooter;

    public NewtonCorrector(Model model, Propagator propagator) {
        this.model = model;
        this.shooter = new Shooter(model, propagator);
    }

    @Override
    public Correction correct(Guess guess) {
        return iterate(guess, 1);
    }

    /**
     * Accepts a guess that already closes as well as can be integrated. At a branch point, where Newton's step is
     * all noise, that is the only way in.
     */
    public Correction settle(Guess guess) {
        return iterate(guess, INTEGRATION_NOISE);
    }

    private Correction iterate(Guess guess, double slack) {
        Closure closure = guess.closure();
        Point start = new Point(
                closure.pinned().fixedPart(guess.point().state()), guess.point().period());
        Point given = guess.direction();
        Point point = start;
        State end = guess.end();
        List<Double> residuals = new ArrayList<>();
        double residual = Double.NaN;
        double lastSize = Double.NaN;
        while (residuals.size() < (given == null ? ROUGH_ITERATIONS : ITERATIONS) && point.period() > 0) {
            Metric metric = Metric.at(model, given == null ? point : start);
            if (metric.amplitude(model.flow(point.state())) < LEAST_AMPLITUDE) {
                return new Correction.Diverged(Correction.Cause.EQUILIBRIUM, residual);
            }
            Arc arc;
            try {
                arc = shooter.shoot(closure, point, end);
            } catch (PropagationException e) {
                return new Correction.Diverged(Correction.Cause.of(e), residual);
            }
            point = new Point(point.state(), arc.time() * closure.parts());
            Linearization linear = new Linearization(model, closure, metric, point, arc);
            boolean slowing = linear.residual() > residual / 2;
            residual = linear.residual();
            residuals.add(residual);
            if (!Double.isFinite(residual)) {
                break;
            }
            Point direction = given == null ? linear.nullDirection() : metric.unit(given);
            Optional<Linearization.Solution> solution =
                    linear.solve(direction, given == null ? 0 : metric.dot(direction, start.minus(point)));
            double size = solution.map(s -> metric.norm(s.step())).orElse(Double.POSITIVE_INFINITY);
            boolean last = solution.isPresent()
                    && isLast(size, lastSize, solution.get().sensitivity());
            if (last || residual <= linear.noise() * (slowing ? INTEGRATION_NOISE : slack)) {
                Point found = last ? point.plus(1, solution.orElseThrow().step()) : point;
                Station station = new Station(
                        closure,
                        found,
                        solution.map(Linearization.Solution::tangent).orElse(direction),
                        arc,
                        solution.map(Linearization.Solution::determinant).orElse(0.0));
                Point moved = found.minus(guess.point());
                return new Correction.Converged(
                        station,
                        new Convergence(moved.state(), moved.period(), residuals.size()),
                        List.copyOf(residuals));
            }
            if (!Double.isFinite(size) || (given != null && (size > TRUSTED || (slowing && size > lastSize)))) {
                break;
            }
            point = point.plus(
                    Math.min(1, TRUSTED / size), solution.orElseThrow().step());
            lastSize = size;
            if (given != null || residual < TRUSTED) {
                end = arc.state();
            }
        }
        return new Correction.Diverged(Correction.Cause.NO_CONVERGENCE, residual);
    }

    /**
     * Whether a step can be taken unseen. Under quadratic convergence the next would be size · (size / lastSize)².
     * The tangent comes from before the step, and is off by size · sensitivity: that matters for small mass ratios,
     * where the problem is nearly Kepler's and every orbit nearly periodic.
     */
    private static boolean isLast(double size, double lastSize, double sensitivity) {
        return size * sensitivity <= 1e-8
                && (size <= NEGLIGIBLE
                        || (size <= 100 * NEGLIGIBLE && size * size * size <= 1e-16 * lastSize * lastSize));
    }
}
