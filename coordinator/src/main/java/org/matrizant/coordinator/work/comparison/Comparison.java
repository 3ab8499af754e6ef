package org.matrizant.coordinator.work.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.coordinator.work.JsonKind;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** Finds out, by a correction, whether an orbit lies between two neighbours in a family. */
public final class Comparison extends JsonKind<Comparison.Definition, Void, Boolean> {
    /**
     * An orbit, and two neighbours in a family.
     *
     * @param asSymmetric whether the family must have all of the orbit's symmetry
     */
    public record Definition(Family family, Orbit before, Orbit after, Orbit orbit, boolean asSymmetric) {}

    public Comparison() {
        super("comparison", Definition.class, Void.class, Boolean.class);
    }

    @Override
    public Progress<Void, Boolean> advance(Definition asked, @Nullable Void from, Budget budget) {
        boolean lacksSymmetry = asked.asSymmetric()
                && Junction.symmetries(asked.before().closure())
                        < Junction.symmetries(asked.orbit().closure());
        return new Progress<>(
                List.of(!lacksSymmetry
                        && Signature.confirms(asked.family(), asked.before(), asked.after(), asked.orbit())),
                null,
                true);
    }
}
