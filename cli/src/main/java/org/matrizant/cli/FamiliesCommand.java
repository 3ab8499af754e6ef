package org.matrizant.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.coordinator.http.FamilyView;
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

    @Option(names = "--built-in", description = "List the built-in families and their recipes.")
    boolean builtIn;

    @Override
    public int run(Streams streams) throws IOException {
        if (builtIn || (campaigns.isEmpty() && catalogOption.isMissingDefault())) {
            TextTable table = new TextTable("BUILT-IN FAMILY", "STARTS FROM");
            BuiltIn.named("all").forEach(family -> table.add(family.name(), family.description()));
            table.write(streams.out());
            return Main.DONE;
        }
        try (Catalog catalog = catalogOption.open(streams)) {
            String gap = "";
            for (String campaign :
                    campaigns.isEmpty() ? catalog.campaigns().systems().keySet() : campaigns) {
                streams.out().write(gap + Progress.line(catalog.campaigns().summary(campaign)) + "\n");
                FamilyTable.write(
                        catalog.families()
                                .matching(Selection.ofCampaign(campaign))
                                .map(FamilyView::of),
                        streams.out());
                gap = "\n";
            }
        }
        return Main.DONE;
    }
}
