package org.matrizant.continuation.shooting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.algebra.Lu;
import org.matrizant.continuation.internal.arc.LocalUnits;
import org.matrizant.continuation.internal.arc.Shot;
import org.matrizant.continuation.internal.arc.SymmetryCondition;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arrival;
import org.matrizant.dynamics.propagation.Encounter;

/**
 * The closing conditions, linearised in local units. The unknowns are the free components of each node, the period, the
 * parameter if one is varied, and for an asymmetric orbit with an integral a slack.
 */
public final class Linearization {
    private static final double EPSILON = Math.ulp(1.0);

    /** A direction in which the conditions change by less than this moves a solution by the root of the rounding. */
    private static final double WEAK = 1e-7;

    /**
     * A Newton step, and the tangent and determinant from the same matrix.
     *
     * @param sensitivity about the norm of the matrix's inverse
     */
    record Solution(Point step, Point tangent, double determinant, double determinantError, double sensitivity) {}

    final Shot shot;
    final Metric metric;
    private final int[] inside;
    private final int[] free;
    private final State[] units;
    private final int periodColumn;
    private final int columns;
    private final boolean varying;
    private final List<double[]> rows = new ArrayList<>();
    private final double residual;
    private final double noise;

    Linearization(Problem problem, Shot shot, Metric metric) {
        this.shot = shot;
        this.metric = metric;
        Model model = shot.model();
        Closure closure = shot.guess().closure();
        Point point = shot.guess().point();
        inside = closure.plane().kept(model.dimension());
        Layout layout = shot.guess().layout();
        free = (closure instanceof Closure.Cyclic cyclic && !layout.startsAtExtreme()
                        ? closure.pinned().and(Reflection.of(cyclic.held()))
                        : closure.pinned())
                .kept(model.dimension());
        units = new State[point.nodes().size() + 1];
        Arrays.setAll(
                units,
                i -> i == 0 && !LocalUnits.areOwn(layout)
                        ? metric.state()
                        : LocalUnits.widths(layout, model, point.node(i)));
        varying = problem.vary() != null;
        periodColumn = free.length + point.nodes().size() * inside.length;
        boolean slack = closure instanceof Closure.Cyclic && model.hasIntegral();
        columns = periodColumn + 1 + (varying ? 1 : 0) + (slack ? 1 : 0);
        land(shot.lead(), 0);
        for (int leg = 0; leg < shot.legs().size(); leg++) {
            join(leg, slack && leg == point.nodes().size());
        }
        land(shot.last(), point.nodes().size());
        if (closure instanceof Closure.Cyclic cyclic && layout.startsAtExtreme()) {
            rest(problem.vary(), cyclic.held());
        }
        hold(problem);
        residual = columnNorm(columns);
        double level = 1 + columnNorm(periodColumn);
        for (int node = 0; node < units.length; node++) {
            int[] components = components(node);
            for (int c = 0; c < components.length; c++) {
                int i = components[c];
                level += columnNorm(first(node) + c)
                        * Math.max(1, Math.abs(point.node(node).get(i)) / units[node].get(i));
            }
        }
        noise = EPSILON * level;
    }

    private int[] components(int node) {
        return node == 0 ? free : inside;
    }

    private int first(int node) {
        return node == 0 ? 0 : free.length + (node - 1) * inside.length;
    }

    private double columnNorm(int column) {
        double sum = 0;
        for (double[] row : rows) {
            sum += row[column] * row[column];
        }
        return Math.sqrt(sum);
    }

    /** A new condition, with what it must change by in its last entry. */
    private double[] row(int node, IntToDoubleFunction byNode, double byPeriod, double byParameter, double defect) {
        double[] row = new double[columns + 1];
        int[] components = components(node);
        for (int c = 0; c < components.length; c++) {
            row[first(node) + c] = byNode.applyAsDouble(components[c]) * units[node].get(components[c]);
        }
        row[periodColumn] = byPeriod * metric.period();
        if (varying) {
            row[periodColumn + 1] = byParameter * metric.parameter();
        }
        row[columns] = defect;
        rows.add(row);
        return row;
    }

