package org.matrizant.continuation.internal.system;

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
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.shooting.Linearization;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;

/**
 * The residual F(u) and its derivatives in local units, with a row for each condition. The columns are the free
 * components of each node, the period, the parameters that are unknowns, and the slacks.
 */
public final class Jacobian {
    private static final double EPSILON = Math.ulp(1.0);

    /**
     * A Newton step, and the tangent and determinant from the same matrix.
     *
     * @param sensitivity about the norm of the matrix's inverse
     */
    public record Solution(
            Point step, Point tangent, double determinant, double determinantError, double sensitivity) {}

    /** A condition, which may depend on more than one node. */
    public final class Row {
        private final double[] entries;

        private Row(double[] entries) {
            this.entries = entries;
        }

        /** Adds to its derivative by a component of a node, in that component's unit. One that is not free is left out. */
        public void add(int node, int component, double derivative) {
            int own = Arrays.binarySearch(components(node), component);
            if (own >= 0) {
                entries[first(node) + own] += derivative;
            }
        }

        public void bySlack(int slack, double derivative) {
            entries[periodColumn + 1 + parameters + slack] = derivative;
        }
    }

    private final Point at;
    private final Metric metric;
    private final int[] inside;
    private final int[] free;
    private final State[] units;
    private final int periodColumn;
    private final int columns;
    private final int parameters;
    private final List<double[]> rows = new ArrayList<>();

    /**
     * One with no conditions yet.
     *
     * @param pinned flips the components of the first node that are no unknowns
     * @param plane likewise for the further nodes
     * @param units of each node's components
     * @param slacks how many further unknowns there are, which are no part of u and come out as zero
     */
    public Jacobian(
            Point at,
            Metric metric,
            ContinuationParameter parameter,
            Reflection pinned,
            Reflection plane,
            List<State> units,
            int slacks) {
        this.at = at;
        this.metric = metric;
        this.units = units.toArray(new State[units.size()]);
        free = pinned.kept(at.state().dimension());
        inside = plane.kept(at.state().dimension());
        parameters = parameter.isUnknown() ? 1 : 0;
        periodColumn = free.length + at.nodes().size() * inside.length;
        columns = periodColumn + 1 + parameters + slacks;
    }

    private Jacobian(Jacobian narrow, Point at, Metric metric, int more) {
        this.at = at;
        this.metric = metric;
        units = narrow.units;
        free = narrow.free;
        inside = narrow.inside;
        parameters = narrow.parameters + 1;
        periodColumn = narrow.periodColumn;
        columns = narrow.columns + 1 + more;
    }

    /**
     * The same conditions with another parameter set free, so that this one's becomes the second.
     *
     * @param other the conditions with that parameter alone set free
     * @param slack the derivatives by one more slack, or null
     */
    Jacobian widened(Point point, Metric wider, Jacobian other, @Nullable RealVector slack) {
        Jacobian wide = new Jacobian(this, point, wider, slack == null ? 0 : 1);
        int next = periodColumn + 1;
        for (int r = 0; r < rows.size(); r++) {
            double[] row = new double[wide.columns + 1];
            System.arraycopy(rows.get(r), 0, row, 0, next);
            row[next] = other.rows.get(r)[next];
            System.arraycopy(rows.get(r), next, row, next + 1, columns - next);
            if (slack != null) {
                row[wide.columns - 1] = slack.getEntry(r);
            }
            row[wide.columns] = rows.get(r)[columns];
            wide.rows.add(row);
        }
        return wide;
    }

    /** Adds a condition by its derivatives by all the unknowns, in local units. */
    void add(RealVector derivatives, double defect) {
        rows.add(derivatives.append(defect).toArray());
    }

    /** The singular values and vectors of the matrix, filled up with zeros to a square. */
    public SingularValueDecomposition decomposed() {
        return new SingularValueDecomposition(new Array2DRowRealMatrix(square(), false));
    }

