package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;

/** A function of the state whose zeros are looked for. It must not keep the array. */
@FunctionalInterface
public interface Event {
    double value(double[] state);

    static Event component(int i) {
        return state -> state[i];
    }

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

    /** r·v about a body, which is zero where the distance from it is least or greatest. */
    static Event apsis(Body body) {
        double[] centre = body.position().toArray();
        return state -> {
            double sum = 0;
            for (int i = 0; i < centre.length; i++) {
                sum += (state[i] - centre[i]) * state[centre.length + i];
            }
            return sum;
        };
    }
}
