package org.matrizant.coordinator.http;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.FamilyState;
import org.matrizant.catalog.NumericsVersions;
import org.matrizant.catalog.TaskCount;
import org.matrizant.continuation.orbit.Labelled;

/**
 * A campaign as the API gives it.
 *
 * @param state {@code interrupted} for one that is running with no process at work on it
 * @param families how many are in each state
 * @param numerics the versions that have computed it; null from a server of release 0.1.0
 * @param serverNumerics the version that would go on with it
 * @param warning null unless another version has computed some of it
 * @param failedTasks null from a server of release 0.1.0
 * @param tasks likewise
 */
public record CampaignView(
        String name,
        String state,
        Map<String, Integer> families,
        long orbits,
        @Nullable List<Integer> numerics,
        int serverNumerics,
        @Nullable String warning,
        @Nullable List<String> failedTasks,
        @Nullable List<TaskCount> tasks) {
    public static final String INTERRUPTED = "interrupted";

    /** With the names of those that are interrupted. */
    public static CampaignView of(CampaignSummary summary, Set<String> interrupted) {
        Map<String, Integer> families = new LinkedHashMap<>();
        Labelled.byLabel(FamilyState.class).forEach((label, state) -> families.put(label, summary.families(state)));
        return new CampaignView(
                summary.name(),
                summary.state() == CampaignState.RUNNING && interrupted.contains(summary.name())
                        ? INTERRUPTED
                        : summary.state().label(),
                families,
                summary.orbits(),
                summary.numerics().computedBy(),
                summary.numerics().current(),
                summary.numerics().warning().orElse(null),
                summary.failedTasks(),
                summary.tasks());
    }

    public CampaignSummary toSummary() {
        Map<FamilyState, Integer> counts = new EnumMap<>(FamilyState.class);
        Labelled.byLabel(FamilyState.class)
                .forEach((label, inState) -> counts.put(inState, families.getOrDefault(label, 0)));
        return new CampaignSummary(
                name,
                state.equals(INTERRUPTED) ? CampaignState.RUNNING : Labelled.parse(CampaignState.class, state),
                counts,
                orbits,
                numerics == null ? new NumericsVersions(List.of(1), 1) : new NumericsVersions(numerics, serverNumerics),
                failedTasks == null ? List.of() : failedTasks,
                tasks == null ? List.of() : tasks);
    }
}
