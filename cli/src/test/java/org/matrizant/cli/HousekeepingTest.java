package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Site;
import org.matrizant.catalog.internal.Attendance;
import org.matrizant.coordinator.campaign.CampaignFile;

/** Limits from the command line, removal, and campaigns that nobody works on. */
class HousekeepingTest {
    private static final String HALOS =
            "run --system earth-moon-384400 --family halo-l1-north --family halo-l1-south --until ";

    @TempDir
    Path folder;

    private Outcome on(String command, Object... more) {
        return Outcome.typed(
                command,
                Stream.concat(Stream.of(more), Stream.of("--catalog", folder.resolve("c.db")))
                        .toArray());
    }

    private String fresh(String run, String export) {
        Path other = folder.resolve(UUID.randomUUID() + ".db");
        Outcome.typed(run, "--catalog", other).succeeded();
        return Outcome.typed(export, "--catalog", other).succeeded();
    }

    @Test
    void aLimitIsEchoedAsItWasTypedAndCanOnlyBeWidened() {
        assertThat(on(HALOS + "period=..288h").succeeded()).contains("limit (period max 288h)");
        assertThat(on(HALOS + "period=..11.95d").err()).contains("period narrows from ..288h to ..11.95d");
        assertThat(on("run --system earth-moon-384400 --family halo-l1-north").err())
                .contains("keeps the limits");
        assertThat(on(HALOS + "period=..12.05d").succeeded()).contains("limit (period max 12.05d)");
        assertThat(on("export").succeeded()).isEqualTo(fresh(HALOS + "period=..12.05d", "export"));
    }

    @Test
    void aFamilyThatBeginsOutsideItsLimitIsToldOf() {
        assertThat(on(HALOS + "period=..10d").err()).contains("halo-l1-north begins outside its limit period=..10d");
        assertThat(on(HALOS + "period=..12d").err()).doesNotContain("Warning");
    }

    @Test
    void aCampaignTakesUnitsAndUntilCutsItShort() throws IOException {
        Path campaign = Files.writeString(folder.resolve("c.yaml"), """
                system: {gm: [398600.435507, 4902.800118], distance: 3.844e8m, radii: [6378km, 1737km]}
                families:
                  - {name: a, start: {state: [309729.3km, 0, 0, 0, 532.11m/s, 0], period: 13.9d}, until: {period: 13..15d}}
                  - {name: b, start: dro, until: {units: km, jacobi: {min: 8}}}
                """);

        assertThat(on("run --until orbits=2", campaign).succeeded()).containsPattern("a +2 .*limit \\(orbits 2\\)");
        Outcome whole = on("run", campaign);

        assertThat(whole.succeeded()).contains("period min 13d", "period max 15d", "jacobi min 8km2/s2");
        assertThat(Outcome.number(
                        on("export --family a --where index=0 --columns perilune_km")
                                .rows()
                                .get(0),
                        "perilune_km"))
                .isCloseTo(70_000, within(50.0));
    }

    @Test
    void aSystemSelectsItsFamiliesInAnyCampaign() throws IOException {
        on("run --system earth-moon --family dro --until orbits=2").succeeded();
        on(
                        "run",
                        Files.writeString(
                                folder.resolve("s.yaml"),
                                "{system: {mu: 0.1}, sweep: {mu: [0.04, 0.1]}, families: [{name: dro, until: {orbits: 1}}]}"))
                .succeeded();
        on(
                        "run",
                        Files.writeString(
                                folder.resolve("v.yaml"),
                                "{system: earth-moon, families: [{name: dro, vary: {parameter: mu, to: 0.5}, until: {orbits: 3}}]}"))
                .succeeded();

        assertThat(on("export --mu 0.04 --family dro --columns family").succeeded())
                .isEqualTo("family\ndro@mu=0.04\n");
        assertThat(on("export --system earth-moon --columns campaign").succeeded())
                .isEqualTo("campaign\nearth-moon\nearth-moon\n");
        assertThat(on("families --mu 0.1").succeeded()).contains("dro@mu=0.1").doesNotContain("0.04", "earth-moon");
        assertThat(on("remove s --family dro --yes").succeeded()).contains("2 families");
    }

