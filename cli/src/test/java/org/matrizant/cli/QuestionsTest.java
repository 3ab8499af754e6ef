package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.matrizant.cli.Outcome.number;

import com.fasterxml.jackson.databind.JsonNode;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.matrizant.dynamics.model.NamedSystem;

/** Questions to a catalog of several systems, by command and by the API. */
class QuestionsTest {
    @TempDir
    static Path folder;

    private static Path file;
    private static Catalog catalog;
    private static WebServer server;
    private static Contract api;

    @BeforeAll
    static void compute() throws Exception {
        file = folder.resolve("c.db");
        Outcome.typed("run --system earth-moon --family L2+halo", "--catalog", file)
                .succeeded();
        Outcome.typed("run --system earth-moon --family dro --until period=..25d", "--catalog", file)
                .succeeded();
        // Its cycles are circles of the radius √mu, with the multiplier exp(−4π mu). Its w is the next system's
        // variable.
        run("hopf", """
                system: {model: ode, parameters: {mu: 0.25, w: 1}, equations: {x: mu*x - w*y - x*(x^2 + y^2), y: w*x + mu*y - y*(x^2 + y^2)}}
                families: [{name: cycle, start: {state: [0.5, 0], period: 2*pi}, vary: {parameter: mu, to: 1}}]
                """);
        run("swing", """
                system: {model: ode, equations: {q: w, w: -sin(q)}, integral: w^2/2 - cos(q)}
                families: [{name: swings, start: {equilibrium: [0, 0]}, until: {orbits: 5}}]
                """);
        catalog = Catalog.open(file.toString());
        server = new WebServer(
                new Endpoint("127.0.0.1", 0),
                new CollectorRegistry(),
                Optional::empty,
                new Api(() -> catalog, null, new Access(null, true)));
        api = new Contract(server.url());
    }

    private static void run(String name, String campaign) throws IOException {
        Outcome.of("run", Files.writeString(folder.resolve(name + ".yaml"), campaign), "--catalog", file)
                .succeeded();
    }

    @AfterAll
    static void stop() {
        server.close();
        catalog.close();
    }

    private static Outcome export(String options) {
        return Outcome.typed("export " + options, "--catalog", file);
    }

    @Test
    void orbitExportAndTheApiGiveTheSameBytes() throws Exception {
        String options =
                "--system Earth-Moon --family L2+halo --at perilune=3300km --at Az=20000km --where period=..20d --origin primary --frame inertial --phase apoapsis --eigenvectors --units km";
        String exported = export(options).succeeded();

        assertThat(exported.lines()).hasSize(7);
        assertThat(export(options).err()).contains("2 of the 6 orbits pass below a surface");
        assertThat(Outcome.typed("orbit --format csv " + options).succeeded()).isEqualTo(exported);
        assertThat(api.get("/api/export?"
                                + options.replace("vectors", "vectors true")
                                        .replaceAll("--(\\w+) (\\S+) ?", "$1=$2&")
                                        .replaceFirst("&$", ""))
                        .asText())
                .isEqualTo(exported);
    }

    @Test
    void aBareJacobiConstantInKmKeepsItsMeaningAndIsWarnedOf() throws Exception {
        Outcome bare = export("--family dro --units km --at jacobi=2.93 --columns perilune");
        Outcome said = export("--family dro --units km --at jacobi=2.93nd --columns perilune");

        assertThat(number(bare.rows().get(0), "perilune_km")).isCloseTo(134_934, within(1.0));
        assertThat(number(said.rows().get(0), "perilune_km")).isCloseTo(70_045, within(1.0));
        assertThat(bare.err()).contains("Warning", "2.93nd");
        assertThat(said.err()).doesNotContain("Warning").contains("389703.265 km", "earth-moon-384400");
        assertThat(Launched.get(server.url() + "/api/export?family=dro&units=km&jacobi=2.9..3")
                        .headers()
                        .allValues("Matrizant-Note"))
                .anyMatch(note -> note.contains("2.9nd"))
                .anyMatch(note -> note.contains("389703.265 km"));
    }

    @Test
    void aCampaignWithNoUnitsIsLeftOutAndNamed() {
        Outcome outcome = export("--units km");

        assertThat(outcome.succeeded())
                .isEqualTo(export("--units km --campaign earth-moon").succeeded());
        assertThat(outcome.err()).contains("'hopf' is left out", "'swing' is left out");
        assertThat(export("--units km --family cycle").err()).contains("need a named system");
        assertThat(export("--system earth-moon-384400").err()).contains("The campaigns are of: earth-moon, equations");
        assertThat(export("--family cycle,DRO --at index=1 --columns family").succeeded())
                .isEqualTo("family\ndro\ncycle\n");
    }

