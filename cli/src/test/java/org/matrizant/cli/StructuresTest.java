package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.matrizant.cli.Outcome.number;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.matrizant.coordinator.work.structure.StructureView;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.Scale;

class StructuresTest {
    private static final String SMALL =
            "name: c\nsystem: earth-moon\nfamilies: [{name: lyapunov-l1, until: {jacobi: 3.14..}}]\n";

    @TempDir
    static Path folder;

    private static Computed example;

    @BeforeAll
    static void compute() throws IOException {
        example = Computed.of(folder, Files.readString(Launched.HOME.resolve("examples/structures.yaml")));
    }

    private static Outcome run(String catalog, String campaign) throws IOException {
        return Outcome.of(
                "run",
                Files.writeString(folder.resolve(catalog + ".yaml"), campaign),
                "--catalog",
                folder.resolve(catalog));
    }

    private static Outcome in(String catalog, String command) {
        return Outcome.typed(command, "--catalog", folder.resolve(catalog));
    }

    @Test
    void theRunAndTheListingTellHowEachHasEnded() {
        assertThat(Outcome.of("structures", "--catalog", example.catalog()).succeeded())
                .isSubstringOf(example.table())
                .containsPattern("tube +done +400 trajectories +ended by time 200, section 133, surface 67")
                .containsPattern("l1-l2 +done +2 connections")
                .containsPattern("transfer +done +2 transfers")
                .contains(
                        "in 1 branch", "runs from jacobi 3.14 through a fold at 3.152006", "ended by limit (30 tori)");
    }

    @Test
    void aManifoldIsExportedAsTrajectoriesOrAsCuts() {
        List<Map<String, String>> ends =
                example.rows("--manifold tube --samples 2 --where end=section --where sample=1");
        List<Map<String, String>> cuts = example.rows("--manifold tube --cuts");
        assertThat(cuts)
                .hasSize(133)
                .allSatisfy(cut -> assertThat(number(cut, "x")).isCloseTo(1 - number(cut, "mu"), within(1e-14)));
        assertThat(cuts)
                .extracting(cut -> cut.get("trajectory") + cut.get("vy"))
                .isEqualTo(ends.stream()
                        .map(end -> end.get("trajectory") + end.get("vy"))
                        .toList());
        assertThat(example.values("--manifold tube --columns jacobi", "jacobi"))
                .hasSize(40_000)
                .satisfies(all -> assertThat(Arrays.stream(all)
                                .map(c -> Math.abs(c - 3.15))
                                .max()
                                .orElseThrow())
                        .isLessThan(1e-12));
    }

    @Test
    void aTrajectoryInKilometresAndInertialAxesFollowsNewtonsLaw() {
        Scale scale = NamedSystem.EARTH_MOON.scale();
        String options = "--manifold tube --where trajectory=3 --samples 3 --units km --origin secondary";
        List<Map<String, String>> rotating = example.rows(options);
        double seconds = 86_400 * number(rotating.get(2), "time_days");
        Flight flight = new Flight(
                Flight.Bodies.of(NamedSystem.EARTH_MOON.mu(), scale.length(), scale.time()),
                Flight.state(rotating.get(0), "%s_km", "%s_km_s"),
                seconds);
        assertThat(Flight.distance(flight.inertial(seconds)
                        .minus(Flight.state(
                                example.rows(options + " --frame inertial").get(2), "%s_km", "%s_km_s"))))
                .isLessThan(0.01);
    }

