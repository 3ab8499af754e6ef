package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.matrizant.cli.Outcome.number;
import static org.matrizant.cli.PlotTest.curves;
import static org.matrizant.cli.PlotTest.elements;
import static org.matrizant.cli.PlotTest.inherited;
import static org.matrizant.cli.PlotTest.words;

import com.fasterxml.jackson.databind.JsonNode;
import io.prometheus.client.CollectorRegistry;
import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.coordinator.drawing.Curve;
import org.matrizant.coordinator.drawing.Drawing;
import org.matrizant.coordinator.drawing.Picked;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.protocol.Roster;
import org.w3c.dom.Element;

/** What is drawn of manifolds, connections and tori: in figures, and as the points that the explorer gets. */
class StructurePlotTest {
    private static final String MARKUP = "<b>&in";
    private static final String RED = "rgb(215,25,28)";
    private static final String BLUE = "rgb(0,114,178)";

    @TempDir
    static Path folder;

    private static Computed moon;
    private static Catalog catalog;
    private static WebServer server;
    private static Contract api;

    @BeforeAll
    static void compute() throws Exception {
        moon = Computed.of(folder, """
                name: moon
                system: earth-moon
                families:
                  - {name: lyapunov-l1, until: {jacobi: 3.12..}}
                  - {name: lyapunov-l2, until: {jacobi: 3.12..}}
                  - {name: halo-l1-north, until: {jacobi: 3.12..}}
                  - {name: halo-l2-north, until: {jacobi: 3.12..}}
                manifolds:
                  - {name: out, family: lyapunov-l1, at: {jacobi: 3.15}, kind: unstable, count: 20, until: {time: 7, section: "x = 1 - mu"}}
                  - {name: "%s", family: lyapunov-l2, at: {jacobi: 3.15}, kind: stable, side: minus, count: 12, until: {time: 3}}
                  - {name: none, family: lyapunov-l1, at: {jacobi: 3.5}, kind: unstable}
                connections:
                  - {name: r, from: lyapunov-l1, to: lyapunov-l2, jacobi: 3.145..3.155, levels: 2, section: "x = 1 - mu"}
                  - {name: t, from: halo-l1-north, to: halo-l2-north, jacobi: 3.13, section: "x = 1 - mu"}
                tori:
                  - {name: q, family: halo-l1-north, at: {jacobi: 3.15}, until: {tori: 4}}
                """.formatted(MARKUP));
        catalog = Catalog.open(moon.catalog().toString());
        server = new WebServer(
                new Endpoint("127.0.0.1", 0),
                new CollectorRegistry(),
                Optional::empty,
                new Api(() -> catalog, () -> Roster.EMPTY, new Access(null, true)));
        api = new Contract(server.url());
    }

    @AfterAll
    static void stop() {
        server.close();
        catalog.close();
    }

    private static Outcome tried(Computed computed, String options) {
        return Outcome.typed(
                "plot " + options, "--catalog", computed.catalog(), "--output", folder.resolve("figure.svg"));
    }

    private static Path plot(Computed computed, String options) {
        tried(computed, options).succeeded();
        return folder.resolve("figure.svg");
    }

    private static Stream<Element> in(String colour, List<Element> paths) {
        return paths.stream().filter(path -> inherited(path, "stroke").equals(colour));
    }

    private static JsonNode drawing(String query) throws Exception {
        return api.get("/api/drawing?campaign=moon&" + query);
    }

    private static Stream<JsonNode> with(String role, JsonNode drawing) {
        return drawing.get("curves")
                .valueStream()
                .filter(curve -> curve.get("role").asText().equals(role));
    }

    /** From a point to the nearest chord of some curves, in two of their components. */
    private static double distance(Stream<JsonNode> curves, int i, int j, double x, double y) {
        return curves.map(curve -> curve.get("points"))
                .flatMapToDouble(points -> IntStream.range(1, points.size())
                        .mapToDouble(k -> Line2D.ptSegDist(
                                points.get(k - 1).get(i).asDouble(),
                                points.get(k - 1).get(j).asDouble(),
                                points.get(k).get(i).asDouble(),
                                points.get(k).get(j).asDouble(),
                                x,
                                y)))
                .min()
                .orElseThrow();
    }

    @Test
    void conditionsPickTheTrajectoriesThatTheExportHas() throws Exception {
        int arriving =
                moon.rows("--manifold out --samples 1 --where end=section").size();

        Path svg = plot(moon, "--manifold out --where end=section --units km --origin secondary");

        assertThat(arriving).isBetween(5, 19);
        assertThat(in(RED, curves(svg))).hasSize(arriving);
        assertThat(words(svg))
                .contains("Moon", "L1", "x (km)", "unstable manifold of lyapunov-l1")
                .doesNotContain("Earth");
    }

