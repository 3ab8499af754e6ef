package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.matrizant.cli.CircularKernel.EPOCH;
import static org.matrizant.cli.CircularKernel.LENGTH;
import static org.matrizant.cli.CircularKernel.OF_EARTH;
import static org.matrizant.cli.CircularKernel.OF_MOON;
import static org.matrizant.cli.CircularKernel.OF_PAIR;
import static org.matrizant.cli.CircularKernel.TIME;
import static org.matrizant.cli.Outcome.number;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.internal.flight.Epochs;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinatesHermiteInterpolator;

/** {@code matrizant transition} on a kernel of circular motions. Without the Sun, the answer is the three-body orbit. */
class TransitionTest {
    private static final String NRHO = "--family halo-l2-south --at period=6.5624d";
    private static final String DRO = "--family dro --at period=10d";

    @TempDir
    static Path folder;

    private static Path kernel;
    private static Path catalog;

    @BeforeAll
    static void compute() throws IOException {
        kernel = CircularKernel.write(folder.resolve("circles.bsp"), 800);
        catalog = Computed.of(folder, """
                        system: earth-moon-384400
                        families:
                          - {name: halo-l2-south, until: {period: 4.5d..}}
                          - {name: halo-l1-north, until: {jacobi: 3.1..}}
                          - {name: dro, until: {period: ..11d}}
                        """).catalog();
    }

    private static Outcome transition(String options, Object... more) {
        List<Object> words = new ArrayList<>(List.of(more));
        if (!options.matches(".*--(mu|system).*")) {
            words.addAll(List.of("--catalog", catalog));
        }
        if (!words.contains("--kernel")) {
            words.addAll(List.of("--kernel", kernel));
        }
        return Outcome.typed(
                "transition " + options + (options.contains("--epoch") ? "" : " --epoch 2025-01-01"), words.toArray());
    }

    private static Vector3D vector(Map<String, String> row, String prefix, String unit) {
        return new Vector3D(
                number(row, prefix + "x" + unit), number(row, prefix + "y" + unit), number(row, prefix + "z" + unit));
    }

    private static double time(Map<String, String> row) {
        return Epochs.parse(row.get("epoch_tdb"));
    }

    /** A vector of the rotating frame along the kernel's axes. */
    private static Vector3D turned(Vector3D vector, double angle) {
        return new Vector3D(
                vector.getX(),
                CircularKernel.axis(0, angle),
                vector.getY(),
                CircularKernel.axis(1, angle),
                vector.getZ(),
                CircularKernel.axis(2, angle));
    }

    /** Over three revolutions, against the samples of one. */
    private static void isTheOrbit(
            List<Map<String, String>> flown,
            List<Map<String, String>> orbit,
            double length,
            double unit,
            double tolerance) {
        assertThat(flown).hasSize(3 * (orbit.size() - 1) + 1);
        for (int i = 0; i < flown.size(); i++) {
            Map<String, String> own = orbit.get(i % (orbit.size() - 1));
            Vector3D r = vector(own, "", "");
            Vector3D v = vector(own, "v", "").add(Vector3D.PLUS_K.crossProduct(r));
            double angle = (time(flown.get(i)) - EPOCH) / unit + 1;
            assertThat(vector(flown.get(i), "", "_km").distance(turned(r, angle).scalarMultiply(length)))
                    .isLessThan(tolerance);
            assertThat(vector(flown.get(i), "v", "_km_s")
                            .distance(turned(v, angle).scalarMultiply(length / unit)))
                    .isLessThan(tolerance / 1000);
        }
    }

    @ParameterizedTest
    @CsvSource({
        NRHO + ", apoapsis, secondary",
        NRHO + ", periapsis, primary",
        DRO + ", 0.3, secondary",
        "--family halo-l1-north --at jacobi=3.15, 12h, secondary"
    })
    void withoutTheSunItIsTheThreeBodyOrbit(String orbit, String phase, String origin) {
        String shown = orbit + " --phase " + phase + " --origin " + origin;
        isTheOrbit(
                transition(shown + " --revolutions 3 --bodies sun=0 --samples 61")
                        .rows(),
                Outcome.typed("export " + shown + " --samples 21", "--catalog", catalog)
                        .rows(),
                LENGTH,
                TIME,
                1e-4);
    }

