package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's example, in real processes. */
class ExampleIT {
    private static final Path EXAMPLE = Launched.HOME.resolve("examples/earth-moon.yaml");

    @TempDir
    static Path folder;

    private static String undisturbed;

    @BeforeAll
    static void compute() throws Exception {
        Launched.matrizant(folder, "run", EXAMPLE, "--threads", 2).outcome().succeeded();
        undisturbed = export("catalog.db");
        assertThat(undisturbed.lines().count()).isGreaterThan(3000);
    }

    private static String export(String catalog) {
        return Databases.export(folder.resolve(catalog));
    }

    private static void assertSameExport(String catalog) {
        assertThat(export(catalog).equals(undisturbed))
                .as("the same bytes as an undisturbed run")
                .isTrue();
    }

    @Test
    void oneThreadAndTheScalarKernelGiveTheSameBytes() throws Exception {
        Launched.matrizant(folder, "run", EXAMPLE, "--threads", 1, "--kernel", "scalar", "--catalog", "scalar.db")
                .outcome()
                .succeeded();
        assertSameExport("scalar.db");
    }

    @Test
    void aKilledRunServesMetricsUntilThenAndResumesToTheSameBytes() throws Exception {
        try (Launched run = Launched.matrizant(
                folder, "run", EXAMPLE, "--threads", 1, "--catalog", "killed.db", "--http-port", 0)) {
            String url = run.awaitErr("Metrics at (\\S+)");
            await().atMost(Launched.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .untilAsserted(() -> assertThat(Launched.get(url).body())
                            .containsPattern("matrizant_orbits_stored_total [1-9]")
                            .containsPattern(
                                    "matrizant_corrections_total\\{method=\"arclength\",outcome=\"converged\",} [1-9]")
                            .contains(
                                    "matrizant_orbit_residual_bucket",
                                    "matrizant_families{state=\"open\"",
                                    "matrizant_queue_depth",
                                    "jvm_memory"));
        }
        assertThat(Outcome.of("status", "--catalog", folder.resolve("killed.db"))
                        .succeeded())
                .contains("interrupted");
        assertThat(export("killed.db").lines().count())
                .isBetween(2L, undisturbed.lines().count() - 1);
        Launched.matrizant(folder, "run", EXAMPLE, "--catalog", "killed.db")
                .outcome()
                .succeeded();
        assertSameExport("killed.db");
    }

    @Test
    void aFullDiskIsToldAndLosesNothing() throws Exception {
        // The limit on a file's size stands in for the disk. It leaves room for SQLite's own library.
        Path script = Files.writeString(folder.resolve("full.sh"), "trap '' XFSZ; ulimit -f 3000; exec \"$@\"");
        List<Object> command = new ArrayList<>(List.of("sh", script));
        command.addAll(Launched.product("run", EXAMPLE, "--catalog", "full.db"));
        Outcome full = new Launched(folder, Map.of(), command).outcome();
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.err()).contains("catalog full.db: the disk is full").doesNotContain("Exception");
        Launched.matrizant(folder, "run", EXAMPLE, "--catalog", "full.db")
                .outcome()
                .succeeded();
        assertSameExport("full.db");
    }

    @Test
    @Tag("external")
    void theIndependentCheckPasses() throws Exception {
        Launched.check(folder, "closure", Files.writeString(folder.resolve("example.csv"), undisturbed))
                .succeeded();
    }
}
