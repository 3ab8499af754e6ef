package org.matrizant.coordinator.metrics;

import io.prometheus.client.Collector;
import io.prometheus.client.GaugeMetricFamily;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.FamilyState;
import org.matrizant.catalog.TaskCount;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.coordinator.campaign.Section;

/**
 * Counts what the catalog holds, afresh for each scrape. A scrape waits only briefly, and these series are missing
 * from it while the catalog is away: the others are needed most just then.
 */
public final class CatalogCollector extends Collector {
    private static final long PATIENCE_MILLIS = 2000;

    private final Supplier<List<CampaignSummary>> summaries;
    private CompletableFuture<List<CampaignSummary>> count = CompletableFuture.completedFuture(List.of());

    public CatalogCollector(Supplier<List<CampaignSummary>> summaries) {
        this.summaries = summaries;
    }

    private synchronized CompletableFuture<List<CampaignSummary>> recount() {
        if (count.isDone()) {
            count = CompletableFuture.supplyAsync(summaries, task -> new Thread(task, "matrizant-count").start());
        }
        return count;
    }

    @Override
    public List<MetricFamilySamples> collect() {
        List<CampaignSummary> all = recount()
                .exceptionally(failure -> null)
                .completeOnTimeout(null, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        if (all == null) {
            return List.of();
        }
        GaugeMetricFamily families =
                new GaugeMetricFamily("matrizant_families", "Families in the catalog.", List.of("state"));
        for (FamilyState state : FamilyState.values()) {
            families.addMetric(
                    List.of(state.label()),
                    all.stream()
                            .mapToDouble(campaign -> campaign.families(state))
                            .sum());
        }
        GaugeMetricFamily campaigns =
                new GaugeMetricFamily("matrizant_campaigns", "Campaigns in the catalog.", List.of("state"));
        for (CampaignState state : CampaignState.values()) {
            campaigns.addMetric(List.of(state.label()), (double)
                    all.stream().filter(campaign -> campaign.state() == state).count());
        }
        GaugeMetricFamily tasks = new GaugeMetricFamily(
                "matrizant_task_parts",
                "Parts of manifolds, connections, tori and trajectories in the catalog.",
                List.of("kind", "state"));
        for (Section<?, ?, ?> kind : Section.all()) {
            for (TaskStore.State state : TaskStore.State.values()) {
                tasks.addMetric(
                        List.of(kind.name(), state.label()),
                        all.stream()
                                .flatMap(campaign -> campaign.tasks().stream())
                                .filter(count -> count.kind().equals(kind.name())
                                        && count.state().equals(state.label()))
                                .mapToDouble(TaskCount::parts)
                                .sum());
            }
        }
        double orbits =
                all.stream().mapToDouble(campaign -> (double) campaign.orbits()).sum();
        return List.of(
                families,
                campaigns,
                tasks,
                new GaugeMetricFamily("matrizant_catalog_orbits", "Orbits in the catalog.", orbits));
    }
}
