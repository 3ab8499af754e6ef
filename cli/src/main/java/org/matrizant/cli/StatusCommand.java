package org.matrizant.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.FamilyState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows how far each campaign has come. */
@Command(
        name = "status",
        description = "Shows how far each campaign has come.",
        footer = "  matrizant status --catalog catalog.db")
final class StatusCommand implements Action {
    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Override
    public int run(Streams streams) throws IOException {
        try (Catalog catalog = catalogOption.open()) {
            write(catalog.campaigns().summaries(), streams.out());
        }
        return Main.DONE;
    }

    private static void write(List<CampaignSummary> campaigns, Writer out) throws IOException {
        TextTable table = new TextTable("CAMPAIGN", "STATE", "FAMILIES", "OPEN", "STALLED", "FAILED", "ORBITS");
        for (CampaignSummary campaign : campaigns) {
            table.add(
                    campaign.name(),
                    campaign.state().label(),
                    campaign.allFamilies(),
                    campaign.families(FamilyState.OPEN),
                    campaign.families(FamilyState.STALLED),
                    campaign.families(FamilyState.FAILED),
                    campaign.orbits());
        }
        table.write(out);
    }
}
