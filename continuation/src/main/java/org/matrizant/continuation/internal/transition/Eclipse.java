package org.matrizant.continuation.internal.transition;

import org.matrizant.continuation.orbit.Labelled;

/**
 * A passage through a body's shadow. One that is under way at an end of the trajectory is cut there.
 *
 * @param start the first contact, at which the penumbra is entered
 * @param umbra the seconds in which the whole Sun is hidden
 * @param hidden the greatest share of the Sun's disc that is hidden
 */
public record Eclipse(int body, Kind kind, double start, double end, double umbra, double hidden) {
    /** As it is at its deepest. */
    public enum Kind implements Labelled {
        PARTIAL,
        ANNULAR,
        TOTAL
    }
}
