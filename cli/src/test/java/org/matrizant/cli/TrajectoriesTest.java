package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matrizant.cli.Outcome.number;

import com.fasterxml.jackson.databind.JsonNode;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.coordinator.campaign.CampaignFile;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.trajectory.Nodes;
import org.matrizant.coordinator.work.trajectory.Standing;
import org.matrizant.coordinator.work.trajectory.Trajectories;
import org.matrizant.coordinator.work.trajectory.TrajectoryTask;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris.Span;
import org.matrizant.protocol.Roster;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** Trajectories as a campaign's work, on a kernel of circular motions. */
class TrajectoriesTest {
    private static final String NAME = "<b>=t";

    @TempDir
    static Path folder;

    private static Computed computed;
    private static Path kernel;

    @BeforeAll
    static void compute() throws IOException {
        kernel = CircularKernel.write(folder.resolve("k.bsp"), 400);
        Path gone = Files.copy(kernel, folder.resolve("gone.bsp"));
        computed = Computed.of(folder, """
                name: c
                system: earth-moon-384400
                families:
                  - {name: halo-l2-south, until: {period: 6d..}}
                  - {name: dro, until: {period: ..11d}}
                trajectories:
                  - {name: "%s", family: halo-l2-south, at: {period: 6.5624d}, epoch: 2025-01-01T00:00:00, revolutions: 5, kernel: gone.bsp}
                  - {name: many, family: dro, at: {period: [8d, 10d]}, epoch: {from: 2025-02-01, to: 2025-02-06, step: 2d}, duration: 25d, kernel: gone.bsp, center: earth, bodies: {sun: 0}, id: -5}
                  - {name: some, family: dro, at: {period: [1d, 10d]}, epoch: [2025-01-01Z], revolutions: 3, kernel: gone.bsp, max-departure: 0.002}
                  - {name: long, family: dro, at: {jacobi: 3}, epoch: 2025-01-01, revolutions: 300, kernel: gone.bsp}
                """.formatted(NAME));
        Files.delete(gone);
    }

    private static Outcome command(String line, Object... more) {
        List<Object> words = new ArrayList<>(List.of(more));
        words.addAll(List.of("--catalog", computed.catalog()));
        return Outcome.typed(line, words.toArray());
    }

