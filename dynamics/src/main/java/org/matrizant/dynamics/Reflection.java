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
        return without(state, mask);
    }

    public State flippedPart(State state) {
        return without(state, ~mask);
    }

    private static State without(State state, int mask) {
        double[] components = state.toArray();
        for (int i = 0; i < components.length; i++) {
            components[i] = (mask >>> i & 1) == 1 ? 0 : components[i];
        }
        return new State(components);
    }

    /** The reflection whose fixed set is the intersection of the two fixed sets. */
    public Reflection and(Reflection other) {
        return new Reflection(mask | other.mask);
    }

    /** One reflection after the other. */
    public Reflection then(Reflection other) {
        return new Reflection(mask ^ other.mask);
    }

    public double sign(int component) {
        return flips(component) ? -1 : 1;
    }

    /** The product RΦ. */
    public Matrizant apply(Matrizant matrizant) {
        int n = matrizant.dimension();
        double[] entries = matrizant.toArray();
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n && flips(row); column++) {
                entries[row * n + column] *= -1;
            }
        }
        return Matrizant.ofRows(entries);
    }

    /** The components that change sign. */
    public int[] flipped(int dimension) {
        int[] components = new int[Integer.bitCount(mask & (1 << dimension) - 1)];
        for (int i = 0, count = 0; i < dimension; i++) {
            if (flips(i)) {
                components[count++] = i;
            }
        }
        return components;
    }

    /** The components that do not. */
    public int[] kept(int dimension) {
        return new Reflection(~mask).flipped(dimension);
    }
}
