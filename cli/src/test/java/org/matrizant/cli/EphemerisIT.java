package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matrizant.cli.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trajectories in JPL's DE440, held against SciPy, jplephem and NASA's reference for the Gateway. */
@Tag("external")
class EphemerisIT {
    private static final Path PLANETS = Launched.SHARED.resolve("reference/kernels/de440s_2025_excerpt.bsp");
    private static final Path DECADES = Launched.SHARED.resolve("reference/kernels/de440s_moon_2000_2030_excerpt.bsp");

    /** Debian's modules are this interpreter's. */
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    static Path folder;

    private static Computed moon;
    private static Computed sun;

    @BeforeAll
    static void compute() throws IOException {
        moon = Computed.of(folder, """
                system: earth-moon-384400
                families:
                  - {name: halo-l2-south, until: {period: 6d..}}
                  - {name: halo-l1-north, until: {jacobi: 3.1..}}
                  - {name: dro, until: {period: ..15d}}
                trajectories:
                  - {name: nrho, family: halo-l2-south, at: {period: 6.5624d}, epoch: 2025-01-01T00:00:00, revolutions: 56, kernel: "%s"}
                  - {name: long, family: halo-l2-south, at: {period: 6.5624d}, epoch: 2010-01-01, duration: 15y, kernel: &decades "%s"}
                  - {name: l1, family: halo-l1-north, at: {Az: 30000km}, epoch: &epochs {from: 2001-02-03, to: 2028-07-01, count: 8}, revolutions: 12, kernel: *decades}
                  - {name: l2, family: halo-l2-south, at: {Az: 30000km}, epoch: *epochs, revolutions: 12, kernel: *decades}
                  - {name: dro, family: dro, at: {period: 13.66d}, epoch: *epochs, revolutions: 12, kernel: *decades, center: earth}
                """.formatted(PLANETS, DECADES));
        sun = Computed.of(folder, """
                system: sun-earth
                families: [{name: halo-l2-north, until: {orbits: 100}}]
                trajectories:
                  - {name: l2, family: halo-l2-north, at: {Az: 400000km}, epoch: [2003-01-01, 2021-12-25T12:20Z], duration: 5y, kernel: "%s"}
                """.formatted(DECADES));
    }

    private static Path exported(Computed computed, String options, String name) {
        Path file = folder.resolve(name);
        Outcome.typed("export --trajectory " + options, "--catalog", computed.catalog(), "--output", file)
                .succeeded();
        return file;
    }

    private static void isBallistic(Path oem, Path kernel) throws IOException, InterruptedException {
        assertThat(Launched.tool(folder, PYTHON, Launched.SHARED.resolve("tools/check_ephemeris.py"), oem, kernel)
                        .succeeded())
                .contains("arcs misses by");
    }

    @Test
    void aYearOfTheNrhoIsBallistic() throws Exception {
        isBallistic(exported(moon, "nrho", "year.oem"), PLANETS);
    }

    /** Lee (2019) has 6.26 to 6.76 days, and 3,196 to 3,557 km. */
    @ParameterizedTest
    @CsvSource({"nrho", "long"})
    void itsPeriodsAndPerilunesAreNasas(String name) {
        Map<String, String> summary = moon.row("--trajectory " + name + " --table summary");

        Map.of(
                        "period_min_days",
                        6.26,
                        "period_days",
                        6.562,
                        "period_max_days",
                        6.76,
                        "periapsis_min_km",
                        3196.0,
                        "periapsis_max_km",
                        3557.0)
                .forEach((column, nasa) ->
                        assertThat(number(summary, column) / nasa).as(column).isBetween(0.98, 1.02));
    }

