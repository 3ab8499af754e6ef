package org.matrizant.continuation.internal.torus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.tolerance.TorusTolerances;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;

/**
 * Newton's method for an invariant circle: φ_T(u(θ)) = u(θ + ρ) at its nodes (Gómez and Mondelo 2001; Olikara and
 * Scheeres 2012), with two phase conditions, the quantity that is held, and the pseudo-arclength condition.
 *
 * <p>The flow keeps the integral and the action, so two of those equations follow from the others. Two unfolding
 * parameters, of ∇C and of u − mean(u), make the system square, and come out as 0. The segments of each node are
 * condensed into one matrizant, which leaves the unknowns of a single circle: a block for each node, less a circulant
 * for the rotation, and four borders. Its factors serve for as long as they converge quickly.
 */
final class CircleCorrector {
    private static final int MOST_ITERATIONS = 24;
    private static final int MOST_FACTORINGS = 5;

    /** The places of the unknowns after the nodes: period, rotation, and the two unfolding parameters. */
    private static final int BORDERS = 4;

    /** Floating-point operations that take as long as a Taylor step. */
    private static final int OPERATIONS_OF_A_STEP = 10_000;

    private final Centre centre;
    private final Model model;
    private final CircleFlow flow;
    private final boolean holdsPeriod;
    private final int dimension;
    private long work;

    CircleCorrector(Centre centre, CircleFlow flow, boolean holdsPeriod) {
        this.centre = centre;
        this.flow = flow;
        this.holdsPeriod = holdsPeriod;
        model = centre.model;
        dimension = model.dimension();
    }

    /** The eliminations so far, in Taylor steps. */
    long work() {
        return work;
    }

    /** The solution in the plane through a guess that is normal to a direction, unless the gaps do not close. */
    Optional<Mesh> corrected(Mesh guess, List<State> direction) {
        return new Iteration(guess, direction).run();
    }

    private final class Iteration {
        private final Circle guess;
        private final int count;
        private final int size;

        /** The normals of the two phase conditions and of the arclength condition. */
        private final List<List<State>> normals;

        private final List<State> alongGradient;
        private final List<State> outwards;
        private Mesh mesh;
        private double alpha;
        private double beta;

        /** Of each node in each segment, segment by segment. */
        private List<Arc> arcs = List.of();

        Iteration(Mesh start, List<State> direction) {
            mesh = start;
            guess = start.circle();
            count = guess.nodes().size();
            size = count * dimension;
            normals = List.of(
                    unit(guess.nodes().stream().map(model::flow).toList()),
                    unit(centre.thickness(guess)),
                    unit(direction));
            List<State> ends = guess.series().around(count, guess.rotation());
            State mean = FourierSeries.mean(ends);
            alongGradient = unit(ends.stream().map(model::jacobiGradient).toList());
            outwards = unit(ends.stream().map(end -> end.minus(mean)).toList());
        }

        private List<State> unit(List<State> nodes) {
            double norm = centre.norm(nodes);
            return nodes.stream().map(node -> node.times(1 / norm)).toList();
        }

        Optional<Mesh> run() {
            DenseLu factors = factored();
            List<State> gaps = gaps(arcs.stream().map(Arc::state).toList());
            double gap = largest(gaps);
            for (int iteration = 0, factorings = 1; iteration < MOST_ITERATIONS; iteration++) {
                double before = gap;
                update(factors, gaps);
                if (!(mesh.circle().period() > guess.period() / 2
                        && mesh.circle().period() < 2 * guess.period())) {
                    break;
                }
                gaps = gaps(flow.after(starts(), duration()));
                gap = largest(gaps);
                if (gap <= TorusTolerances.GAP || (gap <= TorusTolerances.STALLED_GAP && gap > before / 2)) {
                    return Optional.of(mesh);
                }
                if (!(gap < (iteration == 0 ? 10 * before : before))) {
                    break;
                }
                if (gap > TorusTolerances.STALLED_GAP && gap > TorusTolerances.CONTRACTION * before) {
                    if (++factorings > MOST_FACTORINGS) {
                        break;
                    }
                    factors = factored();
                }
            }
            return Optional.empty();
        }

        private double largest(List<State> gaps) {
            return gaps.stream().mapToDouble(State::maxNorm).max().orElseThrow()
                    / model.size(guess.nodes().get(0));
        }

        private double duration() {
            return mesh.circle().period() / mesh.segments();
        }

        private List<State> starts() {
            return IntStream.range(0, mesh.segments())
                    .mapToObj(mesh::start)
                    .flatMap(List::stream)
                    .toList();
        }

