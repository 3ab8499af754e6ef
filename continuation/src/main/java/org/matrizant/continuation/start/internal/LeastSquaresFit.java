package org.matrizant.continuation.start.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.internal.tolerance.ShootingTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.Event;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.propagation.Step;
import org.matrizant.dynamics.taylor.Variations;

/**
 * The periodic orbit that best fits all of an {@link Estimate}, each number weighted by its digits.
 *
 * <p>With w the changes in units of their errors and F the closing conditions, Gauss-Newton steps minimise
 * ‖w‖² + ‖F‖²/ε² while ε falls to zero (the quadratic penalty method). Newton's method divides by a singular value that
 * vanishes at a branch point, and leaps along the other family; here such a direction waits until ε is as small.
 */
final class LeastSquaresFit {
    private static final int ITERATIONS = 30;

    private final Solver solver;
    private final Model model;
    private final Estimate estimate;
    private final Closure closure;
    private final State units;
    private final double period;
    private final int[] free;

    /** Of each free component, then of the period. */
    private final double[] errors;

    private int iterations;

    /** A fit that starts from {@code period}, which is the estimate's own if that has one. */
    LeastSquaresFit(Solver solver, Estimate estimate, Closure closure, double period) {
        this.solver = solver;
        this.model = solver.model();
        this.estimate = estimate;
        this.closure = closure;
        this.period = period;
        units = Metric.units(model, estimate.state());
        free = closure.pinned().kept(model.dimension());
        errors = new double[free.length + 1];
        for (int c = 0; c < free.length; c++) {
            errors[c] = estimate.stateError().get(free[c]) + MatchTolerances.FIT_LEAST_ERROR * units.get(free[c]);
        }
        errors[free.length] =
                estimate.hasPeriod() ? estimate.periodError() + MatchTolerances.FIT_LEAST_ERROR * period : period;
    }

    int iterations() {
        return iterations;
    }

    /**
     * A state and a period that all but close.
     *
     * @param reach in local units, how far beyond its errors the estimate may be moved
     * @param arcSteps the most Taylor steps for one integration
     */
    Point solve(double reach, WorkLimit limit, long arcSteps) {
        Point point = new Point(closure.pinned().fixedPart(estimate.state()), period);
        double penalty = Double.POSITIVE_INFINITY;
        while (iterations++ < ITERATIONS) {
            Arc arc = shoot(point, limit, arcSteps);
            point = point.withPeriod(arc.time() * closure.parts());
            List<double[]> rows = conditions(point, arc);
            double residual =
                    State.of(rows.size(), r -> rows.get(r)[errors.length]).norm();
            if (!Double.isFinite(residual + arc.matrizant().norm())) {
                throw new Setback(Correction.Cause.SINGULARITY);
            }
            if (residual < MatchTolerances.FIT_CONVERGED * gain(rows) && iterations > 1) {
                return point;
            }
            // As long as ε leaves the conditions nearly as they are, there is nothing new to integrate.
            State before = changes(point);
            State after;
            penalty = Math.min(penalty, Math.max(residual, MatchTolerances.FIT_CONVERGED));
            int idle = 0;
            do {
                penalty /= 10;
                after = minimum(point, rows, penalty);
            } while (++idle < 12 && predicted(rows, after.minus(before)) > residual / 3);
            if (!(length(after, 3) < reach)) {
                throw new Setback(Correction.Cause.NO_CONVERGENCE);
            }
            State step = after.minus(before);
            point = at(before.plus(Math.min(1, CorrectorTolerances.TRUST_RADIUS / length(step, 0)), step));
        }
        throw new Setback(Correction.Cause.NO_CONVERGENCE);
    }

    /** Where the arc from a state ends: where its first odd component is zero, or across the flow at the state. */
    static Event section(Model model, Closure closure, State start) {
        State units = Metric.units(model, start);
        return closure instanceof Closure.Reversible reversible
                ? Event.component(Integer.numberOfTrailingZeros(
                        reversible.end().mask() & ~closure.plane().mask()))
                : Event.plane(model.flow(start).over(units).over(units), start);
    }

    /** To a section and not to a time, since a close pass would make the least error in the time a large one. */
    private Arc shoot(Point point, WorkLimit limit, long arcSteps) {
        Event section = section(model, closure, point.state());
        double time = point.period() / closure.parts();
        return solver.workshop()
                .propagator(model, Variations.MATRIZANT.within(closure.plane()), Regularization.NEAR_BODIES)
                .toEvent(
                        point.state(),
                        section,
                        time,
                        ShootingTolerances.SECTION_WINDOW * time,
                        Step::arcAt,
                        limit.guard(arcSteps));
    }

