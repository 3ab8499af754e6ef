package org.matrizant.dynamics.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Bracket;
import org.matrizant.dynamics.internal.Tolerances;

/** States at rest. */
public final class Equilibria {
    /** Sign changes are looked for at this many points to a power of ten in the distance from a body. */
    private static final int PER_DECADE = 40;

    private static final int KEPT = 1024;

    /** Each family of a system asks again, and the search costs as much as several orbits. */
    private static final Map<Model, SortedMap<String, State>> KNOWN = new ConcurrentHashMap<>();

    private Equilibria() {}

    /**
     * The libration points of the restricted and of Hill's problem, by name; none for other models. L1 lies between the
     * bodies, L2 beyond the secondary and L3 beyond the primary. Radiation may remove any of these, put a second and a
     * third beside one (L1b, L1c), or add pairs off the plane: L6 above L7, and L8 above L9.
     */
    public static SortedMap<String, State> of(Model model) {
        if (model.bodies().size() != 2) {
            return find(model);
        }
        SortedMap<String, State> points = KNOWN.get(model);
        if (points == null) {
            points = find(model);
            if (KNOWN.size() >= KEPT) {
                KNOWN.clear();
            }
            KNOWN.put(model, points);
        }
        return new TreeMap<>(points);
    }

    private static SortedMap<String, State> find(Model model) {
        if (model.isForced() && !model.bodies().isEmpty()) {
            // Those of the circular problem, which it perturbs.
            return of(new SystemDefinition.Restricted(model.parameter("mu"), model.dimension() == 4).model());
        }
        SortedMap<String, State> points = new TreeMap<>();
        State rest = State.zero(model.dimension());
        List<Body> bodies = model.bodies();
        if (bodies.size() == 1) {
            points.put("L1", rest.with(0, -bodies.get(0).hillRadius()));
            points.put("L2", rest.with(0, bodies.get(0).hillRadius()));
        }
        if (bodies.size() != 2 || model.parameter("mu") % 1 == 0) {
            return points;
        }
        double left = bodies.get(0).position().get(0);
        double right = bodies.get(1).position().get(0);
        DoubleUnaryOperator force = x -> model.flow(rest.with(0, x)).get(model.dimension() / 2);
        Map.of(
                        "L1",
                                DoubleStream.concat(
                                        distances(0.5).map(d -> left + d),
                                        distances(0.5).map(d -> right - d)),
                        "L2", distances(100).map(d -> right + d),
                        "L3", distances(100).map(d -> left - d))
                .forEach((name, grid) -> {
                    double[] found = roots(force, grid);
                    for (int i = 0; i < found.length; i++) {
                        points.put(name + (i == 0 ? "" : Character.toString('a' + i)), rest.with(0, found[i]));
                    }
                });
        addTriangular(model, points);
        if (model.dimension() == 6 && bodies.get(0).mass() * bodies.get(1).mass() < 0) {
            addOffPlane(model, points);
        }
        return points;
    }

    /** At the distances q₁^⅓ and q₂^⅓ from the bodies. */
    private static void addTriangular(Model model, Map<String, State> points) {
        double mu = model.parameter("mu");
        double r1 = StrictMath.cbrt(model.bodies().get(0).mass() / (1 - mu));
        double r2 = StrictMath.cbrt(model.bodies().get(1).mass() / mu);
        double along = (1 + r1 * r1 - r2 * r2) / 2;
        if (r1 > 0 && r2 > 0 && r1 > Math.abs(along)) {
            State point = State.zero(model.dimension()).with(0, along - mu);
            points.put("L4", point.with(1, Math.sqrt(r1 * r1 - along * along)));
            points.put("L5", point.with(1, -Math.sqrt(r1 * r1 - along * along)));
        }
    }

    /** Where the two pulls cancel in z: m₁/r₁³ = −m₂/r₂³ = x, and r₁² − r₂² = 2(x + μ) − 1. */
    private static void addOffPlane(Model model, Map<String, State> points) {
        double mu = model.parameter("mu");
        double m1 = model.bodies().get(0).mass();
        double ratio = StrictMath.cbrt(-model.bodies().get(1).mass() / m1);
        int number = 6;
        for (double r :
                roots(r1 -> r1 * r1 * (1 - ratio * ratio) - 2 * (m1 / (r1 * r1 * r1) + mu) + 1, distances(1e4))) {
            double x = m1 / (r * r * r);
            if (r > Math.abs(x + mu)) {
                State above = State.of(x, 0, Math.sqrt(r * r - (x + mu) * (x + mu)), 0, 0, 0);
                points.put("L" + number++, above);
                points.put("L" + number++, RestrictedProblem.XY_PLANE.apply(above));
            }
        }
    }

    private static DoubleStream distances(double farthest) {
        double factor = StrictMath.pow(10, -1.0 / PER_DECADE);
        return DoubleStream.iterate(farthest, d -> d > Tolerances.NEAREST_LIBRATION_POINT, d -> d * factor);
    }

    private static double[] roots(DoubleUnaryOperator function, DoubleStream grid) {
        double[] x = grid.sorted().toArray();
        double[] values = Arrays.stream(x).map(function).toArray();
        return IntStream.range(1, x.length)
                .filter(i -> x[i] > x[i - 1] && (values[i - 1] * values[i] < 0 || values[i] == 0))
                .mapToDouble(i -> Bracket.root(function, x[i - 1], x[i], Tolerances.LIBRATION_POINT))
                .toArray();
    }

    /** The equilibrium to which Newton's method leads from a state, if it leads to one. */
    public static Optional<State> near(Model model, State guess) {
        State state = guess;
        for (int i = 0; i < 100; i++) {
            State flow = model.flow(state);
            if (!flow.isFinite() || !Double.isFinite(model.jacobian(state).getNorm1())) {
                break;
            }
            State step = State.of(new SingularValueDecomposition(model.jacobian(state))
                    .getSolver()
                    .solve(new ArrayRealVector(flow.toArray()))
                    .toArray());
            double size = model.size(state);
            state = state.plus(-Math.min(1, 0.2 * size / step.maxNorm()), step);
            if (step.maxNorm() <= Tolerances.EQUILIBRIUM_STEP * size) {
                State found = state;
                return flow.maxNorm() <= Tolerances.EQUILIBRIUM_FLOW * size
                        ? Optional.of(State.of(
                                flow.dimension(),
                                k -> Math.abs(found.get(k)) < Tolerances.EQUILIBRIUM_ZERO * size ? 0 : found.get(k)))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
