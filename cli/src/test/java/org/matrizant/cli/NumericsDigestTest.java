package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NumericsVersions;
import org.matrizant.catalog.Selection;

/**
 * Ties the bits of a few campaigns to {@code matrizant.numerics-version}. The record of a version has a line for each:
 * its name, the SHA-256 of its orbits and its ends, and the columns that went into that. A column that is added later
 * therefore changes no digest, and is covered from the next record on.
 */
class NumericsDigestTest {
    private static final Path FOLDER = Path.of("src/test/resources/numerics");
    private static final int VERSION = ConfigFactory.defaultReference().getInt("matrizant.numerics-version");
    private static final List<String> CAMPAIGNS =
            List.of("halo", "close-pass", "methods", "limit-cycle", "search", "equilibria", "forced", "integrals");

    private record Result(String campaign, List<Map<String, String>> orbits, List<String> ends) {
        List<String> columns() {
            return List.copyOf(orbits.get(0).keySet());
        }

        List<String> values(String column) {
            return orbits.stream().map(orbit -> orbit.get(column)).toList();
        }

        String line(List<String> columns) throws NoSuchAlgorithmException {
            String text = columns.stream().map(column -> values(column) + "\n").collect(joining()) + ends;
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return campaign + " " + HexFormat.of().formatHex(digest) + " " + String.join(",", columns);
        }
    }

    private static final List<Result> RESULTS = new ArrayList<>();

    @BeforeAll
    static void compute(@TempDir Path folder) throws IOException {
        for (String campaign : CAMPAIGNS) {
            Path file = folder.resolve(campaign + ".db");
            Outcome.of("run", FOLDER.resolve(campaign + ".yaml"), "--catalog", file)
                    .succeeded();
            try (Catalog catalog = Catalog.open(file.toString())) {
                RESULTS.add(new Result(
                        campaign,
                        Outcome.of("export", "--matrizant", "--multipliers", "--catalog", file)
                                .rows(),
                        catalog.families()
                                .matching(Selection.ALL)
                                .map(family ->
                                        family.name() + " " + family.backward().reason() + " "
                                                + family.forward().reason())
                                .toList()));
            }
        }
        Path file = folder.resolve("structures.db");
        Outcome.of("run", FOLDER.resolve("structures.yaml"), "--catalog", file).succeeded();
        for (String kind : List.of("manifold", "connection", "torus")) {
            RESULTS.add(new Result(
                    kind,
                    Outcome.of("export", "--" + kind, "s", "--samples", 5, "--catalog", file)
                            .rows(),
                    List.of()));
        }
        RESULTS.add(new Result(
                "trajectory",
                Outcome.typed(
                                "transition --family lyapunov-l1 --at jacobi=3.15 --epoch 2025-01-01Z --revolutions 3 --samples 20",
                                "--catalog",
                                file,
                                "--kernel",
                                CircularKernel.write(folder.resolve("k.bsp"), 48))
                        .rows(),
                List.of()));
    }

    private static Result result(String campaign) {
        return RESULTS.get(CAMPAIGNS.indexOf(campaign));
    }

    private static Path record(int version) {
        return FOLDER.resolve(version + ".txt");
    }

    @Test
    void theBitsAreThoseOnRecordForThisVersion() throws IOException, NoSuchAlgorithmException {
        List<String> recorded = Files.exists(record(VERSION)) ? Files.readAllLines(record(VERSION)) : List.of();
        List<String> renewed = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (Result result : RESULTS) {
            renewed.add(result.line(result.columns()));
            String line = recorded.stream()
                    .filter(candidate -> candidate.startsWith(result.campaign() + " "))
                    .findFirst()
                    .orElse("");
            if (!line.equals(result.line(
                    List.of(line.substring(line.lastIndexOf(' ') + 1).split(",", -1))))) {
                changed.add(result.campaign());
            }
        }
        Files.write(Path.of("target/numerics.txt"), renewed);
        assertThat(changed).withFailMessage("""
                        The results of %s are not those on record for numerics version %d.
                        If that is not meant, find the change: nodes of one version must agree to the bit.
                        If it is meant, and a release has this version, first raise it in protocol's reference.conf and in
                        NumericsVersions. Then, for the version N that stands there:
                            cp cli/target/numerics.txt cli/src/test/resources/numerics/N.txt
                        The record of a released version is never changed.""", changed, VERSION).isEmpty();
    }

    @Test
    void theCampaignsReachWhatTheyAreThereFor() {
        assertThat(result("halo").values("kind")).contains("fold", "period-doubling", "q-fold");
        assertThat(result("close-pass").values("kind")).contains("collision");
        assertThat(result("methods").values("method")).contains("intrinsic", "linear", "optimization", "polyhedron");
        assertThat(result("limit-cycle").values("e")).contains("1.0", "3.0");
        assertThat(result("equilibria").values("kind")).contains("steady", "hopf", "fold", "regular");
        assertThat(result("forced").values("kind")).contains("period-doubling", "krein");
        assertThat(result("integrals").values("integral_2")).hasSizeGreaterThan(20);
        assertThat(result("search").values("family"))
                .anyMatch(name -> name.startsWith("grid-"))
                .anyMatch(name -> name.startsWith("found-"));
    }

    @Test
    void catalogsRecordThisVersionAndEarlierRecordsAreKept() {
        assertThat(NumericsVersions.own()).isEqualTo(VERSION);
        assertThat(IntStream.range(1, VERSION).mapToObj(NumericsDigestTest::record))
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
    }
}
