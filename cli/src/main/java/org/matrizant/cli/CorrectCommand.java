package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Columns;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.Homes;
import org.matrizant.catalog.export.Jpl;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.Table;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.catalog.input.OrbitFile;
import org.matrizant.catalog.input.OrbitRow;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.Refinement;
import org.matrizant.continuation.start.StartException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Corrects the orbits of a file. */
@Command(
        name = "correct",
        description =
                "Reads rough or foreign orbits from a table, and prints exact ones. With --catalog it names their families.",
        footer = {
            "  matrizant correct periodic_orbits.csv > exact.csv",
            "  matrizant correct --system earth-moon --hold z from-a-paper.txt",
            "  matrizant correct --catalog catalog.db --hold period=1.5111 orbit.csv"
        })
final class CorrectCommand implements Action {
    @Parameters(
            paramLabel = "FILE",
            description = "CSV or other columns under a heading, or JSON; - is standard input.")
    Path file = Path.of("");

    @Mixin
    SystemOptions system = new SystemOptions();

    @Option(
            names = "--hold",
            paramLabel = "Q[=V]",
            description = "Keep jacobi, period or a variable such as x at the row's value, or at V.")
    @Nullable
    String hold;

    @Option(names = "--format", paramLabel = "F", description = "csv (the default), json, jpl-csv or jpl-json.")
    Format format = Format.CSV;

    @Option(names = "--matrizant", description = "Add the monodromy matrix and the corrector's corrections.")
    boolean matrizant;

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    private record Result(OrbitRow row, @Nullable Refinement found, String failure) {}

    @Override
    public int run(Streams streams) throws IOException {
        String source = file.toString().equals("-") ? "standard input" : file.toString();
        String text = file.toString().equals("-")
                ? TextFile.read(source, System.in, OrbitFile.MAX_BYTES)
                : TextFile.read(file, OrbitFile.MAX_BYTES);
        int[] bad = {0};
        Consumer<String> complain = message -> {
            streams.err().println("matrizant: " + message);
            bad[0]++;
        };
        List<OrbitRow> rows =
                OrbitFile.parse(source, text).rows(system.isGiven() ? system.definition() : null, complain);
        try (Catalog catalog = catalogOption.isGiven() ? catalogOption.open(streams) : null) {
            List<Result> results = rows.parallelStream().map(this::correct).toList();
            List<Line> lines = new ArrayList<>();
            for (Result result : results) {
                OrbitRow row = result.row();
                if (result.found() != null) {
                    lines.add(new Line(
                            "",
                            row.family(),
                            row.number(),
                            row.system(),
                            result.found().orbit()));
                }
            }
            List<Optional<StoredFamily>> homes =
                    catalog == null ? Collections.nCopies(lines.size(), Optional.empty()) : Homes.of(catalog, lines);
            Table table = format.open(
                    format == Format.JPL_CSV
                            ? Jpl.pageColumns()
                            : Columns.of(
                                    rows.stream()
                                            .map(OrbitRow::system)
                                            .distinct()
                                            .toList(),
                                    Units.NORMALISED,
                                    matrizant,
                                    false),
                    streams.out());
            int next = 0;
            for (Result result : results) {
                if (result.found() == null) {
                    complain.accept(result.row().place() + ": " + result.failure());
                    continue;
                }
                Line line = lines.get(next);
                Optional<StoredFamily> home = homes.get(next++);
                table.add(home.map(family ->
                                new Line(family.campaign(), family.name(), line.index(), line.system(), line.orbit()))
                        .orElse(line));
                streams.err()
                        .println(report(result.row(), result.found())
                                + (catalog == null
                                        ? ""
                                        : home.map(family -> "; it lies on " + family.name())
                                                .orElse("; it lies on no family of the catalog")));
            }
            table.close();
        }
        return bad[0] == 0 ? Main.DONE : Main.FAILED;
    }

    private Result correct(OrbitRow row) {
        Solver solver = new Solver(row.system().model());
        ExactMember.Measure measure = null;
        double value = Double.NaN;
        if (hold != null) {
            Map<String, Integer> places = new LinkedHashMap<>();
            Stream.concat(Stream.of("jacobi", "period"), row.system().variables().stream())
                    .forEach(name -> places.put(name, places.size() - 2));
            String[] parts = hold.split("=", 2);
            int place = Names.pick("quantity to hold", parts[0].strip(), places);
            measure = place < 0
                    ? ExactMember.Measure.of(solver.problem(), place == -1 ? Quantity.PERIOD : Quantity.JACOBI)
                    : ExactMember.Measure.component(place);
            double jacobi = Double.isNaN(row.jacobi()) ? solver.model().jacobi(row.state()) : row.jacobi();
            value = parts.length > 1
                    ? Numbers.parse(parts[1])
                    : place == -2
                            ? jacobi
                            : place == -1 ? row.period() : row.state().get(place);
            if (Double.isNaN(value)) {
                return new Result(row, null, "it gives no " + parts[0] + " to hold");
            }
        }
        try {
            return new Result(row, Refinement.of(solver, row.state(), row.period(), measure, value), "");
        } catch (StartException e) {
            return new Result(row, null, e.ending().detail());
        }
    }

    private static String report(OrbitRow row, Refinement found) {
        double period = found.orbit().period();
        return String.format(
                        Locale.ROOT,
                        "%s: moved %.1e in the state",
                        row.place(),
                        found.nearest().minus(row.state()).maxNorm())
                + (Double.isNaN(row.period())
                        ? String.format(Locale.ROOT, "; its period is %.6f", period)
                        : String.format(Locale.ROOT, " and %.1e in the period", Math.abs(period - row.period())))
                + (found.nearest().equals(found.orbit().state())
                        ? ""
                        : "; it is given from a slower point, where its digits count for more");
    }
}
