package org.matrizant.continuation.internal.connection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.ClosestApproach;

/**
 * Both halves of a connection, integrated, with the equations of multiple shooting there. The unknowns are each half's
 * phase, amplitude and nodes, and last the Jacobi constant. The equations are the gaps at the nodes, the match, and the
 * section; an integral makes one of them idle, hence least squares.
 */
final class Shot {
    final Plane plane;
    final List<ShotHalf> halves;
    private final int[] free;
    private final int unknowns;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Double> residuals = new ArrayList<>();
    private final List<State> ends = new ArrayList<>();
    private double gap;

    /**
     * Integrates the departure and the arrival.
     *
     * @param drifts for each, the derivative of its start by the Jacobi constant; none where that is held
     */
    Shot(Plane plane, List<ShotHalf> halves, List<State> drifts) {
        this.plane = plane;
        this.halves = halves;
        free = plane.mirror().kept(plane.model().dimension());
        unknowns = width(halves.get(0)) + width(halves.get(1)) + 1;
        double[][] departure = legs(0, drifts);
        double[][] arrival = legs(1, drifts);
        State end = ends.get(0);
        State other = plane.model().unwound(ends.get(1), end);
        State normal = plane.surface().gradient(end);
        double[] section = new double[unknowns];
        for (int i : free) {
            for (int j = 0; j < unknowns; j++) {
                section[j] += normal.get(i) / normal.norm() * departure[i][j];
                departure[i][j] -= arrival[i][j];
            }
            if (i < plane.matched()) {
                add(departure[i], end.get(i) - other.get(i), plane.units().get(i));
            }
        }
        add(section, plane.surface().value(end) / normal.norm(), plane.units().get(0));
    }

    private int width(ShotHalf half) {
        return 2 + free.length * half.nodes().size();
    }

    private int offset(int half) {
        return half == 0 ? 0 : width(halves.get(0));
    }

    /** Adds the equations of a half's nodes, and returns the derivatives of its end. */
    private double[][] legs(int which, List<State> drifts) {
        ShotHalf half = halves.get(which);
        int n = plane.model().dimension();
        State start = half.start();
        State mode = half.fibre().vector().real();
        Map<Integer, State> columns = new TreeMap<>(Map.of(
                offset(which),
                plane.model()
                        .flow(start)
                        .times(half.manifold().orbit().period())
                        .plus(-half.amplitude() * half.manifold().multiplier().logModulus(), mode),
                offset(which) + 1,
                mode,
                unknowns - 1,
                drifts.isEmpty() ? State.zero(n) : drifts.get(which)));
        for (int k = 0; ; k++) {
            Arc leg = plane.propagator()
                    .propagate(
                            k == 0 ? start : half.nodes().get(k - 1),
                            half.durations().get(k));
            double[][] derivatives = new double[n][unknowns];
            columns.forEach((j, column) -> {
                State carried = leg.matrizant().times(column);
                Arrays.stream(free).forEach(i -> derivatives[i][j] = carried.get(i));
            });
            if (k == half.nodes().size()) {
                ends.add(leg.state());
                return derivatives;
            }
            columns.clear();
            for (int place = 0; place < free.length; place++) {
                int i = free[place];
                int j = offset(which) + 2 + k * free.length + place;
                derivatives[i][j] = -1;
                add(
                        derivatives[i],
                        leg.state().get(i) - half.nodes().get(k).get(i),
                        plane.units().get(i));
                columns.put(j, State.axis(n, i));
            }
        }
    }

    private void add(double[] row, double residual, double unit) {
        rows.add(Arrays.stream(row).map(entry -> entry / unit).toArray());
        residuals.add(residual / unit);
        gap = Math.max(gap, Math.abs(residual));
    }

    /** The widest. */
    double gap() {
        return gap;
    }

    double jacobi() {
        return halves.get(0).manifold().orbit().jacobi();
    }

    /** The change of the Jacobi constant alone. */
    State jacobiAxis() {
        return State.axis(unknowns, unknowns - 1);
    }

    /** The weight of each unknown in the length of a change: the nodes' root mean square, in local units. */
    State weights() {
        double[] weights = new double[unknowns];
        double share = 1
                / Math.sqrt(2.0
                        + halves.get(0).nodes().size()
                        + halves.get(1).nodes().size());
        for (int which = 0; which < 2; which++) {
            weights[offset(which)] = share;
            for (int j = 2; j < width(halves.get(which)); j++) {
                weights[offset(which) + j] = share
                        / plane.unitsAt(halves.get(which).nodes().get((j - 2) / free.length))
                                .get(free[(j - 2) % free.length]);
            }
        }
        weights[unknowns - 1] = 1 / plane.jacobiUnit();
        return State.of(weights);
    }

    /** Newton's step, at right angles to a vector. It is not finite where there is none. */
    State correction(State normal) {
        return solve(normal, -1, 0);
    }

    /** The direction in which the equations go on holding, with the product 1 with a vector. */
    State tangent(State normal) {
        return solve(normal, 0, 1);
    }

    private State solve(State normal, double factor, double product) {
        double[][] matrix = Stream.concat(
                        rows.stream(), Stream.of(normal.times(1 / normal.norm()).toArray()))
                .toArray(double[][]::new);
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
        double[] target = DoubleStream.concat(
                        residuals.stream().mapToDouble(residual -> factor * residual),
                        DoubleStream.of(product / normal.norm()))
                .toArray();
        return solver.isNonSingular()
                ? State.of(solver.solve(new ArrayRealVector(target, false)).toArray())
                : normal.times(Double.NaN);
    }

    /** The halves after a change of their unknowns, still on their own manifolds. */
    List<ShotHalf> moved(State change) {
        return IntStream.range(0, 2)
                .mapToObj(which -> {
                    ShotHalf half = halves.get(which);
                    List<State> nodes = new ArrayList<>(half.nodes());
                    for (int j = 0; j < free.length * nodes.size(); j++) {
                        State node = nodes.get(j / free.length);
                        int i = free[j % free.length];
                        nodes.set(j / free.length, node.with(i, node.get(i) + change.get(offset(which) + 2 + j)));
                    }
                    return new ShotHalf(
                            half.manifold(),
                            half.phase() + change.get(offset(which)),
                            half.amplitude() + change.get(offset(which) + 1),
                            nodes,
                            half.durations());
                })
                .toList();
    }

    Connection result(boolean fold) {
        List<ClosestApproach> approaches =
                plane.model().bodies().stream().map(ClosestApproach::new).toList();
        for (ShotHalf half : approaches.isEmpty() ? List.<ShotHalf>of() : halves) {
            List<Track.Sample> starts = half.starts();
            for (int k = 0; k < starts.size(); k++) {
                Flights.follow(
                        plane.model(), starts.get(k), true, half.durations().get(k), step -> {
                            double[] first = step.stateAt(0).toArray();
                            double[] last = step.stateAt(step.length()).toArray();
                            approaches.forEach(approach -> approach.observe(step, first, last));
                            return true;
                        });
            }
        }
        State jump = ends.get(1).minus(ends.get(0));
        return new Connection(
                halves.get(0).result(ends.get(0)),
                halves.get(1).result(ends.get(1)),
                State.of(jump.dimension() - plane.matched(), i -> jump.get(plane.matched() + i))
                        .norm(),
                gap,
                approaches.stream().map(ClosestApproach::distance).toList(),
                fold);
    }
}
