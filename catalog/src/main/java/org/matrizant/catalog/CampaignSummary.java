package org.matrizant.catalog;

import java.util.Map;

/**
 * How far a campaign has come.
 *
 * @param families how many are in each state
 */
public record CampaignSummary(String name, CampaignState state, Map<FamilyState, Integer> families, long orbits) {
    public CampaignSummary {
        families = Map.copyOf(families);
    }

    public int families(FamilyState inState) {
        return families.getOrDefault(inState, 0);
    }

    public int allFamilies() {
        return families.values().stream().mapToInt(Integer::intValue).sum();
    }
}
