package org.matrizant.dynamics.internal.ephemeris;

import org.matrizant.dynamics.State;

/** States of six components as two vectors in space. */
public final class Vectors {
    private Vectors() {}

    public static State position(State state) {
        return State.of(state.get(0), state.get(1), state.get(2));
    }

    public static State velocity(State state) {
        return State.of(state.get(3), state.get(4), state.get(5));
    }

    public static State join(State position, State velocity) {
        return State.of(6, i -> i < 3 ? position.get(i) : velocity.get(i - 3));
    }

    public static State cross(State a, State b) {
        return State.of(3, i -> a.get((i + 1) % 3) * b.get((i + 2) % 3) - a.get((i + 2) % 3) * b.get((i + 1) % 3));
    }

    /** In radians, with full accuracy near 0 and π. */
    public static double angle(State a, State b) {
        return StrictMath.atan2(cross(a, b).norm(), a.dot(b));
    }
}
