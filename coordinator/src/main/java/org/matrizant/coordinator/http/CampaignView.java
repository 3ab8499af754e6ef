package org.matrizant.coordinator.http;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.FamilyState;
import org.matrizant.continuation.orbit.Labelled;

/**
 * A campaign as the API gives it.
 *
 * @param families how many are in each state
 */
public record CampaignView(String name, String state, Map<String, Integer> families, long orbits) {
    static CampaignView of(CampaignSummary summary) {
        Map<String, Integer> families = new LinkedHashMap<>();
        Labelled.byLabel(FamilyState.class).forEach((label, state) -> families.put(label, summary.families(state)));
        return new CampaignView(summary.name(), summary.state().label(), families, summary.orbits());
    }

    public CampaignSummary toSummary() {
        Map<FamilyState, Integer> counts = new EnumMap<>(FamilyState.class);
        Labelled.byLabel(FamilyState.class)
                .forEach((label, inState) -> counts.put(inState, families.getOrDefault(label, 0)));
        return new CampaignSummary(name, Labelled.parse(CampaignState.class, state), counts, orbits);
    }
}