    /** SciPy takes a tenth of a second for a day, so it flies only the last revolutions of one. */
    @ParameterizedTest
    @CsvSource({"false, l1, 0.05", "false, l2, 0.05", "false, dro, 0.15", "true, l2, 0.02"})
    void halosAndADroStayAtEveryEpoch(boolean solar, String name, double departure) throws Exception {
        Computed computed = solar ? sun : moon;
        assertThat(computed.rows("--trajectory " + name + " --table summary"))
                .hasSize(solar ? 2 : 8)
                .allSatisfy(row -> assertThat(number(row, "departure")).isLessThan(departure));

        Path oem = exported(computed, name + " --where index=1", name + solar + ".oem");
        List<String> lines = new ArrayList<>(Files.readAllLines(oem));
        lines.subList(lines.indexOf("META_STOP") + 1, lines.size() - (solar ? 40 : 200))
                .clear();
        isBallistic(Files.write(oem, lines), DECADES);
    }

    @Test
    void jplephemReadsTheStatesOfTheOemFromTheSpk() throws Exception {
        String misses = Launched.tool(
                        folder,
                        PYTHON,
                        "-c",
                        """
                        import sys
                        import numpy as np
                        from jplephem.spk import SPK
                        sys.dont_write_bytecode = True
                        sys.path.insert(0, sys.argv[1])
                        from check_ephemeris import read
                        _, times, states = read(sys.argv[2])
                        kernel = SPK.open(sys.argv[3])
                        assert "Ballistic trajectory" in kernel.comments()
                        days, seconds = np.divmod(times, 86400.0)
                        miss = kernel[301, -1000].compute(2451545.0 + days, seconds / 86400.0).T - states
                        print(np.abs(miss[:, :3]).max(), np.abs(miss[:, 3:]).max())
                        """,
                        Launched.SHARED.resolve("tools"),
                        exported(moon, "nrho", "n.oem"),
                        exported(moon, "nrho", "n.bsp"))
                .succeeded();

        assertThat(Double.parseDouble(misses.split(" ", -1)[0])).isLessThan(5e-5);
        assertThat(Double.parseDouble(misses.split(" ", -1)[1])).isLessThan(5e-8);
        assertThat(OutsideReaders.oem(folder.resolve("n.oem")).getCoordinates())
                .hasSameSizeAs(moon.rows("--trajectory nrho --columns time"));
    }

    @Test
    void withThePlanetsSciPyFliesItToo() throws Exception {
        Outcome.typed(
                        "transition --family halo-l2-north --at Az=400000km --epoch 2025-01-01 --revolutions 1 --bodies planets",
                        "--catalog",
                        sun.catalog(),
                        "--kernel",
                        PLANETS,
                        "--output",
                        folder.resolve("planets.oem"))
                .succeeded();

        String misses = Launched.tool(
                        folder,
                        PYTHON,
                        "-c",
                        """
                        import sys
                        import numpy as np
                        sys.dont_write_bytecode = True
                        sys.path.insert(0, sys.argv[1])
                        import check_ephemeris as check
                        _, times, states = check.read(sys.argv[2])
                        kernel, three = check.SPK.open(sys.argv[3]), check.places
                        def miss():
                            arc = check.propagate(kernel, "EARTH", times[0], times[10] - times[0], states[0])
                            return np.linalg.norm(arc.y[:3, -1] - states[10, :3])
                        without = miss()
                        planets = {1: 22031.868551, 2: 324858.592, 4: 42828.375816, 5: 126712764.1, 6: 37940584.8418, 7: 5794556.4, 8: 6836527.10058, 9: 975.5}
                        def at(body, seconds):
                            return kernel[0, body].compute(2451545.0, seconds / 86400.0)
                        check.GM.update(planets)
                        check.places = lambda k, s: {**three(k, s), **{body: at(body, s) - at(3, s) for body in planets}}
                        print(without, miss())
                        """,
                        Launched.SHARED.resolve("tools"),
                        folder.resolve("planets.oem"),
                        PLANETS)
                .succeeded();

        assertThat(Double.parseDouble(misses.split(" ", -1)[0])).isGreaterThan(0.1);
        assertThat(Double.parseDouble(misses.split(" ", -1)[1])).isLessThan(1e-5);
    }
}