    @Test
    void aValueThatIsReachedAndLeftWithinOneStepHasBothMembers() throws Exception {
        double stored = export("--family halo-l2-north --columns Az").rows().stream()
                .mapToDouble(row -> number(row, "Az"))
                .max()
                .orElseThrow();
        String at = "Az=" + (stored + 1e-10);

        List<Map<String, String>> members =
                export("--family halo-l2-north --at " + at).rows();

        assertThat(members)
                .hasSize(2)
                .allSatisfy(row -> assertThat(number(row, "z")).isCloseTo(stored + 1e-10, within(1e-14)));
        assertThat(members.get(0).get("index")).isEqualTo(members.get(1).get("index"));
        assertThat(number(members.get(0), "period")).isGreaterThan(number(members.get(1), "period") + 1e-6);
        assertThat(api.get("/api/orbits?family=halo-l2-north&limit=1&at=" + at).get("orbits"))
                .hasSize(2);
        assertThat(export("--family halo-l2-north --at Az=" + stored).rows())
                .as("the stored orbit and its twin")
                .hasSize(2);
        String fold = export("--family halo-l2-north --kind fold").rows().get(0).get("jacobi");
        assertThat(export("--family halo-l2-north --at jacobi=" + fold).rows())
                .as("the extreme itself")
                .hasSize(1);
    }

    /** Among them the family's first step, a state, and the narrow band between two period doublings. */
    @ParameterizedTest
    @CsvSource({
        "Az_km, 2, 1",
        "apolune_km, 80000, 2",
        "stability, 1.001, 3",
        "stability_k2, -2.00001, 4",
        "vy, -0.1, 1",
        "stability_k1, 100, 1",
        "exponent_1, 1, 1"
    })
    void anyColumnHasItsMembers(String column, double value, int count) {
        assertThat(export("--family halo-l2-south --where impact=0 --at " + column + "=" + value)
                        .rows())
                .hasSize(count)
                .allSatisfy(row -> assertThat(number(row, column)).isCloseTo(value, withinPercentage(1e-7)));
    }

    @Test
    void aLimitCycleHasItsAmplitudeAndItsEigenvectorsInClosedForm() {
        Map<String, String> row = export("--family cycle --at Ax=0.8 --phase 0.37 --eigenvectors")
                .rows()
                .get(0);

        assertThat(number(row, "mu")).isCloseTo(0.64, within(1e-12));
        assertThat(number(row, "multiplier_2_re")).isCloseTo(Math.exp(-4 * Math.PI * 0.64), withinPercentage(1e-6));
        assertThat(Math.abs(number(row, "eigenvector_2_x_re") * number(row, "x")
                        + number(row, "eigenvector_2_y_re") * number(row, "y")))
                .as("radial")
                .isCloseTo(0.8, within(1e-9));
    }

    @Test
    void aParameterOfOneSystemAndAVariableOfAnotherShareAColumn() {
        assertThat(export("--where index=1 --campaign hopf --campaign swing")
                        .succeeded()
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .split(",", -1))
                .doesNotHaveDuplicates();
        assertThat(export("--where index=1 --where w=1 --columns family").succeeded())
                .isEqualTo("family\ncycle\n");
    }

    @Test
    void aFileAppearsWholeAndNeverInPlaceOfACatalog() throws IOException {
        Path json = folder.resolve("out.json");

        Outcome.typed("export --kind fold", "--catalog", file, "--output", json).succeeded();
        assertThat(Outcome.typed("export --family none", "--catalog", file, "--output", json)
                        .status())
                .isEqualTo(2);

        assertThat(Files.readString(json))
                .isEqualTo(export("--kind fold --format json").succeeded());
        assertThat(Outcome.typed("export --format csv", "--catalog", file, "--output", file)
                        .err())
                .contains("this is a database");
    }

    @Test
    void jplsRouteLeavesOutDeepPassesUnlessAsked() throws Exception {
        String halos = "/periodic_orbits.api?sys=earth-moon&family=halo&libr=2&branch=S";
        List<Map<String, String>> usable =
                export("--family halo-l2-south --where perilune=1737.1/60km..").rows();

        JsonNode answer = api.get(halos);

        assertThat(answer.get("data")).hasSize(usable.size());
        assertThat(answer.at("/limits/period/0").asDouble())
                .isEqualTo(usable.stream()
                        .mapToDouble(row -> number(row, "period"))
                        .min()
                        .orElseThrow());
        assertThat(answer.get("omitted").asText()).contains("deep=true");
        assertThat(api.get(halos + "&deep=true").get("data"))
                .hasSize(export("--family halo-l2-south").rows().size())
                .hasSizeGreaterThan(usable.size() + 50);
        assertThat(api.get(halos + "&periodmax=156h").get("data"))
                .isNotEmpty()
                .isEqualTo(api.get(halos + "&periodmax=6.5&periodunits=d").get("data"));
        assertThat(api.get(halos.replace("libr=2", "libr=1")).get("warning").asText())
                .contains("matrizant run --system earth-moon --family halo-l1-south");
    }

    @Test
    void theExplorersOrbitNamesTheBodies() throws Exception {
        assertThat(api.get("/api/orbit?campaign=earth-moon&family=nrho&at=perilune=3300km")
                        .get("bodies")
                        .findValuesAsText("label"))
                .containsExactly("Earth", "Moon");
        api.call(409, "DELETE", "/api/campaigns/hopf?yes=true", "");
    }

    @Test
    void theLibraryGivesTheSameMember() {
        Family halos = Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn("halo-l2-south"));

        assertThat(org.matrizant.catalog.export.Level.parse("perilune=3300km").members(halos))
                .extracting(Orbit::period)
                .containsExactly(number(
                        export("--family nrho --at perilune=3300km").rows().get(0), "period"));
    }
}
