package org.matrizant.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;

/**
 * A family in a catalog.
 *
 * @param ranges of each quantity that its orbits have
 * @param backward why that side ended, once it has
 */
public record StoredFamily(
        long id,
        String campaign,
        String name,
        Family family,
        int orbits,
        Map<Quantity, Range> ranges,
        @Nullable Ending backward,
        @Nullable Ending forward) {
    public StoredFamily {
        ranges = Map.copyOf(ranges);
    }

    public FamilyState state() {
        return FamilyState.of(backward == null ? null : backward.reason(), forward == null ? null : forward.reason());
    }
}
