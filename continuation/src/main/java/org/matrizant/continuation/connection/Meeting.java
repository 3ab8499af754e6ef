package org.matrizant.continuation.connection;

import java.util.List;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;

/**
 * Where an unstable manifold is to meet a stable one.
 *
 * @param section as in a {@link Stop}
 * @param fromCrossing the number of the unstable manifold's cut, from 1
 * @param toCrossing that of the stable one's, counted backwards in time
 * @param fromSides the sides of the unstable manifold; none for the one that reaches the section first
 * @param time the longest flight on each manifold, or NaN for the usual one
 * @param surface whether a trajectory that meets a body's surface is none
 */
public record Meeting(
        String section,
        int fromCrossing,
        int toCrossing,
        List<Manifold.Side> fromSides,
        List<Manifold.Side> toSides,
        double time,
        boolean surface) {
    public Meeting {
        fromSides = List.copyOf(fromSides);
        toSides = List.copyOf(toSides);
    }

    public static Meeting on(String section, int fromCrossing, int toCrossing) {
        return new Meeting(section, fromCrossing, toCrossing, List.of(), List.of(), Double.NaN, true);
    }

    /** Where the trajectories of one of the two manifolds end. */
    public Stop stop(Manifold.Kind kind) {
        return new Stop(time, section, kind == Manifold.Kind.UNSTABLE ? fromCrossing : toCrossing, surface);
    }
}
