package org.matrizant.coordinator.work.comparison;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.coordinator.work.JsonKind;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** Looks for the orbit of another family on which a family ends. It gives one item or none. */
public final class JunctionSearch extends JsonKind<JunctionSearch.Definition, Void, Junction> {
    /** A family's last orbit. */
    public record Definition(Family family, Orbit last) {}

    public JunctionSearch() {
        super("junction", Definition.class, Void.class, Junction.class);
    }

    @Override
    public Progress<Void, Junction> advance(Definition end, @Nullable Void from, Budget budget) {
        return new Progress<>(
                Junction.near(end.family().solverAt(end.last()), end.last()).stream()
                        .toList(),
                null,
                true);
    }
}
