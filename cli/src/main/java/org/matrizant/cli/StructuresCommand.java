package org.matrizant.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.work.structure.StructureView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists manifolds, connections, tori and trajectories. */
@Command(
        name = "structures",
        description =
                "Lists the catalog's manifolds, connections, tori and trajectories, with how each has ended and what it may lack.",
        footer = "  matrizant structures --campaign earth-moon")
final class StructuresCommand implements Action {
    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Option(names = "--campaign", paramLabel = "C", description = "Only this campaign; may be repeated.")
    List<String> campaigns = new ArrayList<>();

    @Override
    public int run(Streams streams) throws IOException {
        try (Catalog catalog = catalogOption.open(streams)) {
            List<StructureView> all = StructureView.all(catalog, campaigns);
            if (all.isEmpty()) {
                streams.err()
                        .println(
                                "There are none; a campaign file asks for them under manifolds, connections, tori and trajectories.");
            }
            write(all, "", streams.out());
        }
        return Main.DONE;
    }

    /** Nothing for an empty list; else a table with a line for each note. */
    static void write(List<StructureView> all, String before, Writer out) throws IOException {
        TextTable table = new TextTable("CAMPAIGN", "KIND", "NAME", "STATE", "RESULTS", "NOTES");
        for (StructureView one : all) {
            table.add(
                    one.campaign(),
                    one.kind(),
                    one.name(),
                    one.state(),
                    one.results(),
                    one.notes().isEmpty() ? "" : one.notes().get(0));
            one.notes().stream().skip(1).forEach(note -> table.add("", "", "", "", "", note));
        }
        if (!all.isEmpty()) {
            out.write(before);
            table.write(out);
        }
    }
}
