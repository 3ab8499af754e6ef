package org.matrizant.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.coordinator.http.CampaignView;
import org.matrizant.coordinator.http.FamilyView;
import org.matrizant.dynamics.model.SystemDefinition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists families. */
@Command(
        name = "families",
        description = "Lists the catalog's families and why each ended; with no catalog, the built-in ones.",
        footer = {"  matrizant families --campaign earth-moon", "  matrizant families --built-in"})
final class FamiliesCommand implements Action {
    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Option(names = "--campaign", paramLabel = "C", description = "Only this campaign; may be repeated.")
    List<String> campaigns = new ArrayList<>();

    @Mixin
    SystemOptions system = new SystemOptions();

    @Option(names = "--built-in", description = "List the built-in families and their recipes.")
    boolean builtIn;

    @Override
    public int run(Streams streams) throws IOException {
        if (builtIn || (campaigns.isEmpty() && !system.isGiven() && catalogOption.isMissingDefault())) {
            TextTable table = new TextTable("BUILT-IN FAMILY", "STARTS FROM");
            BuiltIn.named("all").forEach(family -> table.add(family.name(), family.description()));
            table.write(streams.out());
            return Main.DONE;
        }
        try (Catalog catalog = catalogOption.open(streams)) {
            String gap = "";
            SystemDefinition wanted = system.isGiven() ? system.definition() : null;
            for (String campaign : query(catalog, campaigns, wanted).systems().keySet()) {
                CampaignSummary summary = catalog.campaigns().summary(campaign);
                streams.out()
                        .write(gap
                                + Progress.line(
                                        summary,
                                        CampaignView.of(
                                                        summary,
                                                        catalog.campaigns().interrupted())
                                                .state())
                                + "\n");
                FamilyTable.write(
                        query(catalog, List.of(campaign), wanted).families().map(FamilyView::of), streams.out());
                gap = "\n";
            }
        }
        return Main.DONE;
    }

    private static Query query(Catalog catalog, List<String> campaigns, @Nullable SystemDefinition system) {
        return Query.of(
                catalog,
                new Request(
                        new Selection(campaigns, List.of(), Set.of(), Map.of()),
                        system,
                        List.of(),
                        List.of(),
                        Viewpoint.STORED));
    }
}
