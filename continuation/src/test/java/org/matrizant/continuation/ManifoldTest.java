package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.matrizant.continuation.Traced.EARTH_MOON;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.internal.manifold.Surface;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Manifold.Kind;
import org.matrizant.continuation.manifold.Manifold.Side;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.manifold.Trajectory.End;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.start.ForcedStart;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.Start;
import org.matrizant.continuation.start.SteadyStart;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.SystemDefinition;

class ManifoldTest {
    private static final Dop853 PEER = Dop853.EARTH_MOON;
    private static final Orbit LYAPUNOV = Traced.member("lyapunov-l1", 3.15);
    private static final double MOON = 1 - PEER.mu();

    private static Orbit first(SystemDefinition system, Start start, String parameter) {
        Family family = Family.of(system, start).until(Limits.DEFAULT.withOrbits(2));
        return family.varying(new Vary(parameter, 2 * system.parameters().get(parameter), Vary.Hold.NOTHING))
                .trace()
                .orbits()
                .get(0);
    }

    static Stream<Orbit> orbits() {
        return Stream.of(LYAPUNOV, Traced.member("halo-l2-north", 3.13), Traced.nrho());
    }

    @ParameterizedTest
    @MethodSource("orbits")
    void trajectoriesKeepTheJacobiConstantAndFallBackOnTheirOrbit(Orbit orbit) {
        ToDoubleFunction<State> distance = PEER.distanceFrom(orbit);
        for (Kind kind : Kind.values()) {
            Manifold manifold = Manifold.of(EARTH_MOON, orbit, kind);
            double growth = Math.exp(Math.abs(manifold.multiplier().logModulus()));
            double time = orbit.period() * Math.log(1e-2 / manifold.step()) / Math.log(growth);
            for (Side side : Side.values()) {
                for (Trajectory one : manifold.trajectories(side, 5, Stop.DEFAULT.after(time))) {
                    assertThat(one.end().time()).isCloseTo(kind == Kind.UNSTABLE ? time : -time, within(1e-12));
                    assertThat(one.samples(EARTH_MOON.model(), 7))
                            .allSatisfy(sample ->
                                    assertThat(PEER.jacobi(sample.state())).isCloseTo(orbit.jacobi(), within(1e-12)));
                    assertThat(distance.applyAsDouble(one.end().state())).isGreaterThan(1e-5);
                    State back = PEER.after(one.end().state(), -one.end().time());
                    assertThat(back.minus(one.start().state()).norm()).isLessThan(1e-7);
                    // A period before its start it is nearer by the multiplier, but for the square of the step,
                    // magnified.
                    double before = distance.applyAsDouble(PEER.after(
                            one.start().state(),
                            Math.copySign(orbit.period(), -one.end().time())));
                    assertThat(before)
                            .isLessThan(1.01 * manifold.step() / growth + 1e-10 * growth)
                            .isLessThan(manifold.step() / 2);
                }
            }
        }
    }

    @Test
    void anOrbitThatAllButCollidesKeepsItsJacobiConstantAtEveryPhase() {
        Orbit orbit = Traced.downTo(EARTH_MOON, "lyapunov-l2", 2.6).orbits().stream()
                .min(Comparator.comparing(one -> one.leastDistances().get(1)))
                .orElseThrow();
        assertThat(orbit.leastDistances().get(1)).isLessThan(1e-5);
        for (Kind kind : Kind.values()) {
            assertThat(Manifold.of(EARTH_MOON, orbit, kind)
                            .trajectories(Side.PLUS, 64, Stop.DEFAULT.after(1).throughBodies()))
                    .hasSize(64)
                    .allSatisfy(
                            one -> assertThat(PEER.jacobi(one.end().state())).isCloseTo(orbit.jacobi(), within(1e-11)));
        }
    }

