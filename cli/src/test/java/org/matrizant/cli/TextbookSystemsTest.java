package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.matrizant.cli.Outcome.number;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Textbook systems against their values from SciPy, a closed form or the literature. */
class TextbookSystemsTest {
    @TempDir
    Path folder;

    private Path catalog;
    private String table;
    private List<Map<String, String>> orbits;

    /** Runs a campaign, and holds all its labels to its multipliers. */
    private void run(String name) throws IOException {
        Path file = folder.resolve(name + ".yaml");
        try (InputStream in = getClass().getResourceAsStream("/cases/campaigns/" + name + ".yaml")) {
            Files.copy(in, file);
        }
        catalog = folder.resolve("catalog.db");
        table = Outcome.of("run", file, "--catalog", catalog).succeeded();
        orbits = Outcome.of("export", "--catalog", catalog, "--multipliers").rows();
        orbits.forEach(TextbookSystemsTest::assertMeetsItsCondition);
        for (int i = 1; i < orbits.size(); i++) {
            Map<String, String> a = orbits.get(i - 1);
            Map<String, String> b = orbits.get(i);
            if (a.get("family").equals(b.get("family"))
                    && a.get("kind").equals("regular")
                    && b.get("kind").equals("regular")) {
                // One that is unstable beyond doubt at either orbit is not stable at the other.
                assertThat(unstable(a, 1e-3)).as("%s", b).isLessThanOrEqualTo(unstable(b, 0));
                assertThat(unstable(b, 1e-3)).as("%s", b).isLessThanOrEqualTo(unstable(a, 0));
            }
        }
    }

    private static List<Complex> multipliers(Map<String, String> orbit) {
        return IntStream.rangeClosed(1, 24)
                .filter(i -> !orbit.getOrDefault("exponent_" + i, "").isEmpty())
                .mapToObj(i ->
                        new Complex(number(orbit, "multiplier_" + i + "_re"), number(orbit, "multiplier_" + i + "_im")))
                .toList();
    }

    private static long unstable(Map<String, String> orbit, double margin) {
        return multipliers(orbit).stream()
                .filter(multiplier -> multiplier.norm() > 1 + margin)
                .count();
    }

    private static void assertMeetsItsCondition(Map<String, String> orbit) {
        int trivial = orbit.get("jacobi").isEmpty() ? 1 : 2;
        // A pair leaves ±1 as the square root of the miss in its index.
        double near = trivial == 1 ? 1e-4 : 1e-3;
        List<Complex> all = multipliers(orbit);
        switch (orbit.get("kind")) {
            case "fold", "branch" ->
                assertThat(all.stream().filter(one -> one.subtract(1).norm() < near))
                        .as("%s", orbit)
                        .hasSizeGreaterThan(trivial);
            case "period-doubling" ->
                assertThat(all).as("%s", orbit).anyMatch(one -> one.add(1).norm() < near);
            case "torus" ->
                assertThat(all)
                        .as("%s", orbit)
                        .anyMatch(one -> one.getImaginary() > 0 && Math.abs(one.norm() - 1) < 1e-4);
            default -> assertThat(orbit.get("stability_error")).isNotEmpty();
        }
    }

    private List<Map<String, String>> of(String family) {
        return orbits.stream()
                .filter(orbit -> orbit.get("family").equals(family))
                .toList();
    }

    private double last(String family, String column) {
        return number(of(family).get(of(family).size() - 1), column);
    }

    private double[] places(String kind, String column) {
        return orbits.stream()
                .filter(orbit -> orbit.get("kind").equals(kind))
                .mapToDouble(orbit -> number(orbit, column))
                .toArray();
    }

    private String line(String family) {
        return table.lines()
                .filter(line -> line.strip().startsWith(family + " "))
                .findFirst()
                .orElseThrow();
    }

    private void assertVerifies() {
        assertThat(Outcome.of("verify", "--catalog", catalog, "--every", 3).succeeded())
                .containsPattern("\n0 of \\d+ orbits fail \\(0 beyond");
    }

    @ParameterizedTest
    @CsvSource({"brusselator, down, b, 2, 6.283185307180", "lorenz, up, r, 24.736842105263, 0.6528303476205"})
    void aFamilyEndsOnItsHopfPointWithNoFold(String name, String family, String parameter, double hopf, double period)
            throws IOException {
        run(name);

        assertThat(line(family)).contains("equilibrium (", "Hopf point");
        assertThat(last(family, parameter)).isCloseTo(hopf, within(1e-8));
        assertThat(last(family, "period")).isCloseTo(period, within(1e-8));
        assertThat(orbits)
                .hasSizeLessThan(70)
                .allMatch(orbit -> orbit.get("kind").equals("regular"));
        assertVerifies();
    }

    @Test
    void theReactorRunsFromAHomoclinicOrbitToAHopfPoint() throws IOException {
        run("reactor");

        assertThat(last("up", "p")).isCloseTo(0.130900, within(1e-6));
        assertThat(of("up")).hasSizeLessThan(200);
        assertThat(places("fold", "p")).isEmpty();
        assertThat(line("down")).contains("homoclinic");
    }

    @Test
    void morrisAndLecarsCyclesPassBothFolds() throws IOException {
        run("morris-lecar");

        assertThat(places("fold", "I")).hasSize(2);
        assertThat(places("fold", "I")[0]).isCloseTo(88.29325, within(1e-5));
        assertThat(places("fold", "I")[1]).isBetween(216.899, 216.905);
        assertThat(last("down", "I")).isCloseTo(93.86, within(0.005));
        assertThat(last("up", "I")).isCloseTo(212.02, within(0.005));
        assertVerifies();
    }

