package org.matrizant.continuation.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Effort;

/**
 * A run of steps on one side of a family.
 *
 * @param before how many orbits this side had before these
 * @param frontier where to go on; there is none when the family never began on this side
 * @param ending set when this side has ended
 */
public record Segment(
        int before,
        List<Orbit> orbits,
        @Nullable Frontier frontier,
        @Nullable Ending ending,
        Effort effort) {
    public Segment {
        orbits = List.copyOf(orbits);
    }

    /** No orbits, and an end. */
    public static Segment ended(@Nullable Frontier frontier, Ending ending, Effort effort) {
        return new Segment(frontier == null ? 0 : frontier.count(), List.of(), frontier, ending, effort);
    }
}