    @Test
    void soIsASunEarthHaloWithoutTheMoon() throws IOException {
        double mu = CircularKernel.EARTH / (CircularKernel.EARTH + CircularKernel.SUN);
        Path alone = Files.write(
                folder.resolve("alone.bsp"),
                CircularKernel.bytes(
                        List.of(new CircularKernel.Circle(399, 10, CircularKernel.AU, CircularKernel.YEAR_UNIT, 16)),
                        600,
                        3,
                        ByteOrder.BIG_ENDIAN));
        String orbit = "--mu " + mu
                + " --family halo-l2-north --at Az=0.002 --until orbits=60 --phase apoapsis --origin secondary";
        isTheOrbit(
                transition(orbit + " --revolutions 3 --bodies moon=0 --samples 31", "--kernel", alone)
                        .rows(),
                Outcome.typed("orbit " + orbit + " --samples 11").rows(),
                CircularKernel.AU,
                CircularKernel.YEAR_UNIT,
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({NRHO, DRO})
    void andItsRevolutionsAndRotatingStatesAreThatOrbits(String orbit) {
        String options = orbit + " --revolutions 3 --bodies sun=0";
        Map<String, String> own = Outcome.typed(
                        "export " + orbit + " --phase apoapsis --units km --columns period,periapsis,apoapsis,state",
                        "--catalog",
                        catalog)
                .rows()
                .get(0);
        List<Map<String, String>> turns =
                transition(options + " --table revolutions").rows();

        assertThat(turns).hasSize(3);
        assertThat(turns.get(2).get("period_days")).isEmpty();
        for (String column : List.of("period_days", "periapsis_km", "apoapsis_km")) {
            assertThat(number(turns.get(1), column))
                    .isCloseTo(number(own, column), within(column.contains("km") ? 1e-4 : 1e-7));
        }
        assertThat(transition(options + " --frame rotating --origin barycenter --samples 4")
                        .rows())
                .hasSize(4)
                .allSatisfy(row -> {
                    assertThat(vector(row, "", "_km").distance(vector(own, "", "_km")))
                            .isLessThan(1e-4);
                    assertThat(vector(row, "v", "_km_s").distance(vector(own, "v", "_km_s")))
                            .isLessThan(1e-8);
                    assertThat(number(row, "separation_km")).isCloseTo(LENGTH, within(1e-6));
                });
    }

    private static Vector3D earth(double time) {
        return OF_EARTH.at(time, 0).subtract(OF_MOON.at(time, 0));
    }

    private static Vector3D sun(double time) {
        return OF_PAIR.at(time, 0).add(OF_MOON.at(time, 0)).negate();
    }

    private static Vector3D pull(double gm, Vector3D from) {
        return from.scalarMultiply(-gm / Math.pow(from.getNorm(), 3));
    }

    @Test
    void withTheSunDop853FliesFromEachStateToTheNext() {
        List<Map<String, String>> states =
                transition(NRHO + " --revolutions 4 --phase 0.4 --samples 23").rows();
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 6;
            }

            @Override
            public double[] computeDerivatives(double after, double[] y) {
                Vector3D r = new Vector3D(y[0], y[1], y[2]);
                Vector3D earth = earth(EPOCH + after);
                Vector3D sun = sun(EPOCH + after);
                Vector3D a = pull(CircularKernel.MOON, r)
                        .add(pull(CircularKernel.EARTH, r.subtract(earth)))
                        .add(pull(CircularKernel.EARTH, earth))
                        .add(pull(CircularKernel.SUN, r.subtract(sun)))
                        .add(pull(CircularKernel.SUN, sun));
                return new double[] {y[3], y[4], y[5], a.getX(), a.getY(), a.getZ()};
            }
        };
        assertThat(states).hasSize(23);
        for (int i = 1; i < states.size(); i++) {
            Vector3D r = vector(states.get(i - 1), "", "_km");
            Vector3D v = vector(states.get(i - 1), "v", "_km_s");
            double[] end = new DormandPrince853Integrator(1e-3, 1e5, 1e-14, 1e-14)
                    .integrate(
                            motion,
                            new ODEState(
                                    time(states.get(i - 1)) - EPOCH,
                                    new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()}),
                            time(states.get(i)) - EPOCH)
                    .getPrimaryState();
            assertThat(new Vector3D(end[0], end[1], end[2]).distance(vector(states.get(i), "", "_km")))
                    .isLessThan(1e-5);
            assertThat(new Vector3D(end[3], end[4], end[5]).distance(vector(states.get(i), "v", "_km_s")))
                    .isLessThan(1e-8);
        }
    }

    /** Within the cone that touches the Sun and the body: crosswise for the penumbra, with a sign of 1, and else the umbra. */
    private static boolean isInCone(Map<String, String> row, DoubleFunction<Vector3D> body, double radius, int sign) {
        Vector3D axis = body.apply(time(row)).subtract(sun(time(row)));
        Vector3D r = vector(row, "", "_km").subtract(body.apply(time(row)));
        double sine = (sign * 695_700 + radius) / axis.getNorm();
        double behind = r.dotProduct(axis.normalize());
        return behind > 0
                && r.crossProduct(axis.normalize()).getNorm() < (radius + behind * sine) / Math.sqrt(1 - sine * sine);
    }

    @Test
    void eclipsesAreThePassagesThroughTheCones() {
        String options = DRO + " --revolutions 3";
        List<Map<String, String>> states = transition(options + " --samples 20001 --columns epoch_tdb,state")
                .rows();
        List<Map<String, String>> eclipses =
                transition(options + " --table eclipses").rows();
        double step = 30.0 / 20_000;

        assertThat(eclipses).extracting(row -> row.get("body")).contains("earth", "moon");
        for (String body : List.of("earth", "moon")) {
            DoubleFunction<Vector3D> place = body.equals("earth") ? TransitionTest::earth : time -> Vector3D.ZERO;
            double radius = body.equals("earth") ? 6378.137 : 1737.4;
            List<Map<String, String>> own = eclipses.stream()
                    .filter(row -> row.get("body").equals(body))
                    .toList();
            assertThat(states)
                    .allMatch(row -> isInCone(row, place, radius, 1)
                            == own.stream()
                                    .anyMatch(
                                            eclipse -> eclipse.get("start_tdb").compareTo(row.get("epoch_tdb")) <= 0
                                                    && row.get("epoch_tdb").compareTo(eclipse.get("end_tdb")) <= 0));
            assertThat(own.stream()
                            .mapToDouble(row -> number(row, "umbra_days"))
                            .sum())
                    .isCloseTo(
                            step
                                    * states.stream()
                                            .filter(row -> isInCone(row, place, radius, -1))
                                            .count(),
                            within(step * own.size()));
            assertThat(own).allMatch(row -> row.get("kind").equals("total") == (number(row, "hidden") == 1));
        }
    }

    @ParameterizedTest
    @CsvSource({NRHO + " --phase periapsis, MOON", DRO + " --center earth, EARTH"})
    void theFilesHoldTheSameTrajectoryAndInterpolateToAMetre(String orbit, String centre) throws IOException {
        List<Map<String, String>> truth = transition(
                        orbit + " --revolutions 2 --epoch 2025-04-01T03:00:00Z --samples 1501 --id -77",
                        "--output",
                        folder.resolve("a.oem"),
                        "--output",
                        folder.resolve("a.e"),
                        "--output",
                        folder.resolve("a.BSP"))
                .rows();
        OemSegment oem = OutsideReaders.oem(folder.resolve("a.oem"));
        List<TimeStampedPVCoordinates> states = oem.getCoordinates();
        double[] times = states.stream()
                .mapToDouble(state -> OutsideReaders.tdb(state.getDate()))
                .toArray();

        assertThat(oem.getMetadata().getCenter().getName()).isEqualTo(centre);
        assertThat(oem.getInterpolationSamples()).isEqualTo(8);
        assertThat(times[0]).isCloseTo(time(truth.get(0)), within(1e-6));
        assertThat(times.length).isBetween(180, 600);
        ByteBuffer spk =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.BSP"))).order(ByteOrder.LITTLE_ENDIAN);
        for (Map<String, String> row : truth) {
            double time = time(row);
            int next = (int) IntStream.range(0, times.length)
                    .filter(i -> times[i] <= time)
                    .count();
            int first = Math.max(0, Math.min(times.length - 8, next - 4));
            List<TimeStampedPVCoordinates> near = states.subList(first, first + 8);
            double[] lagrange = IntStream.range(0, 3)
                    .mapToDouble(axis -> PolynomialFunctionLagrangeForm.evaluate(
                            IntStream.range(first, first + 8)
                                    .mapToDouble(i -> times[i] - time)
                                    .toArray(),
                            near.stream()
                                    .mapToDouble(state -> state.getPosition().toArray()[axis])
                                    .toArray(),
                            0))
                    .toArray();
            Vector3D metres = vector(row, "", "_km").scalarMultiply(1000);
            assertThat(new Vector3D(lagrange).distance(metres)).isLessThan(1);
            assertThat(new TimeStampedPVCoordinatesHermiteInterpolator(8, CartesianDerivativesFilter.USE_PV)
                            .interpolate(
                                    new AbsoluteDate(
                                            row.get("epoch_tdb"),
                                            OutsideReaders.CONTEXT
                                                    .getTimeScales()
                                                    .getTDB()),
                                    near)
                            .getPosition()
                            .distance(metres))
                    .isLessThan(1);
            assertThat(fromType3(spk, time, 0).distance(vector(row, "", "_km"))).isLessThan(5e-5);
            assertThat(fromType3(spk, time, 3).distance(vector(row, "v", "_km_s")))
                    .isLessThan(5e-8);
        }
        List<TimeStampedPVCoordinates> stk = OutsideReaders.stk(folder.resolve("a.e"));
        assertThat(stk).hasSameSizeAs(states);
        for (int i = 0; i < stk.size(); i++) {
            assertThat(stk.get(i).durationFrom(states.get(i))).isCloseTo(0, within(5e-5));
            assertThat(stk.get(i).getPosition().distance(states.get(i).getPosition()))
                    .isLessThan(1e-6);
        }
    }

    /** Three components of the only segment, from one of them on. */
    private static Vector3D fromType3(ByteBuffer spk, double time, int from) {
        int summary = (spk.getInt(76) - 1) * 1024 + 24;
        assertThat(new int[] {spk.getInt(summary + 16), spk.getInt(summary + 24), spk.getInt(summary + 28)})
                .containsExactly(-77, 1, 3);
        int end = 8 * spk.getInt(summary + 36);
        int size = (int) spk.getDouble(end - 16);
        int index =
                (int) Math.min(spk.getDouble(end - 8) - 1, (time - spk.getDouble(end - 32)) / spk.getDouble(end - 24));
        int at = 8 * (spk.getInt(summary + 32) - 1 + index * size);
        double angle = Math.acos(Math.max(-1, Math.min(1, (time - spk.getDouble(at)) / spk.getDouble(at + 8))));
        int terms = (size - 2) / 6;
        return new Vector3D(IntStream.range(from, from + 3)
                .mapToDouble(i -> IntStream.range(0, terms)
                        .mapToDouble(n -> spk.getDouble(at + 8 * (2 + i * terms + n)) * Math.cos(n * angle))
                        .sum())
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        DRO + " --duration 40d, 4",
        DRO + " --duration 41d --phase 0.93, 5",
        NRHO + " --revolutions 3 --phase periapsis, 3",
        "--system earth-moon-384400 --family butterfly-north --until period=..13d --at period=12d --revolutions 2 --phase 0.4, 2"
    })
    void theRevolutionsMissNoExtremeAndCountNoneTwice(String options, int count) {
        List<Map<String, String>> turns =
                transition(options + " --table revolutions").rows();
        var distances = transition(options + " --samples 20000 --columns state").rows().stream()
                .mapToDouble(row -> vector(row, "", "_km").getNorm())
                .summaryStatistics();

        assertThat(turns).hasSize(count);
        assertThat(turns.stream()
                        .mapToDouble(row -> number(row, "periapsis_km"))
                        .min()
                        .orElseThrow())
                .isBetween(distances.getMin() - 5, distances.getMin() + 1e-6);
        assertThat(turns.stream()
                        .mapToDouble(row -> number(row, "apoapsis_km"))
                        .max()
                        .orElseThrow())
                .isBetween(distances.getMax() - 1e-6, distances.getMax() + 1);
        assertThat(turns).extracting(row -> row.get("apoapsis_km")).doesNotHaveDuplicates();
        assertThat(turns).extracting(row -> row.get("periapsis_km")).doesNotHaveDuplicates();
    }

    @Test
    void aFailureSaysWhyAndLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.oem"), "old");
        Outcome strayed = transition(NRHO + " --revolutions 4 --max-departure 0.001", "--output", file);
        // Here the Moon is far too slow for its distance, so no trajectory can follow the orbit.
        Path wrong = Files.write(
                folder.resolve("wrong.bsp"),
                CircularKernel.bytes(
                        List.of(new CircularKernel.Circle(301, 399, 40_000, TIME, 4)),
                        100,
                        2,
                        ByteOrder.LITTLE_ENDIAN));
        Outcome open = transition(NRHO + " --revolutions 2 --bodies sun=0", "--kernel", wrong, "--output", file);

        assertThat(List.of(strayed, open)).allSatisfy(outcome -> {
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).contains("Iteration 1: ", "Nothing is written");
        });
        assertThat(strayed.err()).contains("it has strayed");
        assertThat(open.err())
                .containsPattern(
                        "has not converged: after \\d+ iterations \\d of 6 gaps are open, up to [\\d.]+ k?m and");
        assertThat(file).hasContent("old");
    }

    @Test
    void whatIsDoubtfulIsSaid() throws IOException {
        Path file = folder.resolve("low.oem");
        Outcome low = transition("--family halo-l2-south --at perilune=1500km --revolutions 2", "--output", file);
        assertThat(low.succeeded()).contains("REVOLUTION", "Departure", "placed by circles.bsp");
        assertThat(low.err()).contains("below the surface of the Moon");
        assertThat(Files.readString(file)).contains("COMMENT Warning: it passes");

        Outcome twice = transition("--family halo-l2-south --at Az=60000km --revolutions 1 --bodies earth,moon");
        assertThat(twice.succeeded()).contains("jacobi 3.06");
        assertThat(twice.err()).contains("several orbits match", "the Sun pulls too");

        assertThat(transition("--system earth-moon --family dro --until period=..1 --at period=0.9 --revolutions 1")
                        .err())
                .contains("0.98 times the period");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                DRO
                        + " --revolutions 100 | it has Moon from 2024-12-29T00:00:00 to 2027-03-09T00:00:00 TDB, and the trajectory runs",
                DRO + " --revolutions 1 --epoch 2024-01-01 | and the epoch is 2024-01-01T00:00:00 TDB",
                DRO + " --revolutions 1 --bodies jupiter | it lacks Jupiter",
                DRO + " --revolutions 1 --bodies jupitr | jupiter",
                DRO + " --revolutions 1 --bodies 2000001 | a kernel holds no masses",
                DRO + " --revolutions 1 --bodies 3=4e5 | would pull twice",
                DRO + " --revolutions 1 --bodies earth=0 | needs the Earth and the Moon",
                DRO + " --duration 5 | a duration has its unit",
                DRO + " | give either --revolutions",
                DRO + " --revolutions 1 --output a.xyz | must end in .oem",
                DRO + " --revolutions 1 --frame rotating --output a.oem | is inertial",
                "--family dro --family halo-l2-south --at period=10d --revolutions 1 | --family dro --where jacobi=",
                "--mu 0.3 --family dro --at period=1 --revolutions 1 | none of them has the mass ratio 0.3",
                "--system hill --family dro --at period=1 --revolutions 1 | only orbits of the circular restricted problem"
            })
    void badInputIsRefused(String options, String cause) {
        Outcome refused = transition(options);

        assertThat(refused.err()).contains(cause);
        assertThat(refused.status()).isEqualTo(2);
    }

    @Test
    void withoutAKernelItSaysWhereToGetOneAndItKeepsTheOneThatItHas() {
        assertThat(Outcome.typed("transition --system earth-moon " + NRHO + " --epoch 2025-01-01 --revolutions 1")
                        .err())
                .contains("de440s.bsp", "https://naif.jpl.nasa.gov/");
        assertThat(transition(DRO + " --revolutions 1", "--kernel", "none.bsp").err())
                .contains("none.bsp: there is no such file", "https://naif");
        assertThat(transition(DRO + " --revolutions 1", "--output", kernel).err())
                .contains("this is the kernel");
    }
}