    @Test
    void hodgkinAndHuxleysCyclesRunFromOneHopfPointToTheOther() throws IOException {
        run("hodgkin-huxley");

        assertThat(places("fold", "I")).containsExactly(new double[] {6.26, 7.92, 7.85}, within(0.005));
        assertThat(last("down", "I")).isCloseTo(9.78, within(0.005));
        assertThat(last("up", "I")).isCloseTo(154.5, within(0.05));
        // By DOP853 at 3e-14, twenty spikes after the start. The fourth interval is still 17.15060814.
        Map.of(7, 17.1506081837, 50, 8.5446046330)
                .forEach((current, period) -> assertThat(number(
                                Outcome.of("export", "--catalog", catalog, "--at", "I=" + current)
                                        .rows()
                                        .get(0),
                                "period"))
                        .isCloseTo(period, within(1e-9)));
        assertVerifies();
    }

    @Test
    void aDoubleMultiplierIsABranchPoint() throws IOException {
        run("three-oscillators");

        assertThat(places("branch", "k")).containsExactly(new double[] {0.130273178, 0}, within(1e-9));
    }

    @Test
    void soAreTwoEqualPairs() throws IOException {
        run("double-crossing");

        assertThat(places("branch", "jacobi")).containsExactly(new double[] {0.941314, 0.331096}, within(1e-6));
        assertThat(places("krein", "jacobi")).isEmpty();
    }

    @Test
    void bothFamiliesOfTheDoubleWellEndAtItsSaddle() throws IOException {
        run("double-well");

        for (String family : List.of("in", "out")) {
            assertThat(line(family))
                    .contains("homoclinic (to the saddle at 0.0000, 0.0000")
                    .doesNotContain("joined");
            assertThat(last(family, "jacobi")).isCloseTo(0, within(1e-8));
        }
    }

    @Test
    void theButterfliesOfATinyBodyGoOn() throws IOException {
        run("tiny-butterfly");

        assertThat(last("butterfly-north", "period")).isGreaterThan(12.54);
        assertThat(line("butterfly-north")).containsOnlyOnce("joined");
    }

    @Test
    void aLimitOnOrbitsIsTheOneThatWasTyped() throws IOException {
        run("ten-thousand");

        assertThat(of("n10000")).hasSize(10_000);
        assertThat(of("n9999")).hasSize(9_999);
        assertThat(of("dflt")).hasSize(795);
    }

    @Test
    void rosslersSmallMultiplierHasItsDigits() throws IOException {
        run("rossler");

        assertThat(Arrays.copyOf(places("period-doubling", "c"), 3))
                .containsExactly(new double[] {2.8324450279, 3.8373581684, 4.1242147321}, within(1e-9));
        assertThat(places("period-doubling", "stability_k2")[2]).isCloseTo(-7.55e37, withinPercentage(0.1));
        assertThat(places("period-doubling", "multiplier_3_re")[2]).isCloseTo(-1 / 7.55e37, withinPercentage(0.1));
    }

    /** Towards Shilnikov's orbit each doubling is steeper than the last, until rounding hides them. */
    @Test
    void theCircuitsBifurcationsAreConfirmedOrSaidToBeUnlocated() throws IOException {
        run("circuit");

        assertThat(places("period-doubling", "period")).hasSizeGreaterThan(20);
        assertThat(Arrays.stream(places("period-doubling", "period")))
                .anyMatch(period -> Math.abs(period - 47.59156) < 1e-4);
        String family = orbits.stream()
                .filter(orbit -> orbit.get("kind").equals("unlocated"))
                .findFirst()
                .orElseThrow()
                .get("family");
        assertThat(Outcome.of("families", "--catalog", catalog).succeeded())
                .containsPattern(family + ": \\d+ bifurcations? could not be located");
        assertThat(orbits)
                .filteredOn(orbit -> number(orbit, "stability_error") >= 0.1)
                .isNotEmpty()
                .allMatch(orbit -> orbit.get("stability").isEmpty()
                        && orbit.get("stability_k1").isEmpty());
    }

    @Test
    void everyOrbitOfLotkaAndVolterraCloses() throws IOException {
        run("lotka-volterra");

        assertThat(orbits).allMatch(orbit -> number(orbit, "residual") < 1e-12);
        assertThat(last("eq", "jacobi")).isGreaterThan(29.6);
        assertVerifies();
    }

    @ParameterizedTest
    @CsvSource({"figure-eight, eight", "euler-top, st"})
    void furtherIntegralsAreNamed(String name, String family) throws IOException {
        run(name);

        assertThat(line(family)).contains("stalled (the system has further integrals");
        assertThat(orbits).hasSize(1);
    }

    /** Its exponent is the mean of e(1 − x²), which on the slow branches comes to −e(1.5 + 2 ln 2)/(3 − 2 ln 2). */
    @Test
    void aStiffCycleIsFound() throws IOException {
        run("stiff");

        assertThat(last("a", "period")).isCloseTo(1614.4, within(0.01));
        assertThat(last("a", "exponent_2"))
                .isCloseTo(-1000 * (1.5 + 2 * Math.log(2)) / (3 - 2 * Math.log(2)), withinPercentage(0.2));
    }
}
