package org.matrizant.continuation.start;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;

/**
 * A starting procedure: how a built-in family is found, for any mass ratio.
 *
 * @param spatial whether its orbits leave the plane of the bodies
 * @param behind what lies behind its first orbit, if it is open on one side only
 */
record Recipe(
        String description, boolean spatial, @Nullable Ending behind, Function<Solver, Seed> seed, Range periods) {
    Recipe(String description, boolean spatial, @Nullable Ending behind, Function<Solver, Seed> seed) {
        this(description, spatial, behind, seed, Range.ALL);
    }

    Recipe within(Range other) {
        return new Recipe(description, spatial, behind, seed, other);
    }
}
