package org.matrizant.continuation.shooting;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;

/** The closing conditions of one arc, linearised in the free components of the start and the period, in local units. */
final class Linearization {
    private static final double EPSILON = Math.ulp(1.0);

    /**
     * A Newton step, and the tangent and determinant from the same matrix.
     *
     * @param sensitivity the norm of the matrix's inverse
     */
    record Solution(Point step, Point tangent, double determinant, double sensitivity) {}

    private final Metric metric;
    private final int dimension;
    private final int[] free;
    private final double[][] matrix;
    private final double[] defect;
    private final double residual;
    private final double noise;

    /** Linearises about the arc from {@code point}. */
    Linearization(Model model, Closure closure, Metric metric, Point point, Arc arc) {
        this.metric = metric;
        dimension = model.dimension();
        Closure.Cyclic cyclic = closure instanceof Closure.Cyclic c ? c : null;
        free = IntStream.range(0, dimension)
                .filter(i -> !closure.pinned().flips(i) && (cyclic == null || i != cyclic.held()))
                .toArray();
        int[] rows = IntStream.range(0, dimension)
                .filter(i -> !closure.plane().flips(i))
                .filter(i -> !(closure instanceof Closure.Reversible reversible)
                        || reversible.end().flips(i))
                .toArray();
        int size = rows.length + 1;
        matrix = new double[size][size];
        defect = new double[size];

        Metric units = Metric.at(model, new Point(arc.state(), point.period()));
        State miss = units.scaled(
                cyclic == null ? arc.state() : arc.state().minus(cyclic.twist().apply(point.state())));
        State flow = units.scaled(model.flow(arc.state()));
        for (int r = 0; r < rows.length; r++) {
            int i = rows[r];
            for (int c = 0; c < free.length; c++) {
                double own = cyclic == null || free[c] != i ? 0 : cyclic.twist().flips(i) ? -1 : 1;
                matrix[r][c] = (arc.matrizant().get(i, free[c]) - own)
                        * metric.state().get(free[c])
                        / units.state().get(i);
            }
            matrix[r][free.length] = flow.get(i) * metric.period() / closure.parts();
            defect[r] = -miss.get(i);
        }
        if (cyclic != null) {
            // The integral makes one condition follow from the others. A multiple of its gradient, which comes out
            // as zero, takes up the slack (Muñoz-Almaraz and others 2003).
            State gradient = model.jacobiGradient(arc.state());
            State slack =
                    State.of(dimension, i -> gradient.get(i) * units.state().get(i));
            for (int r = 0; r < rows.length; r++) {
                matrix[r][size - 1] = slack.get(rows[r]) / slack.norm();
            }
        }

        // An error along the flow is only one of timing: leave it out of both the residual and its rounding level.
        State timing = State.of(rows.length, r -> matrix[r][free.length]);
        UnaryOperator<State> across = v -> v.plus(-v.dot(timing) / timing.dot(timing), timing);
        residual = across.apply(State.of(rows.length, r -> defect[r])).norm();
        State magnitude = metric.scaled(point.state());
        double level = 1;
        for (int c = 0; c < free.length; c++) {
            int column = c;
            level += across.apply(State.of(rows.length, r -> matrix[r][column])).norm()
                    * Math.max(1, Math.abs(magnitude.get(free[c])));
        }
        noise = EPSILON * level;
    }

    /** How far the conditions are missed. */
    double residual() {
        return residual;
    }

    /** The residual that rounding the start alone would cause. */
    double noise() {
        return noise;
    }

    /** The direction, of either sign, in which the conditions do not change. */
    Point nullDirection() {
        double[][] square = matrix.clone();
        square[square.length - 1] = new double[square.length];
        RealMatrix v = new SingularValueDecomposition(new Array2DRowRealMatrix(square, false)).getV();
        return metric.unit(point(v.getColumnVector(square.length - 1)));
    }

    /** The step that meets the conditions and moves by {@code shift} along {@code direction}, unless singular. */
    Optional<Solution> solve(Point direction, double shift) {
        int last = matrix.length - 1;
        State border = metric.scaled(direction.state());
        for (int c = 0; c < free.length; c++) {
            matrix[last][c] = border.get(free[c]);
        }
        matrix[last][free.length] = direction.period() / metric.period();
        defect[last] = shift;
        LUDecomposition lu = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL);
        if (!lu.getSolver().isNonSingular()) {
            return Optional.empty();
        }
        RealMatrix inverse = lu.getSolver().getInverse();
        return Optional.of(new Solution(
                point(lu.getSolver().solve(new ArrayRealVector(defect, false))),
                metric.unit(point(inverse.getColumnVector(last))),
                lu.getDeterminant(),
                inverse.getNormInfty()));
    }

    private Point point(RealVector scaled) {
        double[] state = new double[dimension];
        for (int c = 0; c < free.length; c++) {
            state[free[c]] = scaled.getEntry(c) * metric.state().get(free[c]);
        }
        return new Point(State.of(state), scaled.getEntry(free.length) * metric.period());
    }
}
