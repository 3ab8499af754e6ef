package org.matrizant.coordinator.http;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;

/** A family as the API gives it, and as tables show it. An end that is still open is null.
 *
 * @param birth the index in {@code parent} of the orbit at which it starts
 * @param tile whether it is a tile of a search, whose orbits form no curve
 * @param unlocated how many of its bifurcations could not be located
 */
public record FamilyView(
        String campaign,
        String name,
        String state,
        int orbits,
        Map<String, Range> ranges,
        @Nullable End backward,
        @Nullable End forward,
        @Nullable String parent,
        @Nullable Integer birth,
        boolean tile,
        int unlocated) {

    /** Why a side has ended. */
    public record End(String reason, String detail) {
        private static @Nullable End of(@Nullable Ending ending) {
            return ending == null ? null : new End(ending.reason().label(), ending.detail());
        }
    }

    public static FamilyView of(StoredFamily family) {
        Map<String, Range> ranges = new TreeMap<>();
        family.ranges().forEach((quantity, range) -> ranges.put(quantity.label(), range));
        return new FamilyView(
                family.campaign(),
                family.name(),
                family.state().label(),
                family.orbits(),
                ranges,
                End.of(family.backward()),
                End.of(family.forward()),
                family.lineage().parent(),
                family.lineage().parent() == null ? null : family.lineage().birth(),
                family.isTile(),
                family.unlocated());
    }
}
