package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.dynamics.model.NamedSystem;

class CommandsTest {
    @TempDir
    static Path folder;

    private static Path catalog;
    private static Outcome run;

    @BeforeAll
    static void compute() {
        catalog = folder.resolve("catalog.db");
        run = Outcome.of(
                "run",
                "--system",
                "earth-moon",
                "--family",
                "halo-l2-north",
                "--family",
                "lyapunov-l3",
                "--catalog",
                catalog);
    }

    @Test
    void runEndsWithATableOfFamiliesAndWhyEachEnded() {
        assertThat(run.succeeded())
                .containsPattern("halo-l2-north.*joined \\(lyapunov-l2\\).*collision")
                .containsPattern("lyapunov-l3.*equilibrium \\(L3\\)");
        assertThat(Outcome.of("status", "--catalog", catalog).succeeded()).containsPattern("earth-moon +done +2");
        assertThat(Outcome.of("families", "--catalog", catalog).succeeded()).contains(run.out());
    }

    @Test
    void theActorsAndTheCatalogKeepTheLibrarysBits() {
        List<Orbit> expected = Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn("halo-l2-north"))
                .trace()
                .orbits();
        assertThat(Outcome.of("export", "--family", "halo-l2-north", "--catalog", catalog)
                        .rows())
                .extracting(row -> Outcome.number(row, "vy"))
                .isEqualTo(expected.stream().map(orbit -> orbit.state().get(4)).toList());
    }

    @Test
    void exportGivesAnExactMemberForEachPassage() throws IOException {
        JsonNode members = new ObjectMapper()
                .readTree(Outcome.of("export", "--at", "jacobi=3.04", "--format", "json", "--catalog", catalog)
                        .succeeded());
        assertThat(members)
                .hasSize(2)
                .allSatisfy(
                        member -> assertThat(member.get("jacobi").asDouble()).isCloseTo(3.04, within(1e-13)));
        assertThat(members.get(0).get("period").asDouble())
                .isGreaterThan(members.get(1).get("period").asDouble() + 1);
    }

    @Test
    void verifyPassesTheCatalogAndFindsASpoiledOrbit() throws Exception {
        assertThat(Outcome.of("verify", "--every", "10", "--catalog", catalog).succeeded())
                .containsPattern("\n0 of [1-9]");
        Path spoiled = Files.copy(catalog, folder.resolve("spoiled.db"));
        Databases.execute(
                spoiled, "UPDATE family SET definition = replace(definition, '0.01215058560962404', '0.0121506')");
        Outcome verdict = Outcome.of("verify", "--every", "10", "--catalog", spoiled);
        assertThat(verdict.status()).isEqualTo(1);
        assertThat(verdict.err()).contains("halo-l2-north, orbit 10 fails");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run --system earth-mon --family dro | did you mean 'earth-moon'
            run --system earth-moon --family dor | did you mean 'dro'
            run --mu 1.5 --family dro | 0..1
            run --mu NaN --family dro | finite number
            run missing.yaml | missing.yaml: there is no such file
            export --at jacobi | jacobi=VALUE
            export --family halo-l1 | unknown family
            export --format xls | unknown format
            """)
    void badInputGetsStatusTwoAndNoStackTrace(String command, String message) {
        Outcome outcome = Outcome.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("--catalog", catalog))
                .toArray());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void helpHasExamples() {
        assertThat(Outcome.of("run", "--help").succeeded()).contains("Examples:", "--family halo-l2-north");
        assertThat(Outcome.of("systems").succeeded()).contains("mars-phobos", "9468.25503898377");
    }
}
