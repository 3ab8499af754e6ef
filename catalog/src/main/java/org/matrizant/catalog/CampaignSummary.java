package org.matrizant.catalog;

import java.util.List;
import java.util.Map;

/**
 * How far a campaign has come.
 *
 * @param families how many are in each state
 * @param failedTasks the first ten of its work other than families that has failed or is refused, each with its kind, name and cause
 * @param tasks all of that work, by kind and state
 */
public record CampaignSummary(
        String name,
        CampaignState state,
        Map<FamilyState, Integer> families,
        long orbits,
        NumericsVersions numerics,
        List<String> failedTasks,
        List<TaskCount> tasks) {
    public CampaignSummary {
        families = Map.copyOf(families);
        failedTasks = List.copyOf(failedTasks);
        tasks = List.copyOf(tasks);
    }

    /** Of a campaign that this program's numerics version alone has computed. */
    public CampaignSummary(String name, CampaignState state, Map<FamilyState, Integer> families, long orbits) {
        this(
                name,
                state,
                families,
                orbits,
                new NumericsVersions(List.of(NumericsVersions.own()), NumericsVersions.own()),
                List.of(),
                List.of());
    }

    public int families(FamilyState inState) {
        return families.getOrDefault(inState, 0);
    }

    public int allFamilies() {
        return families.values().stream().mapToInt(Integer::intValue).sum();
    }
}
