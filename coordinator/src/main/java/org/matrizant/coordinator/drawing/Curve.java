package org.matrizant.coordinator.drawing;

import java.util.List;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.dynamics.State;

/**
 * A line of a drawing, or some dots.
 *
 * @param label its words in a legend; of a single point, those beside it
 * @param index the number that the export gives its trajectory, connection or torus; −1 where it belongs to no one
 * @param points whole states, from the origin and in the units that were asked for
 */
public record Curve(Role role, String label, int index, boolean dots, List<State> points) {
    /** What it stands for. */
    public enum Role implements Labelled {
        /** The periodic orbit or the equilibrium. */
        ORBIT,
        UNSTABLE,
        STABLE,
        /** A trajectory on a torus. */
        STRAND,
        /** An invariant circle. */
        CIRCLE,
        /** A trajectory in an ephemeris. */
        BALLISTIC,
        /** The point at which a connection is on its section, with any manoeuvre. */
        CROSSING;

        static Role of(Manifold.Kind kind) {
            return kind == Manifold.Kind.UNSTABLE ? UNSTABLE : STABLE;
        }
    }
}
