package org.matrizant.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.coordinator.campaign.CampaignFile;

/** Branches, duplicates, sweeps and searches, from a campaign file to its export. */
class PlanningTest {
    private static final String BRANCHES = """
            system: earth-moon
            families: [lyapunov-l1, vertical-l1, halo-l1-south]
            branches: {depth: 1, until: {orbits: 120}}
            """;

    @TempDir
    Path folder;

    private String run(String catalog, String campaign, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("c.yaml"), campaign);
        return Outcome.of(Stream.concat(Stream.of("run", file, "--catalog", folder.resolve(catalog)), Stream.of(more))
                        .toArray())
                .succeeded();
    }

    private Outcome export(String catalog, Object... more) {
        return Outcome.of(Stream.concat(Stream.of("export", "--catalog", folder.resolve(catalog)), Stream.of(more))
                .toArray());
    }

    @Test
    void eachBranchIsTracedOnceWhoeverAnswersFirst() throws IOException {
        String tree = run("two.db", BRANCHES, "--threads", 2);
        run("one.db", BRANCHES, "--threads", 1);

        // The axial family leaves both parents, and the halos were asked for by name.
        assertThat(tree.lines().filter(line -> line.contains("2.991799..3.021392")))
                .singleElement()
                .asString()
                .matches("  lyapunov-l1\\.\\d+a .*joined \\(vertical-l1\\)");
        assertThat(tree.lines().filter(line -> line.contains("..3.174352")))
                .singleElement()
                .asString()
                .startsWith("  halo-l1-south");
        assertThat(export("one.db", "--matrizant")
                        .succeeded()
                        .equals(export("two.db", "--matrizant").succeeded()))
                .isTrue();
    }

    @Test
    void periodDoublingsAreFollowedOnceTheyAreAskedFor() throws IOException {
        String campaign =
                "{system: earth-moon, families: [{name: halo-l2-north, until: {orbits: 130}}], branches: {multiples: [%s], until: {orbits: 15}}}";
        assertThat(run("c.db", campaign.formatted("1")).lines()).hasSize(2);

        run("c.db", campaign.formatted("1, 2, 3"));

        try (Catalog catalog = Catalog.open(folder.resolve("c.db").toString())) {
            StoredFamily halo = catalog.families().named("c", "halo-l2-north");
            Set<Integer> multiples = new HashSet<>();
            for (StoredFamily child : catalog.families().children(halo)) {
                Orbit birth = catalog.orbits().at(halo, child.lineage().birth()).orbit();
                assertThat(catalog.orbits().at(child, 0).orbit().period() / birth.period())
                        .isCloseTo(birth.multiple(), within(0.02));
                multiples.add(birth.multiple());
            }
            assertThat(multiples).containsExactlyInAnyOrder(2, 3);
        }
    }

    @Test
    void aSweepHasEachSystemsFamilyOrSaysThatItIsAbsent() throws IOException {
        String table = run(
                "c.db",
                "{system: {mu: 0.5}, families: [{name: short-l4, until: {orbits: 5}}], sweep: {mu: {from: 0.01, to: 0.05, count: 3}}}");

        assertThat(table).containsPattern("short-l4@mu=0.05 .*absent.*Routh");
        assertThat(export("c.db", "--family", "short-l4").rows().stream()
                        .map(row -> row.get("mu"))
                        .distinct())
                .containsExactly("0.01", "0.03");
    }

    @Test
    void aSearchRediscoversTheClassicalFamiliesOnceEach() throws IOException {
        String campaign =
                "{system: earth-moon, search: {x: {from: 0.8, to: 1.2, count: 200}, jacobi: {from: 3.05, to: 3.18, count: 6}, period: 4}}";
        run("found.db", campaign, "--threads", 2);
        run("alone.db", campaign, "--threads", 1);
        run(
                "known.db",
                "{system: earth-moon, families: ["
                        + Stream.of("dro", "dpo", "lpo-east", "lpo-west", "lyapunov-l1", "lyapunov-l2")
                                .map("{name: %s, until: {period: {max: 3.5}}}"::formatted)
                                .collect(joining(", "))
                        + "]}");

        List<Map<String, String>> found =
                export("found.db", "--family", "found", "--at", "jacobi=3.165").rows();
        assertThat(export("known.db", "--at", "jacobi=3.165").rows())
                .hasSize(6)
                .allSatisfy(known -> assertThat(found)
                        .filteredOn(
                                row -> Math.abs(Outcome.number(row, "period") - Outcome.number(known, "period")) < 1e-9)
                        .singleElement()
                        .satisfies(row -> assertThat(Outcome.number(row, "stability_k2"))
                                .isCloseTo(Outcome.number(known, "stability_k2"), within(1e-8))));
        assertThat(export("alone.db").succeeded().equals(export("found.db").succeeded()))
                .isTrue();
    }

    @Test
    void theRowsOfATableStartEachOfTheirFamiliesOnce() throws IOException {
        run(
                "source.db",
                "{system: earth-moon, families: [{name: lyapunov-l1, until: {orbits: 90}}, {name: lyapunov-l2, until: {orbits: 90}}]}");
        Files.writeString(
                folder.resolve("rows.csv"),
                export("source.db", "--jacobi", "3.12..3.15").succeeded());
        String campaign =
                "{system: earth-moon, families: [{name: mine, start: {file: rows.csv}, until: {jacobi: {min: 3.1}}}]}";

        assertThat(run("c.db", campaign))
                .hasLineCount(3)
                .containsPattern("mine .*equilibrium \\(L1\\)")
                .containsPattern("mine-row-\\d+ .*equilibrium \\(L2\\)");
        Path file = folder.resolve("c.yaml");
        assertThat(CampaignFile.parse("body", CampaignFile.selfContained(file), "c"))
                .isEqualTo(CampaignFile.read(file));
        assertThatThrownBy(() -> CampaignFile.parse("body", campaign, "c"))
                .hasMessageContaining("a server reads no files");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"intrinsic", "thiele", "l6", "hill", "henon-heiles", "van-der-pol", "from-kepler", "pluto-charon"
            })
    void eachSmallExampleRunsAndVerifies(String name) throws IOException {
        assertThat(run("c.db", Files.readString(Launched.HOME.resolve("examples/" + name + ".yaml"))))
                .doesNotContain("stalled", "failed");

        assertThat(Outcome.of("verify", "--every", 9, "--catalog", folder.resolve("c.db"))
                        .succeeded())
                .containsPattern("\n0 of [1-9]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"branches", "sweep", "search"})
    void eachLargeExampleIsRead(String name) {
        assertThat(CampaignFile.read(Launched.HOME.resolve("examples/" + name + ".yaml"))
                        .families())
                .hasSizeGreaterThan(10);
    }
}
