package org.matrizant.continuation.start;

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
        return ending.renamed(this::image);
    }

    /** Of a libration point or a family. A sweep's suffix and a branch's follow the name of a built-in one. */
    private String image(String name) {
        if (reversing && (name.equals("L4") || name.equals("L5"))) {
            return name.equals("L4") ? "L5" : "L4";
        }
        String stem = name.split("[@.]", 2)[0];
        return Atlas.twin(stem, reversing)
                .map(twin -> twin + name.substring(stem.length()))
                .orElse(name);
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
