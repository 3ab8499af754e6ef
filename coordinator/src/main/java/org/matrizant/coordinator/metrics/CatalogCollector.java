package org.matrizant.coordinator.metrics;

import io.prometheus.client.GaugeMetricFamily;
import java.util.List;
import java.util.function.Supplier;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.CatalogException;
import org.matrizant.catalog.FamilyState;

/** Counts what the catalog holds, at each scrape. While the catalog is away these series are missing. */
public final class CatalogCollector extends io.prometheus.client.Collector {
    private final Supplier<List<CampaignSummary>> summaries;

    public CatalogCollector(Supplier<List<CampaignSummary>> summaries) {
        this.summaries = summaries;
    }

    @Override
    public List<MetricFamilySamples> collect() {
        List<CampaignSummary> all;
        try {
            all = summaries.get();
        } catch (CatalogException e) {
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
        double orbits =
                all.stream().mapToDouble(campaign -> (double) campaign.orbits()).sum();
        return List.of(
                families,
                campaigns,
                new GaugeMetricFamily("matrizant_catalog_orbits", "Orbits in the catalog.", orbits));
    }
}
