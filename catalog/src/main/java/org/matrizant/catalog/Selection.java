package org.matrizant.catalog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Which orbits are meant. An empty list or set allows all.
 *
 * @param families each a family's name, the part of several names before a hyphen or an @, or words such as "L2 halo"
 * @param units those of the ranges
 */
public record Selection(
        List<String> campaigns, List<String> families, Set<Kind> kinds, Map<Quantity, Range> ranges, Units units) {
    public static final Selection ALL = new Selection(List.of(), List.of(), Set.of(), Map.of());

    public Selection {
        campaigns = List.copyOf(campaigns);
        families = List.copyOf(families);
        kinds = Set.copyOf(kinds);
        ranges = Map.copyOf(ranges);
    }

    public Selection(List<String> campaigns, List<String> families, Set<Kind> kinds, Map<Quantity, Range> ranges) {
        this(campaigns, families, kinds, ranges, Units.NORMALISED);
    }

    public static Selection ofCampaign(String campaign) {
        return new Selection(List.of(campaign), List.of(), Set.of(), Map.of());
    }

    public static Selection ofKinds(Kind... kinds) {
        return new Selection(List.of(), List.of(), Set.of(kinds), Map.of());
    }

    /** The same families, with all their orbits. */
    public Selection wholeFamilies() {
        return new Selection(campaigns, families, Set.of(), Map.of(), units);
    }

    /** The ranges in a system's normalised units. */
    public Map<Quantity, Range> rangesIn(SystemDefinition system) {
        Map<Quantity, Range> normalised = new EnumMap<>(Quantity.class);
        ranges.forEach((quantity, range) -> {
            double unit = units.of(quantity, system);
            normalised.put(quantity, new Range(range.min() / unit, range.max() / unit));
        });
        return normalised;
    }

    public boolean admits(SystemDefinition system, Orbit orbit) {
        return (kinds.isEmpty() || kinds.contains(orbit.kind()))
                && rangesIn(system).entrySet().stream()
                        .allMatch(range ->
                                range.getValue().contains(range.getKey().of(orbit)));
    }

    /** Whether a family's ranges meet the selected ones. */
    public boolean meets(StoredFamily family) {
        return rangesIn(family.family().system()).entrySet().stream().allMatch(range -> {
            Range own = family.ranges().get(range.getKey());
            return own != null
                    && own.max() >= range.getValue().min()
                    && own.min() <= range.getValue().max();
        });
    }
}
