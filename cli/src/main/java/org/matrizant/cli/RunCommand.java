package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Control;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.FamilyNames;
import org.matrizant.catalog.internal.Attendance;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.LocalNode;
import org.matrizant.cli.node.WebServer;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.coordinator.campaign.CampaignFile;
import org.matrizant.coordinator.http.FamilyView;
import org.matrizant.coordinator.work.structure.StructureView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes one campaign in this process. */
@Command(
        name = "run",
        description = "Computes families into a catalog. Run again, it resumes.",
        footer = {
            "  matrizant run examples/earth-moon.yaml",
            "  matrizant run --system earth-moon --family halo-l2-north --family dro",
            "  matrizant run --system earth-moon-384400 --family 'L2 halo' --until surface",
            "  matrizant run --mu 0.04 --family all --catalog mu.db --http-port 9464"
        })
final class RunCommand implements Action {

    @Parameters(arity = "0..1", paramLabel = "CAMPAIGN", description = "A campaign file, in YAML or JSON.")
    @Nullable
    Path file;

    @Mixin
    SystemOptions system = new SystemOptions();

    @Option(
            names = "--family",
            paramLabel = "F",
            split = ",",
            description = "A built-in family, or all; may be repeated. 'matrizant families --built-in' lists them.")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The campaign that these families join (default: the system's name).")
    @Nullable
    String name;

    @Mixin
    UntilOption until = new UntilOption();

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    ComputeOptions compute = new ComputeOptions();

    @Option(names = "--http-port", paramLabel = "P", description = "Serve /metrics on this port while running.")
    @Nullable
    Integer httpPort;

    @Option(names = "--http-host", paramLabel = "H", description = "The address to serve on (default: 127.0.0.1).")
    String httpHost = "127.0.0.1";

    @Override
    public int run(Streams streams) throws IOException, InterruptedException {
        int threads = compute.apply();
        FusedMultiplyAdd.require("nothing is computed");
        Campaign asked = until.applyTo(file == null ? fromFlags() : fromFile(file), family -> true, streams);
        families.forEach(family ->
                FamilyNames.remark(family).ifPresent(remark -> streams.err().println(remark + ".")));
        try (LocalNode node = new LocalNode(threads);
                Catalog catalog = catalogOption.openOrCreate(streams);
                WebServer server = httpPort == null
                        ? null
                        : node.serveMetrics(
                                new Endpoint(httpHost, Converters.within("--http-port", httpPort, 0, 65535)),
                                catalog)) {
            if (server != null) {
                streams.err().println("Metrics at " + server.url() + "/metrics");
            }
            // Flags name only what is wanted now, so they add to what the campaign has.
            Campaign campaign = file != null
                    ? asked
                    : catalog.campaigns()
                            .definition(asked.name())
                            .filter(stored -> stored.system().equals(asked.system()))
                            .map(stored -> joined(stored, asked, streams))
                            .orElse(asked);
            ComputeOptions.expect(campaign);
            catalog.campaigns().submit(campaign);
            if (Set.of(CampaignState.PAUSED, CampaignState.CANCELLED)
                    .contains(catalog.campaigns().summary(campaign.name()).state())) {
                catalog.campaigns().control(campaign.name(), Control.RESUME);
            }
            CampaignSummary summary;
            try (Attendance unused = catalog.store().attend(campaign.name())) {
                summary = Progress.follow(
                        streams,
                        () -> catalog.campaigns().summary(campaign.name()),
                        node.work(catalog, campaign.name()));
            }
            FamilyTable.write(
                    catalog.families()
                            .matching(Selection.ofCampaign(campaign.name()))
                            .map(FamilyView::of),
                    streams.out());
            StructuresCommand.write(StructureView.all(catalog, List.of(campaign.name())), "\n", streams.out());
            streams.out().flush();
            if (until.isGiven()) {
                UntilOption.warnOfStartsOutside(
                        catalog.families().matching(Selection.ofCampaign(campaign.name())), streams);
            }
            streams.err().println(Progress.line(summary) + ", in " + catalog.location());
            return Progress.status(summary);
        }
    }

    /** A family that is there keeps its settings, but for the limits that are given now. */
    private Campaign joined(Campaign stored, Campaign asked, Streams streams) {
        Set<String> names = asked.families().stream().map(NamedFamily::name).collect(Collectors.toSet());
        stored.families().stream()
                .filter(family -> !until.isGiven()
                        && names.contains(family.name())
                        && !family.family().limits().equals(Limits.DEFAULT))
                .limit(1)
                .forEach(family ->
                        streams.err().println(family.name() + " keeps the limits that it has; --until widens them."));
        Campaign widened = until.applyTo(stored, names::contains, streams);
        return new Campaign(stored.name(), stored.system(), widened.families(), stored.branches(), stored.tasks())
                .adding(asked.families());
    }

    private Campaign fromFile(Path path) {
        if (system.isGiven() || !families.isEmpty() || name != null) {
            throw new BadInput("give a campaign file, or --system and --family, not both");
        }
        return CampaignFile.read(path);
    }

    private Campaign fromFlags() {
        if (!system.isGiven() || families.isEmpty()) {
            throw new BadInput("give a campaign file, or --system (or --mu) and --family; see 'matrizant run --help'");
        }
        return system.campaign(name == null ? system.label() : name, families);
    }
}