    private static List<String> states(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("2025-"))
                .toList();
    }

    @Test
    void aCatalogGivesTheBitsOfTheCommandWithoutTheKernel() throws IOException {
        command("export --trajectory " + NAME, "--output", folder.resolve("stored.oem"))
                .succeeded();
        command(
                        "transition --family halo-l2-south --at period=6.5624d --epoch 2025-01-01 --revolutions 5",
                        "--kernel",
                        kernel,
                        "--output",
                        folder.resolve("direct.oem"))
                .succeeded();

        assertThat(states(folder.resolve("stored.oem")))
                .hasSizeGreaterThan(500)
                .isEqualTo(states(folder.resolve("direct.oem")));
        assertThat(computed.rows("--trajectory " + NAME))
                .hasSameSizeAs(states(folder.resolve("stored.oem")))
                .allMatch(row ->
                        row.get("center").equals("moon") && row.get("frame").equals("icrf"));
    }

    @Test
    void cutAnywhereItGivesTheSameNodes() {
        Trajectories kind = new Trajectories();
        try (Catalog catalog = Catalog.open(computed.catalog().toString())) {
            Stored<TrajectoryTask, Standing, Nodes> stored =
                    Stored.named(kind, catalog, List.of(), NAME).get(0);
            Progress<Standing, Nodes> progress = kind.advance(stored.definition(), null, new Budget(1, 1));
            assertThat(progress.done()).isFalse();
            while (!progress.done()) {
                progress = kind.advance(
                        stored.definition(),
                        kind.checkpoints().read(kind.checkpoints().write(progress.checkpoint())),
                        new Budget(1, 1));
            }
            assertThat(progress.items())
                    .isEqualTo(kind.stored(catalog, "c", NAME).toList());
        }
    }

    @Test
    void eachMemberIsFlownAtEachEpochAndGetsItsFile() throws IOException {
        List<Map<String, String>> summary = computed.rows("--trajectory many --table summary");
        assertThat(summary)
                .extracting(row ->
                        row.get("member") + " " + row.get("epoch_tdb").substring(5, 10) + " " + row.get("revolutions"))
                .containsExactly("1 02-01 4", "1 02-03 4", "1 02-05 4", "2 02-01 3", "2 02-03 3", "2 02-05 3");
        assertThat(summary).allMatch(row -> row.get("status").equals("ballistic") && number(row, "gap_km") <= 1e-6);
        // Its model has no Sun, which is not the same as having no eclipses.
        assertThat(summary).allMatch(row -> row.get("eclipses").isEmpty());
        assertThat(command("export --trajectory many --table eclipses").err()).contains("no Sun");
        assertThat(computed.rows("--trajectory many --table revolutions --where index=4"))
                .hasSize(3);

        assertThat(command("export --trajectory many", "--output", folder.resolve("many.oem"))
                        .err())
                .contains("there are 6", "{index}");
        command("export --trajectory many --where member=2", "--output", folder.resolve("m-{index}.oem"))
                .succeeded();
        assertThat(folder.resolve("m-2.oem")).doesNotExist();
        assertThat(Files.readString(folder.resolve("m-4.oem")))
                .contains("OBJECT_NAME = many-4", "OBJECT_ID = -9", "CENTER_NAME = EARTH", "START_TIME = 2025-02-03");
    }

    @Test
    void oneThatFailsIsListedAndHasNoFileWhileTheOthersDo() {
        assertThat(computed.table())
                .containsPattern("some +failed +1 of 2 trajectories, 1 strayed +index 1: it has strayed")
                .containsPattern("long +refused .*the campaign has gone.bsp only until 2026-02-02");
        Outcome files = command("export --trajectory some", "--output", folder.resolve("s-{index}.e"));
        assertThat(files.status()).isEqualTo(1);
        assertThat(files.err()).contains("trajectory 1 is not there: it has strayed");
        assertThat(folder.resolve("s-0.e")).exists();
        assertThat(folder.resolve("s-1.e")).doesNotExist();

        Outcome table = command("export --trajectory some --samples 2");
        assertThat(table.status()).isEqualTo(1);
        assertThat(table.out().lines().skip(1)).hasSize(2).allMatch(line -> line.startsWith("0,"));
    }

    @ParameterizedTest
    @CsvSource({
        "--frame rotating, mean distance",
        "--frame inertial --view 3d, first revolution",
        "--view characteristic, departure",
        "--view characteristic --y index --where index=0, >0.4<"
    })
    void plotsShowThem(String options, String words) throws IOException {
        Path file = folder.resolve("t.svg");
        command("plot --trajectory many " + options, "--output", file).succeeded();

        assertThat(Files.readString(file)).contains(words);
    }

    @Test
    void theApiDrawsOneOverItsOrbitAndServesItsFiles() throws Exception {
        try (Catalog catalog = Catalog.open(computed.catalog().toString());
                WebServer server = new WebServer(
                        new Endpoint("127.0.0.1", 0),
                        new CollectorRegistry(),
                        Optional::empty,
                        new Api(() -> catalog, () -> Roster.EMPTY, new Access(null, true)))) {
            Contract api = new Contract(server.url());
            for (String view : List.of("frame=rotating", "frame=inertial&origin=secondary", "frame=inertial")) {
                JsonNode drawing =
                        api.get("/api/drawing?campaign=c&kind=trajectory&name=many&index=3&units=km&" + view);
                assertThat(drawing.get("curves").findValuesAsText("role")).containsExactly("ballistic", "orbit");
                JsonNode start = drawing.at("/curves/0/points/0");
                double nearest = Double.POSITIVE_INFINITY;
                for (JsonNode point : drawing.at("/curves/1/points")) {
                    nearest = Math.min(
                            nearest,
                            Math.hypot(
                                    point.get(0).asDouble() - start.get(0).asDouble(),
                                    point.get(1).asDouble() - start.get(1).asDouble()));
                }
                assertThat(nearest).as(view).isLessThan(600);
            }
            assertThat(api.get("/api/drawing?campaign=c&kind=trajectory&name=some&index=1")
                            .at("/values/status")
                            .asText())
                    .isEqualTo("strayed");
            api.call(404, "GET", "/api/drawing?campaign=c&kind=trajectory&name=some&index=2", "");
            assertThat(api.get("/api/export?trajectory=many&where=index=0&format=oem")
                            .asText())
                    .startsWith("CCSDS_OEM_VERS");
            assertThat(api.get("/api/export?trajectory=many&where=index=0&format=bsp")
                            .asText())
                    .startsWith("DAF/SPK");
            assertThat(api.get("/api/export?trajectory=many&table=summary")
                            .asText()
                            .lines())
                    .hasSize(7);
            api.call(400, "GET", "/api/export?trajectory=some&where=index=1&format=e", "");
            api.get("/api/structures");
        }
    }

    private static Path campaign(String items) throws IOException {
        return Files.writeString(
                folder.resolve("sent.yaml"),
                "name: sent\nsystem: earth-moon-384400\ntrajectories:\n" + items.replace("\\n", "\n") + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  - {name: a, family: dro, at: {period: 5d}, epoch: 2025-03-01, kernel: &k k.bsp, revolutions: 2}\n"
                        + "  - {name: b, family: dro, where: {period: ..3d}, epoch: [2025-01-01, 2025-09-01], revolutions: 2, kernel: *k}",
                "  - name: a\n    kernel:\n      - k.bsp\n      - 'k.bsp'  # ü\n    family: dro\n    at: {jacobi: 3}\n    epoch: 2025-12-20\n    revolutions: 1"
            })
    void whatIsSentToAServerIsTheSameCampaignWithOnlyTheNeededSpan(String items) throws IOException {
        Path file = campaign(items);
        String sent = CampaignFile.selfContained(file);

        assertThat(CampaignFile.parse("body", sent, null)).isEqualTo(CampaignFile.read(file));
        assertThat((long) sent.length()).isLessThan(Files.size(kernel) / 3);
        assertThatThrownBy(() -> CampaignFile.parse("body", Files.readString(file), null))
                .hasMessageContaining("a server reads no files");
    }

    @ParameterizedTest
    @CsvSource({"dro, 13, 15", "resonant-1-4, 33, 40"})
    void withNoPeriodGivenTheSpanIsThatOfTheFamilysLongest(String family, double least, double most)
            throws IOException {
        Path file = campaign("  - {name: a, family: " + family
                + ", at: {jacobi: 3}, epoch: 2025-01-01, revolutions: 1, kernel: k.bsp}");
        String data = CampaignFile.selfContained(file).replaceFirst("(?s).*!!binary \"([^\"]*).*", "$1");

        Span span = new Kernels()
                .add("sent", Base64.getDecoder().decode(data))
                .covered(List.of(301, 399, 10), List.of(new Span(CircularKernel.EPOCH, 2 * CircularKernel.EPOCH)))
                .get(0);
        assertThat((span.to() - span.from()) / CircularKernel.TIME).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "epoch: 2025-01-01, revolutions: 2 | 'kernel' is missing, which names an SPK file. Get JPL",
                "epoch: 2025-01-01, revolutions: 2, kernel: sent.yaml | this is no SPK kernel",
                "epoch: 2025-01-01, revolutions: 200, kernel: k.bsp | to 2026-02-02T00:00:00 TDB, and the trajectory runs from 2025-01-01",
                "epoch: [2025-01-01, 2027-01-01], revolutions: 2, kernel: k.bsp | the epoch is 2027-01-01",
                "epoch: 2025-13-01, revolutions: 2, kernel: k.bsp | is no epoch",
                "epoch: {from: 2025-01-01, to: 2025-02-01, step: 3}, revolutions: 2, kernel: k.bsp | has its unit",
                "epoch: {from: 2025-01-01, to: 2025-02-01, step: 1s}, revolutions: 2, kernel: k.bsp | more than 10000 epochs",
                "epoch: 2025-01-01, revolutions: 2, duration: 1y, kernel: k.bsp | give either",
                "epoch: 2025-01-01, revolutions: 2, kernel: k.bsp, bodies: [mars] | it lacks Mars",
                "epoch: 2025-01-01, revolutions: 2, kernel: k.bsp, center: mars | unknown center"
            })
    void aMistakeIsRefusedAtItsPlace(String keys, String cause) throws IOException {
        Path file = campaign("  - {name: a, family: dro, at: {period: 5d}, " + keys + "}");

        assertThatThrownBy(() -> CampaignFile.read(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("sent.yaml:4:")
                .hasMessageContaining(cause);
    }
}
