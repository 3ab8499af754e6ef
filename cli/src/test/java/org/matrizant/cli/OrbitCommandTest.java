package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.matrizant.cli.Outcome.number;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/** A designer's first questions, each in one command, held against {@link Flight}. */
class OrbitCommandTest {
    private static final Flight.Bodies MOON = Flight.Bodies.EARTH_MOON;
    private static final String CHECKED = " --origin secondary --units km --format csv";
    private static final String NRHO =
            "orbit --system earth-moon-384400 --family nrho --until surface --at perilune=3300km";

    private static Map<String, String> only(Outcome outcome) {
        assertThat(outcome.rows()).hasSize(1);
        return outcome.rows().get(0);
    }

    @Test
    void theNrhoByItsPeriluneFromTheMoonsCentreThere() {
        Map<String, String> row =
                only(Outcome.typed(NRHO + CHECKED + " --phase periapsis --columns default,apolune,Ax,Ay,Az"));
        Flight flight = Flight.of(MOON, row);

        assertThat(row)
                .containsEntry("family", "halo-l2-south")
                .containsEntry("y_km", "0.0")
                .containsEntry("origin", "secondary");
        assertThat(flight.gap()).isLessThan(1e-4);
        assertThat(Flight.distance(flight.rotating(0))).isCloseTo(3300, within(1e-7));
        assertThat(flight.least(Flight::distance)).isCloseTo(3300, within(1e-5));
        assertThat(number(row, "apolune_km")).isCloseTo(flight.greatest(Flight::distance), within(1e-5));
        assertThat(2 * number(row, "Ax_km"))
                .isCloseTo(flight.greatest(s -> s.get(0)) - flight.least(s -> s.get(0)), within(1e-5));
        assertThat(number(row, "Ay_km")).isCloseTo(flight.greatest(s -> s.get(1)), within(1e-5));
        assertThat(number(row, "Az_km")).isCloseTo(-flight.least(s -> s.get(2)), within(1e-5));
    }

    @Test
    void theSunEarthHaloByItsAz() {
        Map<String, String> row =
                only(Outcome.typed("orbit --system Sun-Earth --family L2+halo+north --at Az=400000km" + CHECKED));
        Flight flight = Flight.of(Flight.Bodies.of(3.0542e-06, 149597870.7, 5022635.34820215), row);

        assertThat(flight.gap()).isLessThan(0.01);
        assertThat(flight.greatest(s -> Math.abs(s.get(2)))).isCloseTo(400_000, within(1e-3));
        assertThat(flight.least(s -> s.get(0))).as("beyond the Earth").isGreaterThan(1e6);
    }

    @Test
    void bothDrosWithThePeriapsisAreGivenAndCounted() {
        Outcome outcome =
                Outcome.typed("orbit --system earth-moon-384400 --family dro --at periapsis=70000km" + CHECKED);

        assertThat(outcome.err()).contains("2 orbits match periapsis=70000km", "length unit 384400 km");
        assertThat(outcome.rows()).hasSize(2).allSatisfy(row -> {
            Flight flight = Flight.of(MOON, row);
            assertThat(flight.gap()).isLessThan(1e-3);
            assertThat(flight.least(Flight::distance)).isCloseTo(70_000, within(1e-4));
        });
    }

    @Test
    void allStableOrbitsOfAboutAWeek() {
        List<Map<String, String>> rows = Outcome.typed(
                        "orbit --system earth-moon-384400 --where stability=1 --where perilune>2000km --where period=5..8d"
                                + CHECKED)
                .rows();

        assertThat(rows.stream().map(row -> row.get("family")).distinct())
                .containsExactly("dro", "halo-l3-north", "halo-l3-south", "lpo-east", "lpo-west");
        // The L3 halos among them pass through the Earth, near its centre.
        List<Map<String, String>> flown =
                rows.stream().filter(row -> row.get("impact").equals("0")).toList();
        assertThat(flown).hasSizeGreaterThan(100);
        for (int i = 0; i < flown.size(); i += 6) {
            Map<String, String> row = flown.get(i);
            Flight flight = Flight.of(MOON, row);
            assertThat(number(row, "period_days")).isBetween(5.0, 8.0);
            assertThat(flight.gap()).isLessThan(1e-4);
            assertThat(flight.least(Flight::distance))
                    .isGreaterThan(2000)
                    .isCloseTo(number(row, "perilune_km"), within(1e-4));
            Matrizant monodromy = differences(row);
            assertThat(monodromy.trace())
                    .isCloseTo(2 + number(row, "stability_k1") + number(row, "stability_k2"), within(1e-4));
            assertThat(monodromy.get(2, 2) + monodromy.get(5, 5))
                    .isBetween(-2.0001, 2.0001)
                    .isCloseTo(number(row, "stability_k2"), within(1e-4));
            assertThat(number(row, "stability_k1")).isBetween(-2.0, 2.0);
        }
    }

    /** The normalised monodromy matrix of a row, by central differences. */
    private static Matrizant differences(Map<String, String> row) {
        State start = Flight.state(row, "%s_km", "%s_km_s");
        State units = State.of(6, i -> i < 3 ? MOON.distance() : MOON.distance() * MOON.rate());
        double h = 1e-7;
        List<State> columns = IntStream.range(0, 6)
                .mapToObj(j -> {
                    DoubleFunction<State> end = by -> new Flight(
                                    MOON,
                                    start.plus(by * units.get(j), State.axis(6, j)),
                                    86_400 * number(row, "period_days"))
                            .end();
                    return end.apply(h).minus(end.apply(-h)).over(units).times(1 / (2 * h));
                })
                .toList();
        return Matrizant.of(6, (i, j) -> columns.get(j).get(i));
    }