    @Test
    void thePlusSideOfL1LeadsToTheMoonAndTheMinusSideAway() {
        Manifold manifold = Manifold.of(EARTH_MOON, LYAPUNOV, Kind.UNSTABLE);
        Stop stop = Stop.DEFAULT.after(6).at("x = 1 - mu", 1);
        List<Trajectory> plus = manifold.trajectories(Side.PLUS, 60, stop);
        assertThat(plus).extracting(Trajectory::reason).containsOnly(End.SECTION, End.SURFACE);
        for (Trajectory one : plus) {
            Body moon = EARTH_MOON.model().bodies().get(1);
            assertThat(
                            one.reason() == End.SECTION
                                    ? one.end().state().get(0) - MOON
                                    : moon.distance(one.end().state()) - moon.radius())
                    .isCloseTo(0, within(1e-14));
        }
        assertThat(manifold.trajectories(Side.MINUS, 20, stop))
                .extracting(Trajectory::reason)
                .containsOnly(End.TIME);
        assertThat(manifold.trajectories(Side.PLUS, 60, stop.throughBodies())).allSatisfy(one -> {
            assertThat(one.reason()).isEqualTo(End.SECTION);
            assertThat(one.end().state().get(0)).isCloseTo(MOON, within(1e-14));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 0.55})
    void noCutOfACurvedSectionIsMissed(double radius) {
        Stop stop = Stop.DEFAULT.after(12).at("sqrt((x + mu)^2 + y^2) = " + radius + ", vx < 0", 1000);
        int all = 0;
        for (Trajectory one : Manifold.of(EARTH_MOON, LYAPUNOV, Kind.UNSTABLE).trajectories(Side.MINUS, 6, stop)) {
            DoubleFunction<State> path = PEER.path(one.start().state(), 12);
            IntPredicate inside = i -> Math.hypot(
                            path.apply(i / 1000.0).get(0) + PEER.mu(),
                            path.apply(i / 1000.0).get(1))
                    < radius;
            double[] times = IntStream.range(0, 12_000)
                    .filter(i -> inside.test(i) != inside.test(i + 1)
                            && path.apply(i / 1000.0).get(3) < 0)
                    .mapToDouble(i -> (i + 0.5) / 1000)
                    .toArray();
            assertThat(one.cuts().stream().mapToDouble(Track.Sample::time).toArray())
                    .containsExactly(times, within(6e-4));
            all += times.length;
        }
        assertThat(all).isGreaterThan(5);
    }

    /** So near an equilibrium, one step of the integrator spans up to a whole turn. */
    @Property(tries = 40, seed = "16")
    void noCutOfATinySpiralIsMissed(
            @ForAll @IntRange(min = 3, max = 12) int digits, @ForAll @IntRange(min = 1, max = 4) int harmonic) {
        SystemDefinition focus =
                SystemDefinition.Ode.of(List.of("x", "y"), List.of("a*x - y", "x + a*y"), null, Map.of("a", 0.01));
        Orbit origin = first(focus, new SteadyStart(State.of(0, 0)), "a");
        // rⁿ sin nθ has 2n zeros in each turn.
        String section = List.of("y", "x*y", "3*x^2*y - y^3", "x*y*(x^2 - y^2)").get(harmonic - 1);
        List<Trajectory> spirals = Manifold.of(focus, origin, Kind.UNSTABLE, 1, Math.pow(10, -digits))
                .trajectories(Side.PLUS, 23, Stop.DEFAULT.after(20 * Math.PI).at(section, 1000));

        // The first may start on the section.
        assertThat(spirals.subList(1, 23))
                .allSatisfy(one -> assertThat(one.cuts()).hasSize(20 * harmonic));
    }

    @Test
    void theManifoldOfASaddleIsItsSeparatrix() {
        SystemDefinition well =
                SystemDefinition.Ode.of(List.of("x", "v"), List.of("v", "x - k*x^3"), null, Map.of("k", 2.0));
        Manifold manifold = Manifold.of(well, first(well, new SteadyStart(State.of(0, 0)), "k"), Kind.UNSTABLE);
        for (Side side : Side.values()) {
            // x = ±sech t turns at ±1.
            assertThat(manifold.trajectories(side, 50, Stop.DEFAULT.at("v", 1)))
                    .singleElement()
                    .satisfies(one -> {
                        assertThat(one.end().state().get(0)).isCloseTo(side.sign(), within(1e-10));
                        assertThat(1 / Math.cosh(one.end().time()))
                                .isCloseTo(Math.abs(one.start().state().get(0)), withinPercentage(1e-6));
                    });
        }
    }

    @ParameterizedTest
    @MethodSource("orbits")
    void aLongStepKeepsTheJacobiConstantAndOneWithoutItsUnitIsRefused(Orbit orbit) {
        assertThat(Manifold.of(EARTH_MOON, orbit, Kind.UNSTABLE, 1, 1e-3).starts(Side.PLUS, 40, 0, 40))
                .allSatisfy(start ->
                        assertThat(EARTH_MOON.model().jacobi(start.state())).isCloseTo(orbit.jacobi(), within(1e-12)));
        assertThatThrownBy(() -> Manifold.of(EARTH_MOON, orbit, Kind.UNSTABLE, 1, 50))
                .hasMessageContaining("far off the manifold");
    }

    /** The angle moves evenly and nothing depends on it, so no step of the integrator heeds its turns. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a = 1|1|100",
                "a = pi|1|100",
                "3*a = -9|1|100",
                "a = 1|300|30000",
                "sin(a) = 0.5|7|1400",
                "cos(a) = 0, a > 0|1|100",
                "a = 1 + z|2|200"
            })
    void aSectionRepeatsWithEachTurnOfAnAngle(String section, double rate, int cuts) {
        SystemDefinition rotor = SystemDefinition.Ode.of(
                        List.of("a", "z"), List.of("w", "-z/1000"), null, Map.of("w", rate))
                .withAngles("a");
        Stop stop = Stop.DEFAULT.after(200 * Math.PI).at(section, Integer.MAX_VALUE);

        assertThat(new Flights(rotor.model(), stop, true)
                        .fly(List.of(new Track.Sample(0, State.of(0, 0.1))))
                        .get(0)
                        .cuts())
                .hasSize(cuts);
        assertThatThrownBy(() -> new Surface(rotor.model(), "a^2 = 1"))
                .hasMessageContaining("after a turn of the angle a");
    }

    @Test
    void aSpiralOfAnEquilibriumFillsItsPlane() {
        SystemDefinition focus = SystemDefinition.Ode.of(
                List.of("x", "y", "z"), List.of("a*x - y", "x + a*y", "-z + x^2 + y^2"), null, Map.of("a", 0.5));
        Manifold manifold = Manifold.of(focus, first(focus, new SteadyStart(State.of(0, 0, 0)), "a"), Kind.UNSTABLE);
        List<State> ends = Stream.of(Side.values())
                .flatMap(side -> manifold.trajectories(side, 6, Stop.DEFAULT.at("x^2 + y^2 = 1", 1)).stream())
                .map(one -> one.end().state())
                .toList();
        // It is the paraboloid z = r²/(1 + 2a), and twelve points at equal angles have the mean 0.
        assertThat(ends)
                .hasSize(12)
                .doesNotHaveDuplicates()
                .allSatisfy(end -> assertThat(end.get(2)).isCloseTo(0.5, within(1e-10)));
        assertThat(ends.stream().reduce(State::plus).orElseThrow().with(2, 0).norm())
                .isLessThan(1e-8);
    }

    @Test
    void aForcedOrbitsManifoldKeepsTheClock() {
        SystemDefinition saddle = SystemDefinition.Ode.forced(
                List.of("x", "v"),
                List.of("v", "x + 2*f*cos(t)"),
                new SystemDefinition.Forcing("t", "2*pi"),
                Map.of("f", 1.0));
        Orbit orbit = first(saddle, new ForcedStart(State.of(-1, 0), 1, 0), "f");
        for (Kind kind : Kind.values()) {
            // x = −cos t + c exp(±t)
            assertThat(Manifold.of(saddle, orbit, kind).trajectories(Side.PLUS, 7, Stop.DEFAULT.after(12)))
                    .hasSize(7)
                    .allSatisfy(one -> {
                        double offset =
                                one.end().state().get(0) + Math.cos(one.end().time());
                        assertThat(offset).isGreaterThan(0.05);
                        assertThat(one.end().state().get(1) - Math.sin(one.end().time()))
                                .isCloseTo(kind == Kind.UNSTABLE ? offset : -offset, within(1e-12));
                    });
        }
    }

    @Test
    void theOutsideOfALimitCycleBlowsUpBackwards() {
        SystemDefinition circle = SystemDefinition.Ode.of(
                List.of("x", "y"),
                List.of("a*x - y - x*(x^2 + y^2)", "x + a*y - y*(x^2 + y^2)"),
                null,
                Map.of("a", 1.0));
        Orbit cycle = first(circle, new GuessStart(State.of(1, 0), 6.3), "a");
        Manifold manifold = Manifold.of(circle, cycle, Kind.STABLE);
        assertThat(Stream.of(Side.values())
                        .map(side -> manifold.trajectories(side, 1, Stop.DEFAULT.after(20))
                                .get(0)
                                .reason()))
                .containsExactlyInAnyOrder(End.SINGULARITY, End.TIME);
        assertThatThrownBy(() -> Manifold.of(circle, cycle, Kind.UNSTABLE))
                .hasMessageContaining("no unstable direction");
    }

    @Test
    void aStableOrbitAndAMissingModeAreRefused() {
        assertThatThrownBy(() -> Manifold.of(EARTH_MOON, Traced.member("dro", 3), Kind.STABLE))
                .hasMessageContainingAll("no stable direction", "inside the unit circle");
        assertThatThrownBy(() -> Manifold.of(EARTH_MOON, LYAPUNOV, Kind.STABLE, 3, Double.NaN))
                .hasMessageContaining("2 stable directions, so there is no mode 3");
    }

    @Property(tries = 10, seed = "16")
    void aTrajectoryHasTheSameBitsInAnyBatch(
            @ForAll @IntRange(max = 36) int from, @ForAll @IntRange(min = 1, max = 12) int count) {
        Manifold manifold = Manifold.of(EARTH_MOON, LYAPUNOV, Kind.STABLE);
        Stop stop = Stop.DEFAULT.after(7).at("y = 0, x > 0.9", 2);
        assertThat(new Flights(EARTH_MOON.model(), stop, false).fly(manifold.starts(Side.PLUS, 48, from, from + count)))
                .isEqualTo(manifold.trajectories(Side.PLUS, 48, stop).subList(from, from + count));
    }

    @Property(tries = 300, seed = "16")
    void aSectionIsReadOrRefusedWithAReason(
            @ForAll
                    @Chars({'x', 'y', 'v', '=', '<', '>', ',', '&', '1', '-', '/', '(', ')', '^', ' '})
                    @StringLength(max = 9)
                    String text) {
        Throwable thrown = catchThrowable(() -> new Surface(EARTH_MOON.model(), text));
        assertThat(thrown == null
                        || (thrown.getClass() == IllegalArgumentException.class
                                && !thrown.getMessage().isBlank()))
                .as("%s", thrown)
                .isTrue();
    }
}