    private void land(@Nullable SymmetryCondition condition, int node) {
        for (int i : inside) {
            if (condition != null && condition.reversor().flips(i)) {
                row(
                        node,
                        j -> condition.matrix().get(i, j),
                        condition.byPeriod().get(i),
                        condition.byParameter().get(i),
                        condition.defect().get(i));
            }
        }
    }

    private void join(int leg, boolean slack) {
        Arrival arrival = shot.legs().get(leg);
        int next = (leg + 1) % units.length;
        Reflection twist = next == 0 ? shot.guess().closure().twist() : Reflection.IDENTITY;
        State gap = shot.gap(leg);
        double share = shot.due(leg) / shot.guess().point().period();
        // The integral makes one condition follow from the others. A multiple of its gradient, which comes out as
        // zero, takes up the slack (Muñoz-Almaraz and others 2003).
        State gradient = slack ? shot.model().jacobiGradient(arrival.state()).each(units[next]) : gap;
        for (int i : inside) {
            double unit = units[next].get(i);
            double[] row = row(
                    leg,
                    j -> arrival.matrizant().get(i, j) / unit,
                    share * arrival.flow().get(i) / unit,
                    arrival.sensitivity().get(i) / unit,
                    -gap.get(i) / unit);
            int own = Arrays.binarySearch(components(next), i);
            if (own >= 0) {
                row[first(next) + own] -= twist.sign(i);
            }
            if (slack) {
                row[columns - 1] = gradient.get(i) / gradient.norm();
            }
        }
    }

    /** The phase condition: one component is at rest at the start. */
    private void rest(@Nullable Vary vary, int component) {
        Model model = shot.model();
        State start = shot.guess().point().state();
        State normal = State.of(model.jacobian(start).getRow(component));
        double size = normal.each(units[0]).norm();
        double rate = vary == null ? 0 : model.flowRate(start, vary.parameter()).get(component);
        row(0, j -> normal.get(j) / size, 0, rate / size, -model.flow(start).get(component) / size);
    }

    private void hold(Problem problem) {
        Point point = shot.guess().point();
        if (problem.hold() == Vary.Hold.PERIOD) {
            row(0, j -> 0, 1 / metric.period(), 0, (problem.held() - point.period()) / metric.period());
        } else if (problem.hold() == Vary.Hold.JACOBI) {
            Model model = shot.model();
            State gradient = model.jacobiGradient(point.state());
            double size = Math.max(gradient.each(units[0]).norm(), Math.abs(problem.held()));
            double rate = model.jacobiRate(
                    point.state(), requireNonNull(problem.vary()).parameter());
            row(0, j -> gradient.get(j) / size, 0, rate / size, (problem.held() - model.jacobi(point.state())) / size);
        }
    }

    /** How far the conditions are missed. */
    public double residual() {
        return residual;
    }

    /** The residual that rounding the unknowns alone would cause. */
    double noise() {
        return noise;
    }

    /**
     * In local units, the rounding of the state where a close pass enters its chart and leaves it, a tenth of a Hill
     * radius from the body. About a small body far from the origin it outweighs all other.
     */
    double chartNoise() {
        double most = 0;
        for (int i = 0; i < shot.model().bodies().size(); i++) {
            Body body = shot.model().bodies().get(i);
            if (shot.observer().approaches().get(i).distance() < Encounter.CLOSE * body.hillRadius()) {
                most = Math.max(most, EPSILON * body.position().norm() / (0.1 * body.hillRadius()));
            }
        }
        return most;
    }

    /** How far that residual moves a solution. */
    double blur(Solution solution) {
        return Math.min(
                1,
                EPSILON
                        * solution.sensitivity()
                        * Math.max(
                                1, metric.scaled(shot.guess().point().state()).maxNorm()));
    }

    /** The dimension of the set of solutions: 1 for a family, 0 for an isolated orbit. */
    int freedom() {
        return columns - rows.size();
    }

