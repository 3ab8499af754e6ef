package org.matrizant.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.FamilyState;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Traced;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.dynamics.model.SystemDefinition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Answers one question, with no catalog. */
@Command(
        name = "orbit",
        description =
                "Computes the orbit that you describe, with no catalog. It prints a card, or with --format what export would.",
        footer = {
            "  matrizant orbit --system earth-moon-384400 --family nrho --at perilune=3300km",
            "      [--origin secondary --phase periapsis --frame inertial]",
            "  matrizant orbit --system sun-earth --family 'L2 halo north' --at Az=400000km",
            "  matrizant orbit --system earth-moon-384400 --family dro --at period=14d",
            "      [--samples 200 --columns time,state --units km]",
            "  matrizant orbit --system earth-moon-384400 --where stability=1",
            "      --where perilune=2000km.. --where period=5..8d"
        })
final class OrbitCommand implements Action {
    @Mixin
    SystemOptions system = new SystemOptions();

    @Option(
            names = "--family",
            paramLabel = "F",
            split = ",",
            description =
                    "A built-in family, by its name or in words such as 'L2 halo south'; may be repeated (default: all, which takes longer).")
    List<String> families = new ArrayList<>();

    @Mixin
    OrbitOptions orbits = new OrbitOptions();

    @Mixin
    ViewpointOptions viewpoint = new ViewpointOptions();

    @Mixin
    TableOutput table = new TableOutput();

    @Mixin
    UntilOption until = new UntilOption();

    @Mixin
    ComputeOptions compute = new ComputeOptions();

    @Override
    public int run(Streams streams) throws IOException {
        int threads = compute.apply();
        FusedMultiplyAdd.require("nothing is computed");
        if (!system.isGiven()) {
            throw new BadInput("give --system, such as earth-moon-384400 ('matrizant systems' lists them), or --mu");
        }
        if (!(system.definition() instanceof SystemDefinition.Restricted)) {
            throw new BadInput(
                    "orbit has the built-in families of the restricted problem; for another system, run a campaign and ask export");
        }
        Campaign campaign = until.applyTo(
                system.campaign(system.label(), families.isEmpty() ? List.of("all") : families), name -> true, streams);
        Request request = table.applyTo(orbits.request(List.of(), families, null, viewpoint.viewpoint()));
        if (request.at().isEmpty() && request.where().isEmpty() && orbits.kinds.isEmpty() && !table.isAsked()) {
            throw new BadInput(
                    "say which orbit, such as --at perilune=3300km, --at period=6.5624d or --where stability=1");
        }
        ComputeOptions.expect(campaign);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Query query = new Query(new Traced(campaign.name(), campaign.system(), campaign.families(), pool), request);
            return answer(query, campaign.families().size(), streams);
        } finally {
            pool.shutdownNow();
        }
    }

    private int answer(Query query, int named, Streams streams) throws IOException {
        Report report = new Report(query, streams);
        if (named > Card.MOST) {
            streams.err().println("Following up to " + named + " families; --family names fewer.");
        }
        if (table.isAsked()) {
            table.write(query, report.answer, streams);
        } else {
            List<Line> lines = new ArrayList<>();
            report.answer.forEach(lines::add);
            new Card(query).write(lines, streams.out());
        }
        List<StoredFamily> followed = (named <= Card.MOST ? query.named() : query.families()).toList();
        followed.stream()
                .filter(family -> family.state() == FamilyState.FAILED)
                .forEach(family -> report.missed(family.name() + " has failed: " + family.forward()));
        int status = report.conclude();
        UntilOption.warnOfStartsOutside(followed.stream(), streams);
        if (report.answer.count() > 0) {
            return status;
        }
        followed.stream()
                .filter(family -> named <= Card.MOST)
                .forEach(family -> streams.err()
                        .println(family.name()
                                + (family.orbits() == 0 ? " is " : " has the ends: " + family.backward() + "; ")
                                + family.forward() + "."));
        return Main.FAILED;
    }
}
