package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.State;

/** A function of the state whose zeros are looked for. It must not keep the array. */
@FunctionalInterface
public interface Event {
    double value(double[] state);

    /** The signed distance from the hyperplane through {@code point} that is normal to {@code normal}. */
    static Event plane(State normal, State point) {
        return state -> {
            double sum = 0;
            for (int i = 0; i < state.length; i++) {
                sum += normal.get(i) * (state[i] - point.get(i));
            }
            return sum;
        };
    }
}