    /** The derivatives of the conditions by the unknowns. */
    public RealMatrix matrix() {
        return new Array2DRowRealMatrix(
                rows.stream().map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new), false);
    }

    /** What each condition must change by. */
    public RealVector defect() {
        return new ArrayRealVector(
                rows.stream().mapToDouble(row -> row[columns]).toArray(), false);
    }

    /**
     * A direction, of either sign, in which the conditions do not change.
     *
     * @param normal a direction to which it must be orthogonal
     * @param angle turns it from the best such direction towards the second best
     */
    public Point nullDirection(@Nullable Point normal, double angle) {
        double[][] square = square();
        if (normal != null) {
            border(square[columns - 1], metric.unit(normal));
        }
        RealMatrix v = new SingularValueDecomposition(new Array2DRowRealMatrix(square, false)).getV();
        return metric.unit(point(v.getColumnVector(columns - 1)
                .combine(StrictMath.cos(angle), StrictMath.sin(angle), v.getColumnVector(Math.max(0, columns - 2)))
                .toArray()));
    }

    private double[][] square() {
        double[][] square = new double[columns][];
        Arrays.setAll(square, r -> r < rows.size() ? Arrays.copyOf(rows.get(r), columns) : new double[columns]);
        return square;
    }

    private void border(double[] row, Point direction) {
        for (int node = 0; node < (metric.nodeWeight() > 0 ? units.length : 1); node++) {
            State along = metric.scaled(direction.node(node)).each(metric.scaled(units[node]));
            int[] components = components(node);
            for (int c = 0; c < components.length; c++) {
                row[first(node) + c] = (node == 0 ? 1 : metric.nodeWeight()) * along.get(components[c]);
            }
        }
        row[periodColumn] = direction.period() / metric.period();
        if (varying) {
            row[periodColumn + 1] = direction.parameter() / metric.parameter();
        }
    }

    /** The step that meets the conditions and, within a family, moves by {@code shift} along {@code direction}. */
    Solution solve(Point direction, double shift) {
        double[][] square = square();
        double[] defect = new double[columns];
        double[] along = new double[columns];
        Arrays.setAll(defect, r -> r < rows.size() ? rows.get(r)[columns] : shift);
        if (freedom() == 1) {
            border(square[columns - 1], direction);
            along[columns - 1] = 1;
        }
        // Rows of about unit length keep the determinant a tame function along the family.
        for (int r = 0; r < rows.size(); r++) {
            double length = Math.sqrt(1 + State.of(square[r]).dot(State.of(square[r])));
            defect[r] /= length;
            for (int c = 0; c < columns; c++) {
                square[r][c] /= length;
            }
        }
        double[][] kept = Arrays.stream(square).map(double[]::clone).toArray(double[][]::new);
        Lu lu = new Lu(square);
        Point tangent = point(lu.solve(along));
        double stretch = freedom() == 1 ? metric.norm(tangent) : 1;
        return new Solution(
                point(lu.leastPivot() < WEAK ? aboveNoise(kept, defect) : lu.solve(defect)),
                Double.isFinite(stretch) ? metric.unit(tangent) : direction,
                Double.isFinite(stretch) ? lu.determinant() * stretch : 0,
                lu.determinantError(1),
                1 / lu.leastPivot());
    }

    /**
     * The solution without the singular directions in which the defect is mere rounding. A step along those would be
     * long, and its square would spoil the other conditions.
     */
    private double[] aboveNoise(double[][] matrix, double[] defect) {
        SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false));
        double[] amounts = parts.getUT().operate(defect);
        double[] gains = parts.getSingularValues();
        Arrays.setAll(
                amounts, i -> gains[i] < 10 * WEAK && Math.abs(amounts[i]) < 4 * EPSILON ? 0 : amounts[i] / gains[i]);
        return parts.getV().operate(amounts);
    }

    /** The change that a vector of unknowns stands for. */
    public Point point(double[] scaled) {
        State[] nodes = new State[units.length];
        for (int node = 0; node < nodes.length; node++) {
            double[] state = new double[shot.model().dimension()];
            int[] components = components(node);
            for (int c = 0; c < components.length; c++) {
                state[components[c]] = scaled[first(node) + c] * units[node].get(components[c]);
            }
            nodes[node] = State.of(state);
        }
        return new Point(
                nodes[0],
                scaled[periodColumn] * metric.period(),
                varying ? scaled[periodColumn + 1] * metric.parameter() : 0,
                Arrays.asList(nodes).subList(1, nodes.length));
    }
}