    @Test
    void inertialSamplesFromAnyPhaseAreTheFlight() {
        Flight flight = Flight.of(MOON, only(Outcome.typed(NRHO + CHECKED + " --phase 0.3")));
        Outcome samples =
                Outcome.typed(NRHO + CHECKED + " --phase 0.3 --frame inertial --samples 12 --columns time,state");

        assertThat(samples.out()).startsWith("time_days,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n");
        assertThat(Math.abs(flight.rotating(0).get(1)))
                .as("off the plane of symmetry")
                .isGreaterThan(1000);
        assertThat(samples.rows())
                .hasSize(12)
                .allSatisfy(row -> assertThat(Flight.state(row, "%s_km", "%s_km_s")
                                .minus(flight.inertial(86_400 * number(row, "time_days")))
                                .maxNorm())
                        .isLessThan(1e-5));
    }

    @Test
    void theMatrixAndTheEigenvectorsAreThoseOfThePhase() {
        Map<String, String> row = only(Outcome.typed(NRHO + CHECKED + " --phase 30h --matrizant --eigenvectors"));
        Matrizant monodromy = differences(row);
        State units = State.of(6, i -> i < 3 ? MOON.distance() : MOON.distance() * MOON.rate());

        assertThat(Flight.state(row, "m_%s_vy", "m_%s_vy")
                        .minus(monodromy.column(4))
                        .maxNorm())
                .isLessThan(1e-5);
        for (int i : List.of(1, 2, 3, 4, 6)) {
            String name = "eigenvector_" + i + "_%s_";
            State re = Flight.state(row, name + "re_km", name + "re_km_s").over(units);
            State im = Flight.state(row, name + "im_km", name + "im_km_s").over(units);
            double a = number(row, "multiplier_" + i + "_re");
            double b = number(row, "multiplier_" + i + "_im");
            assertThat(re.dot(re) + im.dot(im)).isCloseTo(1, within(1e-12));
            assertThat(monodromy.times(re).plus(-a, re).plus(b, im).maxNorm()).isLessThan(1e-5);
            assertThat(monodromy.times(im).plus(-a, im).plus(-b, re).maxNorm()).isLessThan(1e-5);
        }
        assertThat(row.get("eigenvector_5_x_re_km")).isEmpty();
    }

    @Test
    void anEigenvectorKeepsItsSideAndTurnsOverWithANegativeMultiplier() {
        List<Map<String, String>> rows = Outcome.typed(NRHO + " --phase 0.7 --samples 2000 --eigenvectors")
                .rows();

        for (String name : List.of("eigenvector_1_%s_re", "eigenvector_6_%s_re")) {
            List<State> vectors =
                    rows.stream().map(row -> Flight.state(row, name, name)).toList();
            assertThat(IntStream.range(1, vectors.size())
                            .mapToDouble(i -> vectors.get(i).dot(vectors.get(i - 1)))
                            .min()
                            .orElseThrow())
                    .isGreaterThan(0.5);
            assertThat(vectors.get(0).plus(vectors.get(vectors.size() - 1)).maxNorm())
                    .isLessThan(1e-9);
        }
    }

    /** Lee (2019) has a perilune of 3,196 to 3,557 km for it in the real sky. */
    @Test
    void theCardSaysItsUnitsAndItsOrigin() {
        String card = Outcome.typed(
                        "orbit --system earth-moon-384400 --family nrho --at period=6.5624d --origin secondary --phase perilune")
                .succeeded();

        assertThat(card)
                .containsPattern("Periapsis +[\\d.]+ +3249\\.\\d+ km")
                .containsPattern("Period +[\\d.]+ +6.5624 days")
                .contains(
                        "State at periapsis, from the Moon's centre, rotating frame",
                        "length unit 384400 km",
                        "Multipliers");
    }

    @Test
    void noMatchFailsAndSaysWhatThereIs() {
        Outcome outcome =
                Outcome.typed("orbit --system earth-moon-384400 --family nrho --until surface --at perilune=3300");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).containsPattern("perilune runs from 0.004\\d+ to 0.13\\d+ \\(normalised; .* km\\)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --family dro --at period=5d                                  | give --system
            --system earth-moon --family dro                             | say which orbit
            --system earth-moon --family dro --at period=5km             | 5km is a length, and this is a time
            --system earth-moon --family dro --at period=5..8d           | 'at' takes one value
            --system earth-moon --family dro --at perilnue=5km           | did you mean 'perilune'
            --system earth-moon --family dro --where kind=flod           | did you mean 'fold'
            --system earth-moon --family dro --at Az=1 --phase 90        | fraction of the period
            --system earth-moon --family dro --at Az=1 --format parquet  | --output
            --system earth-moon --family dro --at Az=1 --output no/f.csv | no such folder
            --system earth-moon --family dro --at Az=1 --until period=8d | --until: period: expected MIN..MAX
            --system earth-moon --family dro --origin primary --format jpl-csv | JPL's formats
            --system earth-moon --family dro --at Az=1 --output f.xlsx   | must end in .csv
            --system earth-moon --family 9:2+NRHO --at Az=1              | period=6.5624d
            --system earth-moon --family dro --where time=..1d           | picks whole orbits
            --system hill --family dro --at Az=1                         | run a campaign
            --mu 0.04 --family dro --at period=5d                        | need a named system
            """)
    void aBadQuestionIsRefused(String options, String message) {
        Outcome outcome = Outcome.typed("orbit " + options);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.out()).isEmpty();
    }
}