    @Test
    void connectionsHaveTheirStatesOnTheSection() {
        assertThat(example.values("--connection l1-l2", "y"))
                .containsExactly(new double[] {-0.0786342, -0.0491914}, within(6e-8));
        assertThat(number(example.row("--connection born --where kind=fold"), "jacobi"))
                .isEqualTo(Arrays.stream(example.values("--connection born", "jacobi"))
                        .max()
                        .orElseThrow());
        assertThat(Arrays.stream(example.values("--connection born --where jacobi=3.149999..3.150001", "y"))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-0.0786342, -0.0491914}, within(6e-8));
        assertThat(example.values("--connection l1-l2 --where index=0 --samples 50", "time"))
                .hasSize(50)
                .isSorted()
                .contains(0.0);
    }

    @Test
    void aTransferHasItsManoeuvreInMetresASecond() {
        Map<String, String> cheapest = example.row("--connection transfer --units km --where index=0");
        assertThat(number(cheapest, "delta_v_m_s"))
                .isCloseTo(
                        1000
                                * State.of(3, i -> number(cheapest, "dv" + "xyz".charAt(i) + "_km_s"))
                                        .norm(),
                        within(1e-6))
                .isLessThan(number(example.row("--connection transfer --where index=1"), "delta_v_m_s"));
    }

    @Test
    void toriHaveALineForEachNode() {
        assertThat(Outcome.of("export", "--torus", "quasi-halo", "--catalog", example.catalog())
                        .succeeded())
                .startsWith("index,node,jacobi,period,rotation,x,y,z,vx,vy,vz,");
        List<Map<String, String>> last = example.rows("--torus quasi-halo --where index=29");
        assertThat(last).hasSize(Integer.parseInt(last.get(0).get("nodes")));
        // The mean of the nodes stays under the rotation.
        double[] starts = example.values("--torus quasi-halo --where index=29", "z");
        double[] ends = example.values("--torus quasi-halo --where index=29 --samples 2 --where time>1", "z");
        assertThat(Arrays.stream(ends).sum()).isCloseTo(Arrays.stream(starts).sum(), within(1e-8));
        assertThat(ends[0]).isNotCloseTo(starts[0], within(1e-5));
    }

    @Test
    void theServerGivesTheSameTableAndJsonTheSameNumbers() throws Exception {
        try (Catalog catalog = Catalog.open(example.catalog().toString());
                WebServer server = new WebServer(
                        new Endpoint("127.0.0.1", 0),
                        new CollectorRegistry(),
                        Optional::empty,
                        new Api(() -> catalog, null, new Access(null, true)))) {
            assertThat(Launched.get(server.url() + "/api/export?manifold=tube&cuts=true")
                            .body())
                    .isEqualTo(Outcome.of("export", "--manifold", "tube", "--cuts", "--catalog", example.catalog())
                            .succeeded());
            assertThat(new ObjectMapper()
                            .readTree(Launched.get(server.url() + "/api/export?connection=l1-l2&format=json")
                                    .body())
                            .at("/1/y")
                            .asDouble())
                    .isEqualTo(example.values("--connection l1-l2", "y")[1]);
            assertThat(new ApiClient(server.url(), null).structures("structures"))
                    .extracting(StructureView::name)
                    .contains("tube", "born", "quasi-halo");
            assertThat(Launched.get(server.url() + "/api/export?torus=none").statusCode())
                    .isEqualTo(404);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--manifold tub|did you mean 'tube'", "--torus quasi-halo --cuts|only a manifold has cuts",
                        "--cuts|goes with --manifold",
                "--manifold tube --torus quasi-halo|give one of", "--manifold tube --family dro|are for orbits",
                        "--manifold tube --format jpl-csv|hold periodic orbits",
                "--manifold tube --columns y,nothing|unknown column",
                        "--torus quasi-halo --samples 100000|at most 20000000", "--manifold tube --phase 0.5|a phase"
            })
    void whatCannotBeExportedIsRefusedBeforeAnyLine(String options, String message) {
        Outcome outcome = Outcome.typed("export " + options, "--catalog", example.catalog());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void aRefusalFailsTheRunAndCanBeMendedUnderTheSameName() throws IOException {
        String tori = SMALL + "tori: [{name: q, family: lyapunov-l1, at: {jacobi: [%s]}, until: {tori: %d}}]";
        Outcome refused = run("mended", tori.formatted("3.15", 2));
        assertThat(refused.status()).isOne();
        assertThat(refused.err()).contains("tori q", "no centre pair");
        assertThat(in("mended", "export --torus q").err()).contains("is refused", "no centre pair");
        assertThat(run("mended", tori.formatted("3.5", 2)).err())
                .contains("no orbit matches; jacobi runs from", "its 'until' may widen");

        assertThat(run("mended", tori.formatted("3.15, 3.18, 3.185, 4", 2)).succeeded())
                .contains("4 tori of 2 members", "left out: lyapunov-l1 at jacobi 3.15", "no member had jacobi=4");
        assertThat(run("mended", tori.formatted("3.18", 3)).err()).contains("has results", "remove this one alone");
        assertThat(in("mended", "remove c --torus q").err()).contains("without --yes", "4 results of tori: q");
        in("mended", "remove c --torus q --yes").succeeded();
        assertThat(run("mended", tori.formatted("3.18", 3)).succeeded()).contains("3 tori");
    }

    @Test
    void aManifoldThatMayNotBeWhatWasMeantHasANote() throws IOException {
        String campaign = """
                system: earth-moon
                families: [{name: halo-l1-north, until: {jacobi: 2.9..}}]
                manifolds:
                  - {name: twice, family: halo-l1-north, at: {period: 2.76}, kind: stable, count: 3, until: {time: 1}}
                  - {name: on, family: halo-l1-north, at: {index: 9}, kind: stable, count: 3, until: {section: y = 0}}
                  - {name: far, family: halo-l1-north, at: {index: 9}, kind: stable, count: 3, until: {section: x = 384400}}
                """;

        assertThat(run("noted", campaign).succeeded())
                .containsPattern(
                        "'where' picks among the members: 1 is halo-l1-north at jacobi 3\\.\\d+, period 2.76; 2 is")
                .containsOnlyOnce("the first cuts lie on the orbit")
                .containsOnlyOnce("none crosses the section")
                .containsPattern("far +done +6 trajectories with no cut");
        assertThat(run("km", campaign.replace("384400", "384400km")).err())
                .contains("a section is in normalised units");
        assertThat(run("top", campaign.replace("until: {time: 1}", "time: 1")).err())
                .contains("under 'until'");
    }

    @Test
    void aSweepIsExportedUnderOneNameAndPartsAreNumberedThrough() throws IOException {
        run(
                        "swept",
                        SMALL
                                + "sweep: {mu: [0.01, 0.012]}\nmanifolds: [{name: m, family: lyapunov-l1, at: {index: 3}, kind: stable, count: 1100, until: {time: 1}}]")
                .succeeded();
        List<Map<String, String>> rows =
                in("swept", "export --manifold m --samples 1").rows();
        assertThat(rows)
                .extracting(row -> row.get("mu"))
                .containsOnly("0.01", "0.012")
                .hasSize(4400);
        assertThat(rows.subList(0, 2200))
                .extracting(row -> row.get("trajectory"))
                .isEqualTo(IntStream.range(0, 2200).mapToObj(String::valueOf).toList());
        assertThat(rows).extracting(row -> row.get("x")).doesNotHaveDuplicates();
    }

    @Test
    void aTypedInSystemKeepsItsOwnNames() throws IOException {
        run("typed", """
                system: {model: ode, equations: {side: phase, phase: side - a*side^3}, parameters: {a: 1}}
                families: [{name: saddle, start: {steady: [0, 0]}, vary: {parameter: a, to: 3}}]
                manifolds: [{name: m, family: saddle, at: {a: 2}, kind: unstable, until: {section: phase = 0}}]
                """).succeeded();
        assertThat(in("typed", "export --manifold m --cuts").rows())
                .extracting(row -> Math.round(1e9 * number(row, "side")), row -> row.get("side_"), row -> row.get("a"))
                .containsExactly(tuple(1_000_000_000L, "plus", "2.0"), tuple(-1_000_000_000L, "minus", "2.0"));
    }
}
