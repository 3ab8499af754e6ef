package org.matrizant.continuation.internal.mesh;

import java.util.List;
import org.matrizant.continuation.internal.tolerance.ShootingTolerances;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;

/** The box that holds a cycle. */
public record BoundingBox(State least, State most) {
    /** That of these states and of their images in a mirror. */
    public static BoundingBox of(List<State> states, Reflection twist) {
        int n = states.get(0).dimension();
        double[] least = states.get(0).toArray();
        double[] most = least.clone();
        for (State state : states) {
            for (int i = 0; i < n; i++) {
                double image = twist.sign(i) * state.get(i);
                least[i] = Math.min(least[i], Math.min(state.get(i), image));
                most[i] = Math.max(most[i], Math.max(state.get(i), image));
            }
        }
        return new BoundingBox(State.of(least), State.of(most));
    }

    State centre() {
        return least.plus(most).times(0.5);
    }

    double diameter() {
        return most.minus(least).maxNorm();
    }

    boolean isFlat(int component) {
        return !(most.get(component) - least.get(component)
                > Math.max(ShootingTolerances.FLAT_SIDE * diameter(), 100 * Math.ulp(most.get(component))));
    }

    /** The width in each component. In these units nothing depends on those that the variables were written in. */
    public State units() {
        return State.of(least.dimension(), i -> isFlat(i) ? diameter() : most.get(i) - least.get(i));
    }

    /** The same for a box that has grown to this size, but no less than the variable itself, whose rounding counts. */
    State widths(double size) {
        State grown = units().times(size / diameter());
        return State.of(
                grown.dimension(), i -> Math.min(size, Math.max(grown.get(i), Math.max(-least.get(i), most.get(i)))));
    }
}
