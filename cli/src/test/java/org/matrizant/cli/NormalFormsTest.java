package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.matrizant.cli.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole campaigns of systems whose orbits have closed forms. */
class NormalFormsTest {
    /** The unit circle, which drives whatever follows it. */
    private static final String DRIVEN = """
            system: {model: ode, parameters: {m: 0}, equations: {x: "x*(1-x^2-y^2)-y", y: "y*(1-x^2-y^2)+x", %s}}
            families: [{name: c, start: {state: [1, 0, %s], period: 6.28}, vary: {parameter: m, to: 1}}]
            """;

    @TempDir
    Path folder;

    private Path catalog() {
        return folder.resolve("catalog.db");
    }

    private String run(String campaign) throws IOException {
        return Outcome.of("run", Files.writeString(folder.resolve("c.yaml"), campaign), "--catalog", catalog())
                .succeeded();
    }

    private List<Map<String, String>> export(Object... options) {
        return Outcome.of(Stream.concat(Stream.of("export", "--catalog", catalog()), Stream.of(options))
                        .toArray())
                .rows();
    }

    private double[] column(String name, Object... options) {
        return export(options).stream()
                .mapToDouble(row -> number(row, name))
                .sorted()
                .toArray();
    }

    private void assertVerifies() {
        assertThat(Outcome.of("verify", "--catalog", catalog()).succeeded())
                .containsPattern("\n0 of \\d\\d+ orbits fail");
    }

    @Test
    void bothSidesOfATranscriticalBranchAreTracedThoughAllHaveOnePeriod() throws IOException {
        run(DRIVEN.formatted("u: \"u*(m-0.377)-u^2\"", "0") + "branches: {until: {orbits: 200}}");

        assertThat(column("u", "--at", "m=0.2")).containsExactly(new double[] {-0.177, 0}, within(1e-10));
        assertThat(column("u", "--at", "m=0.9")).containsExactly(new double[] {0, 0.523}, within(1e-10));
        assertThat(export("--family", "c.23b", "--multipliers"))
                .hasSize(200)
                .allSatisfy(
                        orbit -> assertThat(number(orbit, "exponent_1")).isCloseTo(-number(orbit, "u"), within(1e-7)));
    }

    @Test
    void aNarrowWindowOfToriAcrossAPlaneOfSymmetryIsFound() throws IOException {
        run(DRIVEN.formatted("u: \"(1e-5-(m-0.377)^2)*u-0.3*w\", w: \"(1e-5-(m-0.377)^2)*w+0.3*u\"", "0, 0"));

        assertThat(column("m", "--kind", "torus"))
                .containsExactly(new double[] {0.377 - Math.sqrt(1e-5), 0.377 + Math.sqrt(1e-5)}, within(1e-10));
        Path plot = folder.resolve("plot.svg");
        Outcome.of("plot", "--catalog", catalog(), "--family", "c", "--view", "stability", "--output", plot)
                .succeeded();
        assertThat(Files.readString(plot)).contains("largest nontrivial multipliers");
    }

    /** (r² − 2)² + m² = 1. */
    @Test
    void aLoopHasMembersOnItsLastStretchToo() throws IOException {
        run("""
                system: {model: ode, parameters: {m: 0},
                  equations: {x: "x*(1-m^2-(x^2+y^2-2)^2)/5-y", y: "y*(1-m^2-(x^2+y^2-2)^2)/5+x"}}
                families: [{name: c, start: {state: [1.732, 0], period: 6.28}, vary: {parameter: m, to: 3}}]
                """);

        for (double m : new double[] {-0.001, 0}) {
            assertThat(export("--at", "m=" + m).stream()
                            .mapToDouble(row -> Math.hypot(number(row, "x"), number(row, "y")))
                            .sorted()
                            .toArray())
                    .containsExactly(
                            new double[] {Math.sqrt(2 - Math.sqrt(1 - m * m)), Math.sqrt(2 + Math.sqrt(1 - m * m))},
                            within(1e-10));
        }
    }

    /** The trace vanishes where b² = (1 − 2a + √(1 − 8a))/2. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-7, 1e7})
    void selkovsCyclesEndOnTheirHopfPointInAnyUnits(double unit) throws IOException {
        String table = run("""
                system: {model: ode, parameters: {a: 0.1, b: 0.6, k: %s}, equations: {x: "-x+a*y+x^2*y/k^2", y: "b*k-a*y-x^2*y/k^2"}}
                families: [{name: c, start: {state: [%s, %s], period: 9.3}, vary: {parameter: b, to: 2}}]
                """.formatted(unit, 1.14 * unit, 0.81 * unit));

        double[] b = column("b");
        assertThat(table).contains("Hopf point");
        assertThat(b[b.length - 1]).isCloseTo(Math.sqrt((0.8 + Math.sqrt(0.2)) / 2), within(1e-8));
        assertVerifies();
    }

    @Test
    void aTinyWellEndsAtItsCentreAndAtItsSaddle() throws IOException {
        String table = run("""
                system: {model: ode, equations: {x: "v", v: "-x+1e5*x^2"}, integral: "v^2/2+x^2/2-1e5*x^3/3"}
                families: [{name: c, start: {state: [3e-6, 0], period: 6.5}}]
                """);

        assertThat(table).contains("homoclinic (to the saddle at 0.00001000", "equilibrium", "1.66667e-11");
        assertThat(column("period")[0]).isCloseTo(2 * Math.PI, within(1e-7));
        assertVerifies();
    }

    /** T = 2π/√(2(1 − E)). */
    @Test
    void morsesOrbitsEndWhereTheyOpenToInfinity() throws IOException {
        String table = run("""
                system: {model: ode, equations: {x: "v", v: "-2*(1-exp(-x))*exp(-x)"}, integral: "v^2/2+(1-exp(-x))^2"}
                families: [{name: c, start: {state: [0.5, 0]}}]
                """);

        assertThat(table).contains("it opens to infinity at jacobi 1.000000");
        assertThat(export())
                .hasSizeLessThan(1000)
                .allSatisfy(orbit -> assertThat(number(orbit, "period") * Math.sqrt(2 * (1 - number(orbit, "jacobi"))))
                        .isCloseTo(2 * Math.PI, within(1e-6)));
        assertVerifies();
    }
}
