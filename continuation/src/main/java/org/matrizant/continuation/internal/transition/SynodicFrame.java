package org.matrizant.continuation.internal.transition;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.cross;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.join;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.velocity;

import java.util.List;
import java.util.function.IntPredicate;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.internal.ephemeris.PointMasses;

/** The frame that turns and pulsates with two real bodies, at one instant: x from the primary, z along their momentum. */
public final class SynodicFrame {
    private final List<State> axes;

    /** The frame's angular velocity. */
    final State spin;

    /** Its position and velocity. */
    private final State secondary;

    private final double distance;
    private final double stretching;
    private final double primaryShare;

    public SynodicFrame(PointMasses model, Primaries pair, double time) {
        State[] own = new State[3];
        State[] line = new State[3];
        for (int order = 0; order < 3; order++) {
            own[order] = secondary(model, pair, order, time);
            line[order] = own[order].minus(model.derivative(pair.primary, order, time));
        }
        secondary = join(own[0], own[1]);
        double primary = gm(model, body -> body == pair.primary);
        primaryShare = primary / (primary + gm(model, isOfSecondary(pair)));
        distance = line[0].norm();
        State momentum = cross(line[0], line[1]);
        State x = line[0].times(1 / distance);
        State z = momentum.times(1 / momentum.norm());
        axes = List.of(x, cross(z, x), z);
        stretching = x.dot(line[1]) / distance;
        // The pull out of the plane rolls it about the line of the bodies.
        spin = z.times(momentum.norm() / (distance * distance)).plus(distance * line[2].dot(z) / momentum.norm(), x);
    }

    private static IntPredicate isOfSecondary(Primaries pair) {
        return body -> body == pair.secondary || body == Mass.MOON;
    }

    private static double gm(PointMasses model, IntPredicate bodies) {
        double sum = 0;
        for (Mass mass : model.masses()) {
            sum += bodies.test(mass.body()) ? mass.gm() : 0;
        }
        return sum;
    }

    private static State secondary(PointMasses model, Primaries pair, int order, double time) {
        double total = gm(model, isOfSecondary(pair));
        State sum = State.zero(3);
        for (Mass part : model.masses()) {
            if (isOfSecondary(pair).test(part.body())) {
                sum = sum.plus(part.gm() / total, model.derivative(part.body(), order, time));
            }
        }
        return sum;
    }

    /** Between the two bodies, in km. */
    public double distance() {
        return distance;
    }

    /** The position and velocity of the two bodies' barycentre. */
    public State barycentre() {
        return inertial(State.of(-primaryShare, 0, 0, 0, 0, 0), 1);
    }

    /** A state from the secondary in the circular problem's units, of which that of time is given in s. */
    State inertial(State normalised, double timeUnit) {
        State r = turned(position(normalised)).times(distance);
        State v = turned(velocity(normalised))
                .times(distance / timeUnit)
                .plus(stretching, r)
                .plus(cross(spin, r));
        return secondary.plus(join(r, v));
    }

    /** The inverse of {@link #inertial}. */
    public State normalised(State inertial, double timeUnit) {
        State state = rotating(inertial.minus(secondary));
        return join(
                position(state).times(1 / distance),
                velocity(state).plus(-stretching, position(state)).times(timeUnit / distance));
    }

    /** A difference of two states along these axes, in km and km/s, with the velocity that is seen from them. */
    public State rotating(State difference) {
        State r = position(difference);
        State v = velocity(difference).minus(cross(spin, r));
        return State.of(6, i -> axes.get(i % 3).dot(i < 3 ? r : v));
    }

    private State turned(State vector) {
        return axes.get(0).times(vector.get(0)).plus(vector.get(1), axes.get(1)).plus(vector.get(2), axes.get(2));
    }
}
