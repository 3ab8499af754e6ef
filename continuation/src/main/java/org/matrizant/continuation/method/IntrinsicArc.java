package org.matrizant.continuation.method;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Workshop;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.chart.ConformalChart;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Event;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.propagation.Step;
import org.matrizant.dynamics.taylor.Variations;

/** One integration of {@link HillEquation}, over a period or, for a symmetric orbit, half of one. */
final class IntrinsicArc {
    /**
     * A displacement of the start.
     *
     * @param alpha along the normal
     * @param beta its rate
     * @param span the change of the arc's length in its own time
     * @param period the change of the physical period
     */
    record Shift(double alpha, double beta, double span, double period) {}

    private final Model equation;
    private final State start;
    private final State end;
    private final int parts;
    private final double span;

    /** What the orbit misses by: along the tangent, along the normal, and in the normal's rate. */
    private final double tangential;

    private final double normal;
    private final double normalRate;

    /**
     * Integrates from (x, y, ẋ, ẏ), or its image in a chart.
     *
     * @param axis the coordinate that is zero where a symmetric orbit starts, or −1
     * @param span in the equation's own time; NaN for as long as {@code period} asks
     * @throws Setback at a cusp
     */
    IntrinsicArc(
            Workshop workshop,
            Model equation,
            @Nullable ConformalChart chart,
            State start,
            int axis,
            double period,
            double span) {
        this.equation = equation;
        this.start = start;
        parts = axis < 0 ? 1 : 2;
        double time = period / parts;
        boolean timed = chart != null && Double.isNaN(span);
        double[] squares = {Double.POSITIVE_INFINITY, 0};
        Event square = state -> state[2] * state[2] + state[3] * state[3];
        Event clock = state -> state[HillEquation.TIME] - time;
        Step last = workshop.propagator(equation, Variations.NONE, Regularization.NONE)
                .follow(extended(start), timed ? 1e9 : Double.isNaN(span) ? time : span, step -> {
                    squares[0] = Math.min(squares[0], step.valueAt(square, 0));
                    squares[1] = Math.max(squares[1], step.valueAt(square, 0));
                    if (squares[0] < CorrectorTolerances.CUSP * CorrectorTolerances.CUSP * squares[1]) {
                        throw new Setback(Correction.Cause.SINGULARITY);
                    }
                    return !timed || step.valueAt(clock, step.length()) < 0;
                });
        double s = timed ? last.root(clock, 0, last.length()) : last.length();
        this.span = last.timeAt(s);
        end = last.stateAt(s);
        State here = State.of(4, end::get);
        if (axis < 0) {
            // Their (42) and (50).
            State miss = (chart == null ? here : chart.imageNear(here, start)).minus(start);
            double cos = start.get(2) / speed(start);
            double sin = start.get(3) / speed(start);
            tangential = miss.get(0) * cos + miss.get(1) * sin;
            normal = miss.get(1) * cos - miss.get(0) * sin;
            normalRate = miss.get(3) * cos - miss.get(2) * sin - tangential * turning(extended(start));
        } else {
            // Their (82). In a chart the x-axis is v = 0 between the bodies, and u = constant beyond them.
            int across = chart == null ? axis : Math.abs(end.get(2)) > Math.abs(end.get(3)) ? 0 : 1;
            double height = end.get(across) - (chart != null && across == 0 ? chart.axisNear(end.get(0)) : 0);
            double along = across == 1 ? end.get(2) : -end.get(3);
            double sin = end.get(2 + across) / speed(end);
            tangential = height * sin;
            normal = 0;
            normalRate = -(along + height * turning(end)) * sin;
        }
    }

    private State extended(State point) {
        return State.of(
                equation.dimension(),
                i -> i < 4
                        ? point.get(i)
                        : i == HillEquation.place(HillEquation.FIRST)
                                        || i == HillEquation.place(HillEquation.SECOND) + 1
                                ? 1
                                : 0);
    }

    private static double speed(State state) {
        return Math.sqrt(state.get(2) * state.get(2) + state.get(3) * state.get(3));
    }

    /** φ̇. */
    private double turning(State state) {
        State flow = equation.flow(state);
        return (flow.get(0) * flow.get(3) - flow.get(1) * flow.get(2)) / (speed(state) * speed(state));
    }

    private double at(int solution, int part) {
        int i = HillEquation.place(solution) + part;
        return i < end.dimension() ? end.get(i) : 0;
    }

    double span() {
        return span;
    }

    double period() {
        return parts * end.get(HillEquation.TIME);
    }

    double residual() {
        return State.of(tangential, normal, normalRate).maxNorm();
    }

    /** The residual that rounding the start would cause. */
    double noise() {
        return Math.ulp(1.0)
                * Math.max(1, start.maxNorm())
                * (1 + State.of(at(0, 0), at(0, 1), at(1, 0), at(1, 1)).norm());
    }

    /** The trace of Hill's equation over a period, which is 2 cosh ωT for the characteristic exponent ω (their §6, §7). */
    double trace() {
        return parts == 1 ? at(0, 0) + at(1, 1) : 2 * (at(0, 0) * at(1, 1) + at(0, 1) * at(1, 0));
    }

    /**
     * The shift that keeps the orbit periodic: their (50) and (51), (59), or over half a period (82), (83) and (85).
     *
     * @param closing 1 to make up what the orbit misses by, or 0
     * @param jacobi the change of C
     * @param parameter that of the parameter
     */
    Shift shift(double closing, double jacobi, double parameter) {
        IntToDoubleFunction forced =
                part -> jacobi * at(HillEquation.BY_JACOBI, part) + parameter * at(HillEquation.BY_PARAMETER, part);
        double offset = -closing * normal - forced.applyAsDouble(0);
        double rate = -closing * normalRate - forced.applyAsDouble(1);
        double determinant = (at(0, 0) - 1) * (at(1, 1) - 1) - at(1, 0) * at(0, 1);
        double alpha = parts == 2 ? rate / at(0, 1) : (offset * (at(1, 1) - 1) - at(1, 0) * rate) / determinant;
        double beta = parts == 2 ? 0 : ((at(0, 0) - 1) * rate - at(0, 1) * offset) / determinant;
        IntToDoubleFunction whole = part -> alpha * at(0, part) + beta * at(1, part) + forced.applyAsDouble(part);
        double longer = -(closing * tangential + speed(end) * whole.applyAsDouble(2)) / speed(parts == 1 ? start : end);
        return new Shift(
                alpha,
                beta,
                longer,
                parts * (whole.applyAsDouble(3) + equation.flow(end).get(HillEquation.TIME) * longer));
    }

    /**
     * The start after a shift, by their (52) and (60). Only the direction of its velocity counts: the speed is set afresh
     * from the Jacobi constant.
     *
     * @param faster the change of the speed, to first order
     */
    State shifted(Shift shift, double faster) {
        double cos = start.get(2) / speed(start);
        double sin = start.get(3) / speed(start);
        return start.plus(State.of(
                -shift.alpha() * sin,
                shift.alpha() * cos,
                faster * cos - shift.beta() * sin,
                faster * sin + shift.beta() * cos));
    }
}