    /** The shortest change of the unknowns that meets the conditions, from the decomposition of their matrix. */
    public RealVector shortestStep(SingularValueDecomposition parts) {
        return parts.getSolver().solve(defect().append(new ArrayRealVector(freedom())));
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

    /**
     * Adds a condition, which should itself be in local units.
     *
     * @param byNode its derivative by each component of {@code node}
     * @param defect what it must change by, which is −F
     */
    public Row add(int node, IntToDoubleFunction byNode, double byPeriod, double byParameter, double defect) {
        double[] row = new double[columns + 1];
        int[] components = components(node);
        for (int c = 0; c < components.length; c++) {
            row[first(node) + c] = byNode.applyAsDouble(components[c]) * units[node].get(components[c]);
        }
        row[periodColumn] = byPeriod * metric.period();
        if (parameters > 0) {
            row[periodColumn + 1] = byParameter * metric.parameter();
        }
        row[columns] = defect;
        rows.add(row);
        return new Row(row);
    }

    /** Adds the condition that the period has a value. */
    public void holdPeriod(double value) {
        add(0, j -> 0, 1 / metric.period(), 0, (value - at.period()) / metric.period());
    }

    /** The unit of each component of a node. */
    public State units(int node) {
        return units[node];
    }

    /** How far the conditions are missed. */
    public double residual() {
        return columnNorm(columns);
    }

    /** The residual that rounding the unknowns alone would cause. */
    public double noise() {
        double level = 1 + columnNorm(periodColumn);
        for (int node = 0; node < units.length; node++) {
            int[] components = components(node);
            for (int c = 0; c < components.length; c++) {
                int i = components[c];
                level += columnNorm(first(node) + c)
                        * Math.max(1, Math.abs(at.node(node).get(i)) / units[node].get(i));
            }
        }
        return EPSILON * level;
    }

    /** How far that residual moves a solution. */
    public double blur(Solution solution) {
        return Math.min(
                1,
                EPSILON
                        * solution.sensitivity()
                        * Math.max(1, metric.scaled(at.state()).maxNorm()));
    }

    /** The dimension of the set of solutions: 1 for a family, 0 for an isolated orbit. */
    public int freedom() {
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

    /** As {@link Linearization#nullDirection}. */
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
        for (int r = 0; r < columns; r++) {
            square[r] = r < rows.size() ? Arrays.copyOf(rows.get(r), columns) : new double[columns];
        }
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
        if (parameters > 0) {
            row[periodColumn + 1] = direction.parameter() / metric.parameter();
        }
        if (parameters > 1) {
            row[periodColumn + 2] = direction.second() / metric.second();
        }
    }

    /** The step that meets the conditions and, within a family, moves by {@code shift} along {@code direction}. */
    public Solution solve(Point direction, double shift) {
        double[] defect = new double[columns];
        double[] along = new double[columns];
        along[columns - 1] = freedom() == 1 ? 1 : 0;
        Lu lu = new Lu(tamed(direction, shift, defect));
        Point tangent = point(lu.solve(along));
        double stretch = freedom() == 1 ? metric.norm(tangent) : 1;
        return new Solution(
                point(
                        lu.leastPivot() < CorrectorTolerances.WEAK_PIVOT
                                ? aboveNoise(tamed(direction, shift, defect), defect)
                                : lu.solve(defect)),
                Double.isFinite(stretch) ? metric.unit(tangent) : direction,
                Double.isFinite(stretch) ? lu.determinant() * stretch : 0,
                lu.determinantError(1),
                1 / lu.leastPivot());
    }

    /**
     * The bordered matrix, with its right-hand side written into {@code defect}. Rows of about unit length keep the
     * determinant a tame function along the family.
     */
    private double[][] tamed(Point direction, double shift, double[] defect) {
        double[][] square = square();
        Arrays.fill(defect, shift);
        if (freedom() == 1) {
            border(square[columns - 1], direction);
        }
        for (int r = 0; r < rows.size(); r++) {
            State row = State.of(square[r]);
            double length = Math.sqrt(1 + row.dot(row));
            defect[r] = rows.get(r)[columns] / length;
            for (int c = 0; c < columns; c++) {
                square[r][c] /= length;
            }
        }
        return square;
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
                amounts,
                i -> gains[i] < 10 * CorrectorTolerances.WEAK_PIVOT && Math.abs(amounts[i]) < 4 * EPSILON
                        ? 0
                        : amounts[i] / gains[i]);
        return parts.getV().operate(amounts);
    }

    /** The change that a vector of unknowns stands for. */
    public Point point(double[] scaled) {
        State[] further = new State[units.length - 1];
        for (int i = 0; i < further.length; i++) {
            further[i] = node(i + 1, scaled);
        }
        return new Point(
                node(0, scaled),
                scaled[periodColumn] * metric.period(),
                parameters > 0 ? scaled[periodColumn + 1] * metric.parameter() : 0,
                List.of(further),
                parameters > 1 ? scaled[periodColumn + 2] * metric.second() : 0);
    }

    private State node(int node, double[] scaled) {
        double[] state = new double[at.state().dimension()];
        int[] components = components(node);
        for (int c = 0; c < components.length; c++) {
            state[components[c]] = scaled[first(node) + c] * units[node].get(components[c]);
        }
        return State.of(state);
    }
}