        /** By which each end misses the next segment's start, or the rotated circle. */
        private List<State> gaps(List<State> ends) {
            List<State> targets = new ArrayList<>(starts().subList(count, ends.size()));
            List<State> rotated =
                    mesh.circle().series().around(count, mesh.circle().rotation());
            for (int j = 0; j < count; j++) {
                targets.add(rotated.get(j)
                        .plus(centre.winding)
                        .plus(-alpha, alongGradient.get(j))
                        .plus(-beta, outwards.get(j)));
            }
            return Circle.plus(ends, -1, targets);
        }

        private DenseLu factored() {
            arcs = flow.arcs(starts(), duration());
            double[][] matrix = new double[size + BORDERS][size + BORDERS];
            Circle circle = mesh.circle();
            FourierSeries series = circle.series();
            double[] shift = FourierSeries.shiftWeights(count, circle.rotation());
            for (int j = 0; j < count; j++) {
                Matrizant whole = Matrizant.identity(dimension);
                State byPeriod = State.zero(dimension);
                for (int m = 0; m < mesh.segments(); m++) {
                    whole = arcs.get(m * count + j).matrizant().times(whole);
                    byPeriod = carried(m, j, byPeriod, 1);
                }
                List<State> columns = List.of(
                        byPeriod,
                        series.derivativeAt(FourierSeries.angle(j, count) + circle.rotation())
                                .times(-1),
                        alongGradient.get(j),
                        outwards.get(j));
                State held = holdsPeriod
                        ? State.zero(dimension)
                        : model.jacobiGradient(circle.nodes().get(j));
                for (int i = 0; i < dimension; i++) {
                    double[] row = matrix[j * dimension + i];
                    for (int k = 0; k < count; k++) {
                        row[k * dimension + i] = -shift[(j - k + count) % count];
                    }
                    for (int k = 0; k < dimension; k++) {
                        row[j * dimension + k] += whole.get(i, k);
                    }
                    for (int k = 0; k < BORDERS; k++) {
                        row[size + k] = columns.get(k).get(i);
                        matrix[size + k][j * dimension + i] = (k < normals.size()
                                        ? normals.get(k).get(j).get(i) / (centre.units.get(i) * centre.units.get(i))
                                        : held.get(i))
                                / count;
                    }
                }
            }
            matrix[size + BORDERS - 1][size] = holdsPeriod ? 1 : 0;
            work += (long) size * size * size / OPERATIONS_OF_A_STEP;
            return new DenseLu(matrix);
        }

        /** The change at the end of a segment, from that at its start and that of the period. */
        private State carried(int segment, int node, State change, double ofPeriod) {
            Arc arc = arcs.get(segment * count + node);
            State carried = arc.matrizant().times(change);
            return ofPeriod == 0 ? carried : carried.plus(ofPeriod / mesh.segments(), model.flow(arc.state()));
        }

        private void update(DenseLu factors, List<State> gaps) {
            Circle circle = mesh.circle();
            double[] right = new double[size + BORDERS];
            for (int j = 0; j < count; j++) {
                State condensed = State.zero(dimension);
                for (int m = 0; m < mesh.segments(); m++) {
                    condensed = carried(m, j, condensed, 0).plus(gaps.get(m * count + j));
                }
                System.arraycopy(condensed.toArray(), 0, right, j * dimension, dimension);
            }
            List<State> moved = Circle.plus(circle.nodes(), -1, guess.nodes());
            for (int k = 0; k < normals.size(); k++) {
                right[size + k] = centre.dot(normals.get(k), moved);
            }
            right[size + BORDERS - 1] = holdsPeriod
                    ? circle.period() - centre.orbit.period()
                    : circle.nodes().stream()
                                    .mapToDouble(node -> model.jacobi(node) - centre.orbit.jacobi())
                                    .sum()
                            / count;
            double[] excess = factors.solve(right);
            double ofPeriod = holdsPeriod ? 0 : excess[size];
            List<List<State>> changes = new ArrayList<>();
            changes.add(IntStream.range(0, count)
                    .mapToObj(j -> State.of(dimension, i -> excess[j * dimension + i]))
                    .toList());
            for (int m = 0; m < mesh.segments() - 1; m++) {
                int segment = m;
                changes.add(IntStream.range(0, count)
                        .mapToObj(j -> carried(segment, j, changes.get(segment).get(j), ofPeriod)
                                .minus(gaps.get(segment * count + j)))
                        .toList());
            }
            mesh = mesh.plus(
                    -1,
                    new Mesh(
                            new Circle(changes.get(0), ofPeriod, excess[size + 1]),
                            changes.subList(1, changes.size())));
            alpha -= excess[size + 2];
            beta -= excess[size + 3];
        }
    }
}
