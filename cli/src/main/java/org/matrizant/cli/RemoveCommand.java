package org.matrizant.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Removal;
import org.matrizant.catalog.TaskRemoval;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Removes a campaign or some of its families. */
@Command(
        name = "remove",
        description =
                "Removes a campaign from a catalog for good, or some of its families with their branches, or a manifold, connections, tori or trajectories. Without --yes it only says what would go.",
        footer = {"  matrizant remove earth-moon --family dro", "  matrizant remove earth-moon --yes"})
final class RemoveCommand implements Action {
    private static final int MOST_NAMED = 20;

    @Parameters(paramLabel = "CAMPAIGN", description = "Its exact name.")
    String campaign = "";

    @Option(
            names = "--family",
            paramLabel = "F",
            description =
                    "Only the family of exactly this name, in all systems of a sweep; 'halo-*' for all that begin so. May be repeated.")
    List<String> families = new ArrayList<>();

    @Option(names = "--yes", description = "Remove it. That cannot be undone.")
    boolean yes;

    @Mixin
    StructureOptions structure = new StructureOptions();

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    UrlOptions url = new UrlOptions();

    @Override
    public int run(Streams streams) throws IOException {
        if (url.url != null && catalogOption.isGiven()) {
            throw new BadInput("give --catalog or --url, not both; MATRIZANT_CATALOG and MATRIZANT_URL count as those");
        }
        String what = structure.named().isPresent() ? words(structure.named().get(), streams) : words(removal(streams));
        if (!yes) {
            throw new BadInput("nothing is removed without --yes, which would remove " + what);
        }
        streams.out().write("Removed " + what + "\n");
        return Main.DONE;
    }

    private String words(StructureOptions.Named named, Streams streams) {
        if (!families.isEmpty()) {
            throw new BadInput("give --family or --" + named.kind().singular() + ", not both");
        }
        TaskRemoval removal;
        if (url.url != null) {
            removal = url.client(streams)
                    .removeTasks(Names.checked(campaign), named.kind().singular(), named.name(), yes);
        } else {
            try (Catalog catalog = catalogOption.open(streams)) {
                removal = catalog.campaigns().removeTasks(campaign, named.kind().name(), named.name(), yes);
            }
        }
        return "from " + removal.campaign() + " " + removal.results() + " results of " + removal.kind()
                + listed(removal.names());
    }

    private static String listed(List<String> names) {
        return names.isEmpty()
                ? ""
                : ": " + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                        + (names.size() > MOST_NAMED ? ", and more" : "");
    }

    private static String words(Removal removal) {
        List<String> names = removal.families();
        return (removal.whole() ? "the campaign " + removal.campaign() + ", with " : "from " + removal.campaign() + " ")
                + names.size() + (names.size() == 1 ? " family" : " families") + " of " + removal.orbits() + " orbits"
                + listed(names);
    }

    private Removal removal(Streams streams) {
        if (url.url != null) {
            return url.client(streams).remove(Names.checked(campaign), families, yes);
        }
        try (Catalog catalog = catalogOption.open(streams)) {
            return yes
                    ? catalog.campaigns().remove(campaign, families)
                    : catalog.campaigns().removal(campaign, families);
        }
    }
}
