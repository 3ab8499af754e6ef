package org.matrizant.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.FamilyState;
import org.matrizant.coordinator.http.CampaignView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how far each campaign has come. */
@Command(
        name = "status",
        description = "Shows how far each campaign has come.",
        footer = {"  matrizant status --catalog catalog.db", "  matrizant status --url http://127.0.0.1:8080"})
final class StatusCommand implements Action {
    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    UrlOptions url = new UrlOptions();

    @Option(
            names = "--patience",
            paramLabel = "S",
            description = "With --url: seconds to wait until a coordinator is active (default: 0).")
    int patience;

    @Override
    public int run(Streams streams) throws IOException {
        if (url.url != null) {
            ApiClient client = url.client(streams);
            if (patience > 0) {
                // Only an active coordinator knows its workers.
                ApiClient.persist(() -> List.of(client.workers(), client.campaigns()), patience, streams);
            }
            write(client.campaigns(), streams.out());
            streams.out().write("\n");
            streams.out().flush();
            TextTable table = new TextTable("WORKER", "THREADS", "SEGMENTS", "STATE");
            client.workers()
                    .workers()
                    .forEach(worker -> table.add(
                            worker.address(),
                            worker.threads(),
                            worker.segments(),
                            worker.draining() ? "draining" : "working"));
            table.write(streams.out());
            return Main.DONE;
        }
        try (Catalog catalog = catalogOption.open(streams)) {
            Set<String> interrupted = catalog.campaigns().interrupted();
            write(
                    catalog.campaigns().summaries().stream()
                            .map(summary -> CampaignView.of(summary, interrupted))
                            .toList(),
                    streams.out());
        }
        return Main.DONE;
    }

    private static void write(List<CampaignView> campaigns, Writer out) throws IOException {
        TextTable table =
                new TextTable("CAMPAIGN", "STATE", "FAMILIES", "OPEN", "STALLED", "FAILED", "ORBITS", "NUMERICS");
        for (CampaignView view : campaigns) {
            CampaignSummary campaign = view.toSummary();
            table.add(
                    campaign.name(),
                    view.state(),
                    campaign.allFamilies(),
                    campaign.families(FamilyState.OPEN),
                    campaign.families(FamilyState.STALLED),
                    campaign.families(FamilyState.FAILED)
                            + campaign.failedTasks().size(),
                    campaign.orbits(),
                    versions(campaign.numerics().computedBy()));
        }
        table.write(out);
    }

    /** One word, for scripts that split a line at its spaces. */
    private static String versions(List<Integer> versions) {
        return versions.isEmpty() ? "-" : versions.stream().map(String::valueOf).collect(joining(","));
    }
}
