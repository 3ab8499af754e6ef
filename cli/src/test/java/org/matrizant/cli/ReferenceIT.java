package org.matrizant.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product against JPL's catalog and the independent checker. */
@Tag("external")
class ReferenceIT {
    private static final Path REFERENCE = Launched.SHARED.resolve("reference");

    @TempDir
    static Path folder;

    private static Path atlas;

    @BeforeAll
    static void compute() throws Exception {
        atlas = computed("atlas", "--system", "earth-moon", "--family", "all");
    }

    private static Path computed(String name, Object... arguments) throws Exception {
        Path catalog = folder.resolve(name + ".db");
        assertThat(Launched.matrizant(
                                folder,
                                Stream.concat(Stream.of("run", "--catalog", catalog), Stream.of(arguments))
                                        .toArray())
                        .outcome()
                        .succeeded())
                .doesNotContain("stalled");
        return Files.writeString(
                folder.resolve(name + ".csv"),
                Outcome.of("export", "--catalog", catalog).succeeded());
    }

    private static List<Map<String, String>> rows(Path file) throws IOException {
        return new Outcome(0, Files.readString(file), "").rows();
    }

    @Test
    void theAtlasCoversJplsRowsAndCloses() throws Exception {
        Launched.check(folder, "covers", atlas, REFERENCE.resolve("jpl-earth-moon.csv"))
                .succeeded();
        Launched.check(folder, "closure", atlas, "--most", 400).succeeded();
    }

    @Test
    void itReachesJplsRanges() throws IOException {
        List<Map<String, String>> ours = rows(atlas);
        for (Map<String, String> theirs : rows(REFERENCE.resolve("jpl-earth-moon-ranges.csv"))) {
            String name = theirs.get("family")
                    .toLowerCase(Locale.ROOT)
                    .replace("longp", "long")
                    .replace('_', '-')
                    .replaceAll("(\\d)(\\d)", "$1-$2");
            // JPL counts the small prograde circles to dpo, but they lie on the curve of lpo-west.
            String pattern = name.equals("dpo") ? "dpo|lpo-west" : name + ".*";
            for (String quantity : List.of("jacobi", "period")) {
                DoubleSummaryStatistics own = ours.stream()
                        .filter(row -> row.get("family").matches(pattern))
                        .mapToDouble(row -> Outcome.number(row, quantity))
                        .summaryStatistics();
                // A family of twice its parent's period begins a step from the bifurcation, which is the parent's
                // orbit.
                assertThat(own.getMin())
                        .as("%s %s", name, quantity)
                        .isLessThan(Outcome.number(theirs, quantity + "_min") + 3e-6);
                assertThat(own.getMax())
                        .as("%s %s", name, quantity)
                        .isGreaterThan(Outcome.number(theirs, quantity + "_max") - 3e-6);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.06})
    void everyBifurcationIsFound(double step) throws Exception {
        List<Map<String, String>> points = rows(REFERENCE.resolve("earth-moon-bifurcations.csv"));
        String families = points.stream()
                .map(point -> "{name: " + point.get("family") + ", step: " + step + "}")
                .distinct()
                .collect(joining(", "));
        List<Map<String, String>> ours = rows(computed(
                "step" + step,
                Files.writeString(folder.resolve("steps.yaml"), "{system: earth-moon, families: [" + families + "]}")));

        assertThat(points)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(ours.stream()
                                .filter(row -> row.get("family").equals(point.get("family"))
                                        && row.get("kind").equals(point.get("kind")))
                                .filter(row -> Math.abs(Outcome.number(row, "jacobi") - Outcome.number(point, "jacobi"))
                                        < 1e-9)
                                .filter(row -> Math.abs(Outcome.number(row, "period") - Outcome.number(point, "period"))
                                        < 1e-7))
                        .as(point.toString())
                        .isNotEmpty());
    }

    @Test
    void jupiterEuropaIsCovered() throws Exception {
        List<String> names = rows(REFERENCE.resolve("jpl-jupiter-europa.csv")).stream()
                .map(row -> row.get("family")
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '-')
                        .replaceFirst("-n$", "-north")
                        .replaceFirst("-s$", "-south"))
                .distinct()
                .toList();

        Launched.check(
                        folder,
                        "covers",
                        computed("europa", "--system", "jupiter-europa", "--family", String.join(",", names)),
                        REFERENCE.resolve("jpl-jupiter-europa.csv"))
                .succeeded();
    }

    @Test
    void theFamiliesOfL6Close() throws Exception {
        Launched.check(folder, "closure", computed("l6", Launched.HOME.resolve("examples/l6.yaml")), "--most", 250)
                .succeeded();
    }

    @Test
    void everyDownloadedFileIsCorrectedAndCloses() throws Exception {
        try (Stream<Path> listing = Files.list(REFERENCE.resolve("as-downloaded"))) {
            List<Path> files = listing.toList();
            assertThat(files).hasSizeGreaterThanOrEqualTo(6);
            // In one table: the checker refuses a file whose orbits all graze the Moon, as the halos of one do.
            Set<String> lines = new LinkedHashSet<>();
            for (Path file : files) {
                Outcome exact = file.getFileName().toString().startsWith("xdot")
                        ? Outcome.of("correct", file, "--system", "earth-moon")
                        : Outcome.of("correct", file);
                exact.succeeded().lines().forEach(lines::add);
                assertThat(exact.rows())
                        .isNotEmpty()
                        .allSatisfy(row ->
                                assertThat(Outcome.number(row, "residual")).isLessThan(1e-12));
            }
            Launched.check(folder, "closure", Files.write(folder.resolve("exact.csv"), lines))
                    .succeeded();
        }
    }
}
