package org.matrizant.catalog;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;

/**
 * Which orbits are meant. An empty list or set allows all.
 *
 * @param families each a family's name, or the part of several names before a hyphen
 */
public record Selection(List<String> campaigns, List<String> families, Set<Kind> kinds, Map<Quantity, Range> ranges) {
    public static final Selection ALL = new Selection(List.of(), List.of(), Set.of(), Map.of());

    public Selection {
        campaigns = List.copyOf(campaigns);
        families = List.copyOf(families);
        kinds = Set.copyOf(kinds);
        ranges = Map.copyOf(ranges);
    }

    public static Selection ofCampaign(String campaign) {
        return new Selection(List.of(campaign), List.of(), Set.of(), Map.of());
    }

    public boolean admits(Orbit orbit) {
        return (kinds.isEmpty() || kinds.contains(orbit.kind()))
                && ranges.entrySet().stream()
                        .allMatch(range ->
                                range.getValue().contains(range.getKey().of(orbit)));
    }
}