    @Test
    void twoTubesHaveTheirColoursAndANameStaysText() throws Exception {
        Outcome outcome = tried(moon, "--manifold out --manifold " + MARKUP + " --orbits 7 --view 3d");

        assertThat(outcome.err()).contains("out: 7 of 40 trajectories are drawn");
        assertThat(words(folder.resolve("figure.svg"))).contains(MARKUP + ": stable manifold of lyapunov-l2");
        assertThat(in(RED, curves(folder.resolve("figure.svg")))).hasSize(7);
        assertThat(in(BLUE, curves(folder.resolve("figure.svg")))).hasSize(7);
    }

    @Test
    void aConditionOnTheStateTrimsATubeAndItsCuts() throws Exception {
        assertThat(words(plot(moon, "--manifold out --where x=0.8..0.9")))
                .contains("L1")
                .doesNotContain("Moon");
        int cuts = moon.rows("--manifold out --cuts --where y<-20000km").size();

        Path svg = plot(moon, "--manifold out --view cuts --where y<-20000km --where crossing=1 --x y_km");

        assertThat(words(svg)).contains("y (km)", "vy (nd)", "−30,000").doesNotContain("−10,000");
        assertThat(in(RED, elements(svg, "path"))
                        .mapToInt(path -> path.getAttribute("d").split("M", -1).length - 1)
                        .sum())
                .isEqualTo(cuts)
                .isGreaterThan(2);
    }

    @Test
    void amongKindsAConditionIsForThoseThatHaveItsColumn() throws Exception {
        Path svg = plot(moon, "--manifold out --connection t --where index=1 --where side=plus");

        assertThat(words(svg))
                .filteredOn(word -> word.contains("Δv"))
                .hasSize(3)
                .allMatch(word -> word.startsWith("1: "));
        assertThat(words(svg)).contains("out: unstable manifold of lyapunov-l1");
        assertThat(tried(moon, "--manifold out --connection t --where sid=plus").err())
                .contains("did you mean 'side'");
    }

    /** Its orbits lie between the levels, and so are stored nowhere. */
    @Test
    void aFollowedConnectionLiesOnBothItsCutsAndItsOrbitsAreTheFamilies() throws Exception {
        Map<String, String> row = moon.row("--connection r --where index=2");
        assertThat(number(row, "jacobi")).isStrictlyBetween(3.14501, 3.153);

        JsonNode cuts = drawing("kind=connection&name=r&index=2&cuts=true");
        JsonNode space = drawing("kind=connection&name=r&index=2");

        assertThat(cuts.get("plane")).hasToString("[\"y\",\"vy\"]");
        assertThat(with("crossing", cuts)).hasSize(1);
        for (String role : List.of("unstable", "stable")) {
            assertThat(distance(with(role, cuts), 1, 4, number(row, "y"), number(row, "vy")))
                    .isLessThan(1e-5);
        }
        assertThat(space.at("/values/duration").asDouble()).isEqualTo(number(row, "duration"));
        assertThat(moon.rows("--family lyapunov-l1 --family lyapunov-l2 --samples 9 --at jacobi=" + row.get("jacobi")))
                .hasSize(18)
                .allSatisfy(state -> assertThat(
                                distance(with("orbit", space), 0, 1, number(state, "x"), number(state, "y")))
                        .isLessThan(1e-4));
    }

    @Test
    void aTransferIsMarkedWithItsManoeuvreAndItsCutsCrossInPosition() throws Exception {
        String deltaV = String.format(
                Locale.ROOT, "0: Δv %.1f m/s", number(moon.row("--connection t --where index=0"), "delta_v_m_s"));

        assertThat(words(plot(moon, "--connection t"))).contains(deltaV, "z (nd)");
        assertThat(words(plot(moon, "--connection t --view cuts")))
                .contains(deltaV, "y (nd)", "z (nd)")
                .doesNotContain("vy (nd)");
    }

    @Test
    void aCharacteristicCurveHasItsFoldUnlessThatIsLeftOut() throws Exception {
        assertThat(words(plot(moon, "--connection r --view characteristic")))
                .contains("fold", "Jacobi constant (nd)", "3.152");
        assertThat(words(plot(moon, "--connection r --view characteristic --jacobi ..3.15 --y periapsis_km")))
                .contains("Periapsis (km)")
                .doesNotContain("fold");
        assertThat(words(plot(moon, "--torus q --view characteristic --title Tori")))
                .contains("Tori", "Rotation (rad)", "size (nd)");
    }