    /** For each condition, in local units: its derivatives by w, and then what it must change by. */
    private List<double[]> conditions(Point point, Arc arc) {
        boolean cyclic = closure instanceof Closure.Cyclic;
        State own = Metric.units(model, arc.state());
        State flow = model.flow(arc.state());
        List<double[]> rows = new ArrayList<>();
        for (int i : closure.plane().kept(model.dimension())) {
            if (cyclic || closure.pinned().flips(i)) {
                double[] row = new double[errors.length + 1];
                for (int c = 0; c < free.length; c++) {
                    row[c] = (arc.matrizant().get(i, free[c]) - (cyclic && i == free[c] ? 1 : 0)) * errors[c];
                }
                row[free.length] = flow.get(i) / closure.parts() * errors[free.length];
                row[errors.length] =
                        (cyclic ? point.state().get(i) : 0) - arc.state().get(i);
                rows.add(State.of(row).times(1 / own.get(i)).toArray());
            }
        }
        return rows;
    }

    /** How much the conditions change when the unknowns do by their own size. */
    private double gain(List<double[]> rows) {
        double gain = 1;
        for (double[] row : rows) {
            for (int c = 0; c < errors.length; c++) {
                double size = c < free.length
                        ? Math.max(units.get(free[c]), Math.abs(estimate.state().get(free[c])))
                        : period;
                gain = Math.max(gain, Math.abs(row[c]) / errors[c] * size);
            }
        }
        return gain;
    }

    private double predicted(List<double[]> rows, State step) {
        return State.of(
                        rows.size(),
                        r -> rows.get(r)[errors.length] - slope(rows.get(r)).dot(step))
                .norm();
    }

    private State slope(double[] row) {
        return State.of(Arrays.copyOf(row, errors.length));
    }

    /** w = V diag(s / (s² + ε²)) Uᵀ b, where A = U diag(s) Vᵀ and the linearised conditions are A w = b. */
    private State minimum(Point point, List<double[]> conditions, double penalty) {
        List<double[]> rows = new ArrayList<>(conditions);
        if (estimate.hasJacobi()) {
            State gradient = model.jacobiGradient(point.state());
            double weight = penalty
                    / (estimate.jacobiError()
                            + MatchTolerances.FIT_LEAST_ERROR
                                    * gradient.each(units).norm());
            double[] row = new double[errors.length + 1];
            for (int c = 0; c < free.length; c++) {
                row[c] = weight * gradient.get(free[c]) * errors[c];
            }
            row[errors.length] = weight * (estimate.jacobi() - model.jacobi(point.state()));
            rows.add(row);
        }
        State changes = changes(point);
        RealMatrix matrix = new Array2DRowRealMatrix(
                rows.stream().map(row -> slope(row).toArray()).toArray(double[][]::new), false);
        SingularValueDecomposition parts = new SingularValueDecomposition(matrix);
        double[] amounts = parts.getUT()
                .operate(rows.stream()
                        .mapToDouble(row -> row[errors.length] + slope(row).dot(changes))
                        .toArray());
        double[] gains = parts.getSingularValues();
        Arrays.setAll(amounts, i -> amounts[i] * gains[i] / (gains[i] * gains[i] + penalty * penalty));
        return State.of(parts.getV().operate(amounts));
    }

    private State changes(Point point) {
        State moved = point.state().minus(estimate.state());
        return State.of(
                errors.length, c -> (c < free.length ? moved.get(free[c]) : point.period() - period) / errors[c]);
    }

    private Point at(State changes) {
        double[] state = closure.pinned().fixedPart(estimate.state()).toArray();
        for (int c = 0; c < free.length; c++) {
            state[free[c]] += changes.get(c) * errors[c];
        }
        return new Point(State.of(state), period + changes.get(free.length) * errors[free.length]);
    }

    /** The largest of some changes in local units, less so many times its error. */
    private double length(State changes, double allowed) {
        return State.of(
                        errors.length,
                        c -> Math.max(0, Math.abs(changes.get(c)) - allowed)
                                * errors[c]
                                / (c < free.length ? units.get(free[c]) : period))
                .maxNorm();
    }
}
