package org.matrizant.continuation.trace;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Station;

/**
 * All that the stepper remembers at one end of a family. The next step depends on nothing else.
 *
 * @param previous the station before {@code current}, when it closes in the same way
 * @param step the length of the next step, in local units
 * @param count the orbits given out on this side
 * @param given how many of the next step's orbits are among them, when a limit fell within that step
 * @param origin the first orbit, for a family that may come back to it
 */
public record Frontier(
        @Nullable Station previous,
        Member current,
        double step,
        int count,
        int given,
        @Nullable Origin origin) {
    /** What a family's first orbit is known by. */
    public record Origin(double jacobi, double period, boolean rising) {}

    Frontier withStep(double length) {
        return new Frontier(previous, current, length, count, given, origin);
    }

    Frontier giving(int more) {
        return new Frontier(previous, current, step, count + more, given + more, origin);
    }
}
