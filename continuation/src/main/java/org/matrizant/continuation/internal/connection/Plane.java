package org.matrizant.continuation.internal.connection;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.connection.Meeting;
import org.matrizant.continuation.internal.manifold.FloquetBundle;
import org.matrizant.continuation.internal.manifold.Surface;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Propagator;

/**
 * The section as the place where two cuts are compared.
 *
 * @param units those of the first orbit
 * @param mirror that in whose plane both manifolds lie, or the identity
 * @param matched the number of leading variables in which the cuts must agree: all, or the positions alone where a
 *     manoeuvre makes up for the velocity
 */
public record Plane(
        Model model,
        Meeting meeting,
        Surface surface,
        State units,
        Reflection mirror,
        int matched,
        Propagator propagator) {
    /**
     * The plane of two manifolds.
     *
     * @throws IllegalArgumentException when their cuts are not curves that cross in points
     */
    public static Plane of(Model model, Manifold from, Manifold to, Meeting meeting) {
        int n = model.dimension();
        Reflection plane = model.symmetry().mirrors().stream()
                .filter(mirror -> isInPlane(mirror, from) && isInPlane(mirror, to))
                .reduce(Reflection.IDENTITY, Reflection::and);
        int free = plane.kept(n).length - (model.hasIntegral() ? 1 : 0) - model.furtherIntegralCount();
        boolean spatial = n == 6 && model.dynamics().frame().isPresent();
        if (free != 3 && !spatial) {
            throw new IllegalArgumentException(
                    "two tubes meet only where the flow has 3 dimensions at fixed integrals, and here it has " + free);
        }
        double a = from.orbit().jacobi();
        double b = to.orbit().jacobi();
        if (free == 3 && Math.abs(a - b) > ConnectionTolerances.SAME_JACOBI * Math.max(1, Math.abs(a))) {
            throw new IllegalArgumentException(
                    "no trajectory joins planar orbits whose Jacobi constants differ, as " + a + " and " + b + " do");
        }
        return new Plane(
                model,
                meeting,
                new Surface(model, meeting.section()),
                Metric.units(model, from.orbit().state()),
                plane,
                free == 3 ? n : n / 2,
                new Propagator(model));
    }

    private static boolean isInPlane(Reflection mirror, Manifold manifold) {
        FloquetBundle.Fibre fibre = manifold.bundle().at(0).get(0);
        return mirror.flippedPart(fibre.state()).maxNorm() == 0
                && mirror.flippedPart(fibre.vector().real()).maxNorm() == 0;
    }

    public boolean needsAManoeuvre() {
        return matched < model.dimension();
    }

    /** With the speed at a state, which near a body is far above the orbit's. */
    State unitsAt(State state) {
        State own = Metric.units(model, state);
        return State.of(own.dimension(), i -> Math.max(own.get(i), units.get(i)));
    }

    /** The square of the local speed. */
    double jacobiUnit() {
        return units.get(units.dimension() - 1) * units.get(units.dimension() - 1);
    }

    /** A state in local units. The speed grows without bound towards a body, so it is taken to below 1. */
    State scaled(State state) {
        State scaled = state.over(units);
        if (model.bodies().isEmpty()) {
            return scaled;
        }
        int half = state.dimension() / 2;
        double speed = State.of(half, i -> scaled.get(half + i)).norm();
        return State.of(2 * half, i -> i < half ? scaled.get(i) : scaled.get(i) / Math.sqrt(1 + speed * speed));
    }

    /** Where a state lies, in the variables in which the cuts must agree. An angle becomes a point of a circle. */
    State place(State state) {
        State scaled = scaled(state);
        List<Integer> angles = model.angles();
        return State.of(
                matched + angles.size(),
                i -> i >= matched
                        ? FastMath.sin(state.get(angles.get(i - matched))) / units.get(0)
                        : angles.contains(i) ? FastMath.cos(state.get(i)) / units.get(0) : scaled.get(i));
    }

    /** Whether two refined connections are one. */
    public boolean isSame(State state, double duration, Connection other) {
        return Math.abs(duration - other.duration())
                        <= ConnectionTolerances.SAME_TIME * other.departure().period()
                && scaled(model.unwound(state, other.state()))
                                .minus(scaled(other.state()))
                                .norm()
                        <= ConnectionTolerances.SAME_CROSSING;
    }
}