    @Test
    void aMirrorImageOutlivesItsOriginalAndGoesOn() {
        on(HALOS + "orbits=70").succeeded();
        String south = on("export --matrizant --family halo-l1-south").succeeded();

        Outcome unconfirmed = on("remove earth-moon-384400 --family halo-l1-north");
        assertThat(unconfirmed.status()).isEqualTo(2);
        assertThat(unconfirmed.err()).contains("--yes", "1 family of 70 orbits: halo-l1-north");
        for (String loose : List.of("halo", "north", "Halo-L1-North")) {
            assertThat(on("remove earth-moon-384400 --yes --family " + loose).err())
                    .contains("exact names");
        }
        assertThat(on("remove earth-moon-384400 --family halo-*").err()).contains("2 families");
        assertThat(on("export").rows()).hasSize(140);

        on("remove earth-moon-384400 --family halo-l1-north --yes").succeeded();
        assertThat(on("export --matrizant").succeeded()).isEqualTo(south);
        on("backup", folder.resolve("copy.db")).succeeded();

        String wider = "run --system earth-moon-384400 --family halo-l1-south --until orbits=90";
        on(wider).succeeded();
        assertThat(on("export --matrizant").succeeded()).isEqualTo(fresh(wider, "export --matrizant"));
    }

    @Test
    void aFamilyGoesWithItsBranchesAndComesBackWithThem() throws IOException {
        String text =
                "{system: earth-moon, families: [{name: lyapunov-l1, until: {orbits: 90}}, {name: lyapunov-l2, until: {orbits: 90}}], branches: {until: {orbits: 15}}}";
        Path campaign = Files.writeString(folder.resolve("c.yaml"), text);
        on("run", campaign).succeeded();
        String all = on("export").succeeded();

        assertThat(on("remove c --yes --family lyapunov-l1").succeeded()).contains("lyapunov-l1, lyapunov-l1.");
        assertThat(on("export").succeeded()).doesNotContain("lyapunov-l1").contains("lyapunov-l2.");
        on("run", campaign).succeeded();
        assertThat(on("export").succeeded()).isEqualTo(all);

        String branch = all.lines()
                .map(line -> line.split(",", -1)[1])
                .filter(name -> name.startsWith("lyapunov-l2."))
                .findFirst()
                .orElseThrow();
        on("remove c --yes --family " + branch).succeeded();
        on("run", Files.writeString(campaign, text.replace("90", "95"))).succeeded();
        assertThat(on("export").succeeded()).doesNotContain(branch).contains("lyapunov-l1.");
        on("backup", folder.resolve("copy.db")).succeeded();
    }

    @Test
    void aCampaignOfFormat1GoesAndLeavesTheOthersWhole() throws Exception {
        Files.move(Databases.fixture("format-1", folder), folder.resolve("c.db"));
        String hill = on("export --campaign hill").succeeded();

        assertThat(on("remove Moon --yes").err()).contains("did you mean 'moon'");
        on("remove moon --yes").succeeded();

        assertThat(on("status").succeeded()).doesNotContain("moon");
        assertThat(on("export --campaign hill").succeeded()).isEqualTo(hill);
        on("backup", folder.resolve("copy.db")).succeeded();
    }

    @Test
    void aCampaignIsRunningOnlyWhileSomebodyWorksOnIt() {
        try (Catalog catalog = Catalog.openOrCreate(folder.resolve("c.db").toString())) {
            catalog.campaigns().submit(CampaignFile.parse("text", "{system: earth-moon, families: [dro]}", "c"));
            assertThat(on("status").succeeded()).containsPattern("c +interrupted");
            assertThat(on("families").succeeded()).contains("c: interrupted");

            try (Attendance unused = catalog.store().attend("c")) {
                assertThat(on("status").succeeded()).containsPattern("c +running");
                assertThat(on("remove c --yes").err()).contains("is running");
            }
            Site.Holder coordinator = new Site.Holder("there:7355", 1);
            catalog.site().claim(coordinator);
            assertThat(on("status").succeeded()).containsPattern("c +running");
            catalog.site().release(coordinator);
        }
        on("remove c --yes").succeeded();
    }
}
