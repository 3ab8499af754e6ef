package org.matrizant.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Catalog;

/** Backups between SQLite and the server at MATRIZANT_TEST_POSTGRES, and backups that are cut short. */
@Tag("external")
class BackupIT {
    private static final String SERVER = System.getenv("MATRIZANT_TEST_POSTGRES");
    private static final String CAMPAIGN = """
        name: live
        system: earth-moon
        families: [{name: lyapunov-l2, step: 0.01}, {name: halo-l3-north, step: 0.01}, halo-l3-south]
        branches: {until: {orbits: 20}}
        search: {x: {from: 0.8, to: 1.2, count: 40}, jacobi: {from: 3.1, to: 3.18, count: 2}, period: 4, until: {orbits: 20}}
        """;
    private static String undisturbed;

    @TempDir
    Path folder;

    private final List<String> schemas = new ArrayList<>();

    private Object place(String kind) throws SQLException {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        if (kind.equals("sqlite")) {
            return folder.resolve(name + ".db");
        }
        Databases.execute(requireNonNull(SERVER, "MATRIZANT_TEST_POSTGRES is not set"), "CREATE SCHEMA " + name);
        schemas.add(name);
        return SERVER + "&currentSchema=" + name;
    }

    @AfterEach
    void drop() throws SQLException {
        for (String schema : schemas) {
            Databases.execute(SERVER, "DROP SCHEMA " + schema + " CASCADE");
        }
    }

    private static CampaignSummary summary(Object location) {
        try (Catalog catalog = Catalog.open(location.toString())) {
            return catalog.campaigns().summary("live");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void copiesOfARunningCampaignGoOnToTheBytesOfAnUndisturbedOne(String kind) throws Exception {
        Path campaign = Files.writeString(folder.resolve("live.yaml"), CAMPAIGN);
        if (undisturbed == null) {
            Object calm = place("sqlite");
            Outcome.of("run", campaign, "--catalog", calm).succeeded();
            undisturbed = Databases.export(calm);
        }
        long seed = System.nanoTime();
        Random random = new Random(seed);
        Object source = place(kind);
        List<Object> copies = List.of(place("sqlite"), place("postgres"));

        List<CompletableFuture<Outcome>> backups = new ArrayList<>();
        try (Catalog live = Catalog.openOrCreate(source.toString())) {
            for (Object copy : copies) {
                long moment = 1 + random.nextLong(undisturbed.lines().count() / 3);
                backups.add(CompletableFuture.supplyAsync(
                        () -> {
                            await().atMost(Launched.PATIENCE)
                                    .pollInterval(Duration.ofMillis(5))
                                    .ignoreExceptions()
                                    .until(() ->
                                            live.campaigns().summary("live").orbits() >= moment);
                            return Outcome.of("backup", "--catalog", source, copy);
                        },
                        task -> new Thread(task).start()));
            }
            Outcome.of("run", campaign, "--catalog", source, "--threads", 1).succeeded();
            backups.forEach(backup -> backup.join().succeeded());
        }

        assertThat(Databases.export(source).equals(undisturbed)).isTrue();
        for (Object copy : copies) {
            assertThat(summary(copy).state()).as("seed %d", seed).isEqualTo(CampaignState.RUNNING);
            assertThat(summary(copy).orbits()).isPositive();
            Outcome.of("run", campaign, "--catalog", copy).succeeded();
            assertThat(Databases.export(copy).equals(undisturbed))
                    .as("the same bytes, with the seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void aDatabaseTakesACopyOnlyWhileItHasNoCampaignAndKeepsNoneThatFails() throws Exception {
        Path source = Databases.fixture("format-1", folder);
        Path damaged = Files.copy(source, folder.resolve("damaged.db"));
        Databases.execute(damaged, "DELETE FROM orbit WHERE place = 2");
        Object server = place("postgres");

        assertThat(Outcome.of("backup", "--catalog", damaged, server).err()).contains("is damaged");
        assertThat(Databases.column(server, "SELECT name FROM campaign")).isEmpty();
        assertThat(Outcome.of("backup", "--catalog", source, server).succeeded())
                .contains("format 1");

        Outcome again = Outcome.of("backup", "--catalog", Databases.fixture("format-2", folder), server);
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("has campaigns already");
        assertThat(Databases.column(server, "SELECT version FROM matrizant_schema_history"))
                .containsExactly("1");
        assertThat(Databases.export(server)).isEqualTo(Databases.export(source));
    }

    @Test
    void aServerThatRoundsWhatItPrintsChangesNoDigitAndNoPasswordIsPrinted() throws Exception {
        Path source = Databases.fixture("format-2", folder);
        Object server = place("postgres") + "&options=-c%20extra_float_digits=0&password=at@hunter2";
        Path copy = folder.resolve("copy.db");

        assertThat(Outcome.of("backup", "--catalog", source, server).succeeded())
                .contains(schemas.get(0))
                .doesNotContain("hunter2");
        Outcome.of("backup", "--catalog", server, copy).succeeded();

        String ranges = "SELECT quote(jacobi_min) || quote(period_max) FROM orbit_run ORDER BY family_id, first_place";
        assertThat(Databases.column(copy, ranges)).isEqualTo(Databases.column(source, ranges));
    }

    @Test
    void thePasswordMayComeThroughAPipe() throws Exception {
        Path source = Databases.fixture("format-2", folder);
        List<Object> command = new ArrayList<>(List.of("sh", "-c", "echo hunter2 | \"$@\"", "sh"));
        command.addAll(Launched.product(
                "backup", "--catalog", source, "--catalog-password-file", "/dev/stdin", place("postgres")));

        assertThat(Launched.tool(folder, command.toArray()).succeeded()).contains("copied and checked");
    }

    @Test
    void aBackupThatIsStoppedOrKilledLeavesNoFile() throws Exception {
        Path source = Databases.fixture("format-2", folder);
        Databases.execute(
                source,
                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100)"
                        + " INSERT INTO task_item SELECT 1, i, zeroblob(1000000) FROM n");
        Path shelf = Files.createDirectory(folder.resolve("shelf"));
        Path copy = shelf.resolve("copy.db");

        for (String signal : List.of("KILL", "TERM")) {
            try (Launched backup = Launched.matrizant(folder, "backup", "--catalog", source, copy)) {
                backup.awaitErr("Copying");
                backup.signal(signal);
                assertThat(backup.outcome().status()).isNotZero();
            }
            assertThat(copy).doesNotExist();
        }
        assertThat(names(shelf)).as("after the next backup has swept up").isEmpty();
    }

    private static List<Path> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
