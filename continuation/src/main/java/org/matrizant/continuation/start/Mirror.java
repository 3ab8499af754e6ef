package org.matrizant.continuation.start;

import java.util.Map;
import java.util.regex.Pattern;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.model.RestrictedProblem;

/**
 * The symmetry of the restricted problem that turns one family into another.
 *
 * @param reversing whether it is the reflection that exchanges L4 and L5, or else the one that exchanges north and south
 */
public record Mirror(Start original, boolean reversing) {
    public Orbit apply(Orbit orbit) {
        boolean planar = orbit.state().dimension() == 4;
        return orbit.image(
                !reversing ? RestrictedProblem.XY_PLANE : planar ? Reflection.of(1, 2) : RestrictedProblem.XZ_PLANE,
                reversing);
    }

    public Ending apply(Ending ending) {
        Map<String, String> swaps = reversing
                ? Map.of("L4", "L5", "L5", "L4", "l4", "l5", "l5", "l4")
                : Map.of("north", "south", "south", "north");
        return new Ending(
                ending.reason(),
                Pattern.compile("[Ll][45]|north|south")
                        .matcher(ending.detail())
                        .replaceAll(word -> swaps.getOrDefault(word.group(), word.group())));
    }

    /** The frontier stays the original's, which is the one that is computed. */
    public Segment apply(Segment segment) {
        Ending ending = segment.ending();
        return new Segment(
                segment.before(),
                segment.orbits().stream().map(this::apply).toList(),
                segment.frontier(),
                ending == null ? null : apply(ending),
                segment.effort());
    }
}
