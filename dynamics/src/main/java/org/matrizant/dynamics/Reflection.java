package org.matrizant.dynamics;

import java.util.Arrays;

/**
 * A map of phase space that changes the sign of some components.
 *
 * @param mask bit i is set when component i changes sign
 */
public record Reflection(int mask) {
    public static final Reflection IDENTITY = new Reflection(0);

    public static Reflection of(int... components) {
        return new Reflection(Arrays.stream(components).map(i -> 1 << i).reduce(0, (a, b) -> a | b));
    }

    public boolean flips(int component) {
        return (mask >>> component & 1) == 1;
    }

    public State apply(State state) {
        return State.of(state.dimension(), i -> flips(i) ? 0 - state.get(i) : state.get(i));
    }

    /** The nearest state that this reflection leaves in place. */
    public State fixedPart(State state) {
        return State.of(state.dimension(), i -> flips(i) ? 0 : state.get(i));
    }

    public State flippedPart(State state) {
        return State.of(state.dimension(), i -> flips(i) ? state.get(i) : 0);
    }

    /** The reflection whose fixed set is the intersection of the two fixed sets. */
    public Reflection and(Reflection other) {
        return new Reflection(mask | other.mask);
    }
}
