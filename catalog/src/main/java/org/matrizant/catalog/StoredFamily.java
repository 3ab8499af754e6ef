package org.matrizant.catalog;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.start.Mirror;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Side;

/**
 * A family in a catalog.
 *
 * @param source the id under which its orbits are stored: its own, or that of the family whose mirror image it is
 * @param indices of its first orbit and of its last
 * @param ranges of each quantity that its orbits have
 * @param backward why that side ended, once it has
 * @param unlocated how many of its orbits stand for a bifurcation that could not be located
 */
public record StoredFamily(
        long id,
        long source,
        String campaign,
        String name,
        Family family,
        Lineage lineage,
        Stage stage,
        Range indices,
        Map<Quantity, Range> ranges,
        @Nullable Ending backward,
        @Nullable Ending forward,
        int unlocated) {
    public StoredFamily {
        ranges = Map.copyOf(ranges);
    }

    public StoredFamily(
            long id,
            long source,
            String campaign,
            String name,
            Family family,
            Lineage lineage,
            Stage stage,
            Range indices,
            Map<Quantity, Range> ranges,
            @Nullable Ending backward,
            @Nullable Ending forward) {
        this(id, source, campaign, name, family, lineage, stage, indices, ranges, backward, forward, 0);
    }

    public int orbits() {
        return (int) (indices.max() - indices.min()) + 1;
    }

    public FamilyState state() {
        return FamilyState.of(backward == null ? null : backward.reason(), forward == null ? null : forward.reason());
    }

    public @Nullable Ending ending(Side side) {
        return side == Side.FORWARD ? forward : backward;
    }

    /** The symmetry by which its orbits are derived from another family's, if they are. */
    public Optional<Mirror> derivation() {
        return source == id ? Optional.empty() : family.start().mirror();
    }

    /** Whether it is a tile of a search, whose orbits form no curve. */
    public boolean isTile() {
        return family.start() instanceof GridStart;
    }
}