    @Test
    void theLargestTorusIsAMeshWithTheAmplitudeThatIsStored() throws Exception {
        Map<String, String> row = moon.row("--torus q --where index=3 --where node=0 --units km");

        JsonNode mesh = drawing("kind=torus&name=q&units=km");
        JsonNode circles = drawing("kind=torus&name=q&units=km&cuts=true&index=3");

        assertThat(mesh.at("/values/index").asInt()).isEqualTo(3);
        assertThat(with("strand", mesh)
                        .flatMap(curve -> curve.get("points").valueStream())
                        .mapToDouble(point -> point.get(2).asDouble())
                        .max()
                        .orElseThrow())
                .isCloseTo(number(row, "Az_km"), withinPercentage(0.2));
        assertThat(distance(with("circle", circles), 1, 2, number(row, "y_km"), number(row, "z_km")))
                .isLessThan(0.1);
        assertThat(in(BLUE, curves(plot(moon, "--torus q --view 3d"))).count()).isGreaterThan(40);
    }

    @Test
    void aDrawingThatRunsOutOfPointsOrStepsSaysSo() {
        Request all = new SelectionOptions().request(Viewpoint.STORED);
        Picked tube =
                Picked.named(Structure.called("manifold"), catalog, "out", all).get(0);
        Picked transfers =
                Picked.named(Structure.called("connection"), catalog, "t", all).get(0);

        Drawing few = Drawing.of(tube, new Drawing.Wanted(false, 0, 2000, 1));
        Drawing dotted = Drawing.of(transfers, new Drawing.Wanted(true, 0, 2000, 1));

        assertThat(few.notes()).singleElement().asString().contains("of 40 trajectories", "2000 points");
        assertThat(few.curves().stream().map(Curve::index))
                .as("both sides")
                .anyMatch(i -> i >= 20)
                .anyMatch(i -> i >= 0 && i < 20);
        assertThat(dotted.curves()).hasSize(4).allMatch(Curve::dots);
        assertThat(dotted.notes()).hasSize(2).allMatch(note -> note.contains("as dots"));
    }

    @Test
    void theSeparatricesOfATypedInSystemAreDrawnInItsOwnVariables() throws Exception {
        Computed well = Computed.of(folder, """
                system: {model: ode, equations: {q: p, p: "q - q^3 - c*p"}, parameters: {c: 0.1}}
                families: [{name: saddle, start: {steady: [0, 0]}, vary: {parameter: c, to: 0.2}}]
                manifolds: [{name: w, family: saddle, at: {c: 0.15}, kind: unstable, until: {section: "p = 0", crossings: 4}}]
                """);

        assertThat(in(RED, curves(plot(well, "--manifold w")))).hasSize(2);
        assertThat(words(plot(well, "--manifold w --view cuts"))).contains("q", "p");
        assertThat(tried(well, "--manifold w --units km").err()).contains("km and days need a named system");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --manifold none | is refused: in lyapunov-l1
            --manifold our | did you mean 'out'
            --manifold <b>&in --view cuts | has no section
            --manifold out --view characteristic | no characteristic curve
            --manifold out --view stability | is for families of orbits
            --manifold out --x y | --x and --y go with
            --manifold out --view cuts --x phase | the axes of cuts are variables
            --manifold out --frame inertial | rotating frame
            --manifold out --at jacobi=3.15 | are for orbits
            --manifold out --where sample=3 | pick them by time
            --manifold out --where x=5.. | nothing to draw that meets the conditions
            --torus q --where index=9 | with 4 tori
            --torus q --view characteristic --y z | many values
            --torus q --connection r --view characteristic | either connections or tori
            --connection r --view characteristic --y kind | holds text
            --view cuts | goes with --manifold
            """)
    void whatDoesNotApplyIsRefused(String options, String message) {
        Outcome outcome = tried(moon, options);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void theRoutesKeepToTheirDescription() throws Exception {
        assertThat(api.get("/api/structures?campaign=moon").get("structures")).hasSize(6);
        assertThat(api.get("/api/campaigns/moon").get("tasks")).isNotEmpty();
        assertThat(api.call(200, "DELETE", "/api/campaigns/moon?torus=q", "")
                        .get("results")
                        .asInt())
                .isEqualTo(4);
        assertThat(api.get("/api/export?manifold=out&cuts=true&format=json")).isNotEmpty();
        assertThat(with("unstable", drawing("kind=manifold&name=out&limit=5"))).hasSize(5);

        api.call(404, "GET", "/api/drawing?campaign=moon&kind=torus&name=q&index=4", "");
        api.call(400, "GET", "/api/drawing?campaign=moon&kind=manifold&name=none", "");
        api.call(400, "GET", "/api/drawing?campaign=moon&kind=tube&name=out", "");
        api.call(400, "GET", "/api/drawing?campaign=moon&kind=manifold&name=out&limit=201", "");
    }
}
