package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.matrizant.continuation.Traced.EARTH_MOON;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.torus.Torus;
import org.matrizant.continuation.torus.TorusEnding.Reason;
import org.matrizant.continuation.torus.TorusFamily;
import org.matrizant.continuation.torus.TorusFamily.Hold;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

class TorusTest {
    private static final Dop853 PEER = Dop853.EARTH_MOON;

    /** By Dirichlet's kernel, and so without the product's series. */
    private static State point(Torus torus, double angle) {
        int n = torus.nodes().size();
        return IntStream.range(0, n)
                .mapToObj(j -> {
                    double half = (angle - 2 * Math.PI * j / n) / 2;
                    return torus.nodes().get(j).times(Math.sin(n * half) / (n * Math.sin(half)));
                })
                .reduce(State::plus)
                .orElseThrow();
    }

    static Stream<Arguments> sorts() {
        Orbit dro = Traced.member("dro", 2.95);
        return Stream.of(
                Arguments.of(
                        "quasi-halo",
                        TorusFamily.of(EARTH_MOON, Traced.member("halo-l1-north", 3.15))
                                .until(30),
                        0.025),
                Arguments.of(
                        "Lissajous",
                        TorusFamily.of(EARTH_MOON, Traced.member("lyapunov-l2", 3.16))
                                .holding(Hold.PERIOD)
                                .until(15),
                        0.01),
                Arguments.of("quasi-DRO", TorusFamily.of(EARTH_MOON, dro).until(15), 0.02),
                Arguments.of(
                        "planar quasi-DRO",
                        TorusFamily.of(EARTH_MOON, dro).inMode(2).until(8),
                        0.008),
                Arguments.of(
                        "quasi-NRHO",
                        TorusFamily.of(EARTH_MOON, Traced.nrho())
                                .holding(Hold.PERIOD)
                                .until(15),
                        0.009));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sorts")
    void toriAreInvariantBetweenTheirNodes(String sort, TorusFamily family, double leastSize) {
        TorusFamily.Trace trace = family.trace();
        assertThat(trace.ending().reason()).isEqualTo(Reason.LIMIT);
        assertThat(trace.tori()).hasSize(family.most()).isSortedAccordingTo(Comparator.comparingDouble(Torus::size));
        Random random = new Random(16);
        for (Torus torus : trace.tori()) {
            assertThat(torus.nodes().size()).isOdd();
            assertThat(
                            family.hold() == Hold.PERIOD
                                    ? torus.period() - family.orbit().period()
                                    : torus.jacobi() - family.orbit().jacobi())
                    .isZero();
            random.doubles(5, 0, 2 * Math.PI).forEach(angle -> {
                assertThat(PEER.after(point(torus, angle), torus.period())
                                .minus(point(torus, angle + torus.rotation()))
                                .norm())
                        .isLessThan(1e-9);
                assertThat(PEER.jacobi(point(torus, angle))).isCloseTo(torus.jacobi(), within(1e-9));
            });
        }
        Torus first = trace.tori().get(0);
        Torus last = trace.tori().get(family.most() - 1);
        assertThat(first.stability()).isCloseTo(family.orbit().stability().index(), withinPercentage(0.01));
        assertThat(last.size()).isGreaterThan(leastSize);
        assertThat(last.nodes().size()).isGreaterThan(first.nodes().size());
        assertThat(last.positions().get(2).max() - last.positions().get(2).min() == 0)
                .isEqualTo(sort.startsWith("planar"));
    }

    @Test
    void sizesAndStabilityAreThoseThatTheFlowShows() {
        Torus torus = TorusFamily.of(EARTH_MOON, Traced.member("halo-l2-north", 3.1))
                .by(0.04)
                .until(8)
                .trace()
                .tori()
                .get(7);
        List<State> points = IntStream.range(0, 150)
                .mapToObj(j -> PEER.path(point(torus, 0.01 + j * Math.PI / 75), torus.period()))
                .flatMap(path -> IntStream.range(0, 400).mapToObj(i -> path.apply(torus.period() * i / 400)))
                .toList();
        for (int i = 0; i < 4; i++) {
            int axis = i;
            DoubleSummaryStatistics seen = points.stream()
                    .mapToDouble(
                            axis < 3
                                    ? state -> state.get(axis)
                                    : EARTH_MOON.model().bodies().get(1)::distance)
                    .summaryStatistics();
            Range range =
                    axis < 3 ? torus.positions().get(axis) : torus.distances().get(1);
            assertThat(new double[] {range.min(), range.max()})
                    .containsExactly(new double[] {seen.getMin(), seen.getMax()}, within(3e-5));
        }
        // A neighbour is put back beside the torus after each period, and its growth is averaged.
        State offset = State.axis(6, 0);
        double sum = 0;
        for (int k = -3; k < 200; k++) {
            State on = point(torus, 0.01 + k * torus.rotation());
            offset = PEER.after(on.plus(1e-8, offset), torus.period())
                    .minus(PEER.after(on, torus.period()))
                    .times(1e8);
            sum += k < 0 ? 0 : Math.log(offset.norm());
            offset = offset.times(1 / offset.norm());
        }
        assertThat(torus.stability()).isCloseTo(Math.cosh(sum / 200), withinPercentage(0.3));
    }

    @Test
    void anIntegrableSystemHasTheFrequenciesOfItsActions() {
        // H = I + I²/4 + 0.3 J + J²/2, with I = (x² + p²)/2 and J = (y² + q²)/2.
        String fast = "(1 + (x^2 + p^2)/4)";
        String slow = "(0.3 + (y^2 + q^2)/2)";
        SystemDefinition system = SystemDefinition.Ode.of(
                List.of("x", "y", "p", "q"),
                List.of(fast + "*p", slow + "*q", "-" + fast + "*x", "-" + slow + "*y"),
                "(x^2 + p^2)/2 + (x^2 + p^2)^2/16 + 0.15*(y^2 + q^2) + (y^2 + q^2)^2/8",
                Map.of());
        Orbit orbit = new GuessStart(State.of(1, 0, 0, 0), 5.03)
                .orbit(new Solver(system.model()))
                .orbit();
        assertThat(TorusFamily.of(system, orbit).by(0.05).until(10).trace().tori())
                .hasSize(10)
                .allSatisfy(torus -> {
                    State s = torus.nodes().get(3);
                    double radius = Math.hypot(s.get(1), s.get(3));
                    assertThat(torus.longitudinalFrequency())
                            .isCloseTo(1 + (s.get(0) * s.get(0) + s.get(2) * s.get(2)) / 4, within(1e-10));
                    assertThat(torus.latitudinalFrequency()).isCloseTo(0.3 + radius * radius / 2, within(1e-9));
                    assertThat(torus.size()).isCloseTo(radius, within(1e-9));
                    assertThat(torus.stability()).isOne();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"lyapunov-l3", "short-l4", "vertical-l2"})
    void aTinyOrbitHasToriOfItsOwnSize(String name) {
        Orbit first = Family.of(EARTH_MOON, new BuiltIn(name))
                .until(Limits.DEFAULT.withOrbits(2))
                .trace()
                .orbits()
                .get(0);
        List<Torus> tori = TorusFamily.of(EARTH_MOON, first).until(10).trace().tori();
        assertThat(tori).hasSize(10).isSortedAccordingTo(Comparator.comparingDouble(Torus::size));
        Torus last = tori.get(9);
        assertThat(last.size()).isBetween(1e-7, 1e-5);
        assertThat(PEER.after(point(last, 1), last.period())
                        .minus(point(last, 1 + last.rotation()))
                        .norm())
                .isLessThan(1e-4 * last.size());
    }

    @Test
    void lissajousOrbitsLeadFromThePlanarOrbitToTheVerticalOne() {
        TorusFamily.Trace trace = TorusFamily.of(EARTH_MOON, Traced.member("lyapunov-l1", 3.18))
                .by(0.02)
                .trace();
        assertThat(trace.ending().reason()).isEqualTo(Reason.PERIODIC_ORBIT);
        Torus last = trace.tori().get(trace.tori().size() - 1);
        Orbit vertical = Traced.member("vertical-l1", 3.18);
        assertThat(last.longitudinalFrequency() - last.latitudinalFrequency())
                .isCloseTo(2 * Math.PI / vertical.period(), within(1e-4));
    }

    @Test
    void quasiNrhosEndAtTheMoonsSurface() {
        TorusFamily.Trace trace = TorusFamily.of(EARTH_MOON, Traced.nrho()).trace();
        assertThat(trace.ending()).hasToString("surface (the next torus touches the secondary)");
        assertThat(trace.tori().get(trace.tori().size() - 1).altitude(EARTH_MOON.model()))
                .isBetween(0.0, 3e-4);
    }

    @Test
    void planarQuasiDrosEndWhereTheIslandsOfThePeriodTripledOrbitBegin() {
        TorusFamily.Trace trace = TorusFamily.of(EARTH_MOON, Traced.member("dro", 2.96))
                .inMode(2)
                .by(0.05)
                .trace();
        assertThat(trace.ending().toString()).startsWith("resonance (1:3,");
        assertThat(trace.tori().get(trace.tori().size() - 1).rotation()).isCloseTo(2 * Math.PI / 3, within(0.03));
    }

    @Test
    void anOrbitWithoutACentrePairAndADissipativeSystemAreRefused() {
        Orbit hyperbolic = Traced.member("lyapunov-l1", 3.15);
        assertThatThrownBy(() -> TorusFamily.of(EARTH_MOON, hyperbolic).trace())
                .hasMessageContaining("the orbit has no centre pair");
        SystemDefinition damped = SystemDefinition.Ode.of(List.of("x", "v"), List.of("v", "-x - v"), null, Map.of());
        assertThatThrownBy(() -> TorusFamily.of(damped, hyperbolic).trace()).hasMessageContaining("has no integral");
    }
}
