package org.matrizant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.continuation.orbit.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks stored orbits with another integrator. */
@Command(
        name = "verify",
        description =
                "Integrates stored orbits again with DOP853, and checks that each closes to 1e-10 times the norm of its monodromy matrix.",
        footer = {"  matrizant verify", "  matrizant verify --family dro --every 10"})
final class VerifyCommand implements Action {
    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Option(names = "--every", paramLabel = "N", description = "Check only each Nth orbit of a family.")
    int every = 1;

    @Override
    public int run(Streams streams) throws IOException {
        Converters.within("--every", every, 1, Integer.MAX_VALUE);
        TextTable table = new TextTable("CAMPAIGN", "FAMILY", "CLOSE", "FAIL", "BEYOND THE CHECK", "WORST GAP / |M|");
        Map<Verdict.Outcome, Integer> total = new EnumMap<>(Verdict.Outcome.class);
        Report report;
        try (Catalog catalog = catalogOption.open(streams)) {
            Query query = Query.of(catalog, selection.request(Viewpoint.STORED));
            report = new Report(query, streams);
            query.families().forEach(family -> {
                List<Verdict> verdicts =
                        check(query.matches(family, report::missed).map(Query.Match::line), streams.err());
                Map<Verdict.Outcome, Integer> counts = new EnumMap<>(Verdict.Outcome.class);
                verdicts.forEach(verdict -> counts.merge(verdict.outcome(), 1, Integer::sum));
                counts.forEach((outcome, count) -> total.merge(outcome, count, Integer::sum));
                double worst = verdicts.stream()
                        .mapToDouble(Verdict::gap)
                        .filter(gap -> !Double.isNaN(gap))
                        .max()
                        .orElse(0);
                table.add(
                        family.campaign(),
                        family.name(),
                        counts.getOrDefault(Verdict.Outcome.CLOSES, 0),
                        counts.getOrDefault(Verdict.Outcome.FAILS, 0),
                        counts.getOrDefault(Verdict.Outcome.BEYOND, 0),
                        String.format(Locale.ROOT, "%.1e", worst));
            });
        }
        table.write(streams.out());
        int failed = total.getOrDefault(Verdict.Outcome.FAILS, 0);
        streams.out()
                .write(failed + " of " + (failed + total.getOrDefault(Verdict.Outcome.CLOSES, 0)) + " orbits fail ("
                        + total.getOrDefault(Verdict.Outcome.BEYOND, 0) + " beyond the check)\n");
        return Math.max(report.status(), failed == 0 ? Main.DONE : Main.FAILED);
    }

    private List<Verdict> check(Stream<Line> orbits, PrintWriter err) {
        // A query is for one thread.
        return orbits.filter(line -> line.index() % every == 0).toList().parallelStream()
                .map(line -> {
                    Verdict verdict = Verdict.of(line.system().model(), line.orbit());
                    if (verdict.outcome() == Verdict.Outcome.FAILS) {
                        err.printf(
                                Locale.ROOT,
                                "%s, orbit %d fails: gap / |M| = %.1e, residual = %.1e%n",
                                line.family(),
                                line.index(),
                                verdict.gap(),
                                line.orbit().residual());
                    }
                    return verdict;
                })
                .toList();
    }
}
