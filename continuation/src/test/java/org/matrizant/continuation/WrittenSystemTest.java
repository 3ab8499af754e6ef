package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.orbit.Verdict;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.CircleStart;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.start.Refinement;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

class WrittenSystemTest {
    private static final double TURN = 2 * Math.PI;
    private static final String W = "(x^2 + y^2)/2 + (1 - mu)/sqrt((x + mu)^2 + y^2) + mu/sqrt((x - 1 + mu)^2 + y^2)";

    private static SystemDefinition ode(String integral, Map<String, Double> values, String... rates) {
        return SystemDefinition.Ode.of(List.of("x", "v"), List.of(rates), integral, values);
    }

    private static SystemDefinition duffing(double mu) {
        return ode("v^2/2 + x^2/2 + mu*x^4/4", Map.of("mu", mu), "v", "-x - mu*x^3");
    }

    private static double[] moduli(SystemDefinition system, Orbit orbit) {
        return Spectrum.multipliers(system.model(), orbit).stream()
                .mapToDouble(Complex::norm)
                .toArray();
    }

    @Test
    void theUnitCircleRepelsByExpFourPi() {
        SystemDefinition system = ode(null, Map.of(), "-v - x*(1 - x^2 - v^2)", "x - v*(1 - x^2 - v^2)");

        Orbit circle = Family.of(system, new GuessStart(State.of(0.98, 0), 6.2))
                .trace()
                .orbits()
                .get(0);

        assertThat(circle.state().norm()).isCloseTo(1, within(1e-13));
        assertThat(circle.period()).isCloseTo(TURN, within(1e-12));
        assertThat(moduli(system, circle)).containsExactly(new double[] {1, Math.exp(2 * TURN)}, within(1e-4));
    }

    @Test
    void vanDerPolsCycleIsCarriedInItsParameter() {
        SystemDefinition weak = ode(null, Map.of("e", 0.1), "v", "e*(1 - x^2)*v - x");

        Traced traced = Traced.of(
                Family.of(weak, new GuessStart(State.of(2, 0), 6.3)).varying(new Vary("e", 1, Vary.Hold.NOTHING)));

        assertThat(traced.last().parameter()).isEqualTo(1);
        assertThat(traced.last().period()).isCloseTo(6.663286859323, within(1e-11));
        assertThat(Track.atEqualTimes(weak.with("e", 1).model(), traced.last(), 100_000).stream()
                        .mapToDouble(sample -> sample.state().get(0))
                        .max()
                        .orElseThrow())
                .isCloseTo(2.00861986, within(1e-8));
    }

    @Test
    void aHarmonicOscillatorDoesNotContinueAtItsPeriod() {
        Ending ending = Family.of(duffing(0), new GuessStart(State.of(1, 0), TURN))
                .varying(new Vary("mu", 1, Vary.Hold.PERIOD))
                .trace()
                .forward();

        assertThat(ending.reason()).isEqualTo(Ending.Reason.FAILED);
        assertThat(ending.detail()).contains("geometric multiplicity 1, but has 2");
    }

    @Test
    void duffingsOscillatorHasItsPeriodAtAmplitudeOne() {
        Traced byEnergy = Traced.of(
                Family.of(duffing(1), new ModeStart("", State.zero(2), 1)).until(Limits.DEFAULT.withOrbits(120)));
        Traced byParameter = Traced.of(Family.of(duffing(0), new GuessStart(State.of(Math.sqrt(1.5), 0), TURN))
                .varying(new Vary("mu", 1, Vary.Hold.JACOBI)));

        assertThat(byEnergy.at(Quantity.JACOBI, 0.75).period()).isCloseTo(4.76802202910246, within(1e-12));
        assertThat(byParameter.last().period()).isCloseTo(4.76802202910246, within(1e-12));
    }

    @Test
    void aKeplerCircleHasItsMultipliersAndContinuesInTheMassRatio() {
        double omega = 2.5;
        SystemDefinition kepler = new SystemDefinition.Restricted(0, true);

        Traced traced =
                Traced.of(Family.of(kepler, new CircleStart(0, omega)).varying(new Vary("mu", 0.01, Vary.Hold.PERIOD)));

        Orbit circle = traced.orbits().get(0);
        assertThat(Math.pow(Math.hypot(circle.state().get(0), circle.state().get(1)), 3) * (1 + omega) * (1 + omega))
                .isCloseTo(1, within(1e-12));
        assertThat(circle.stability().first()).isCloseTo(2 * Math.cos(TURN / omega), within(1e-11));
        assertThat(traced.orbits())
                .allSatisfy(orbit -> assertThat(orbit.period()).isCloseTo(TURN / omega, within(1e-13)));
        assertThat(Verdict.of(kepler.with("mu", 0.01).model(), traced.last()).outcome())
                .isEqualTo(Verdict.Outcome.CLOSES);
    }

    @ParameterizedTest
    @CsvSource({"0, ring of equilibria", "-2, radius 1", "0.5, k = 2", "-0.25, k = -4"})
    void theExcludedFrequenciesAreRefused(double omega, String reason) {
        Family family = Family.of(new SystemDefinition.Restricted(0.01, true), new CircleStart(0, omega));

        assertThat(family.trace().forward().detail()).contains(reason);
    }

    @Test
    void findsTheLoopOrbitOfHenonAndHeiles() {
        SystemDefinition system =
                SystemDefinition.Planar.of("0", "-(x^2 + y^2)/2 - k*(x^2*y - y^3/3)", Map.of("k", 1.0));
        Solver solver = new Solver(system.model());

        Orbit loop = Refinement.of(
                        solver,
                        State.of(0, 0.25, 0.33, 0),
                        6.1,
                        ExactMember.Measure.of(solver.problem(), Quantity.JACOBI),
                        -2.0 / 12)
                .orbit();

        assertThat(loop.state().get(1)).isCloseTo(0.25480616296243, within(1e-13));
        assertThat(loop.period()).isCloseTo(6.1352354961292, within(1e-12));
        assertThat(Family.of(system, new ModeStart("", State.zero(4), 1))
                        .trace()
                        .forward()
                        .detail())
                .contains("resonant");
    }

    @Test
    void theRestrictedProblemTypedInGivesTheBuiltInOrbits() {
        Map<String, Double> mu = Map.of("mu", NamedSystem.EARTH_MOON.mu());
        String pulls = "(1 - mu)*((x + mu)^2 + y^2)^-1.5*%s - mu*((x - 1 + mu)**2 + y**2)**-1.5*%s";
        List<String> rates = List.of(
                "vx",
                "vy",
                "2*vy + x - " + pulls.formatted("(x + mu)", "(x - 1 + mu)"),
                "-2*vx + y - " + pulls.formatted("y", "y"));
        Traced builtIn = Traced.of(Family.of(Traced.EARTH_MOON.inPlane(), new BuiltIn("lyapunov-l1"))
                .until(Limits.DEFAULT.withOrbits(150)));

        for (SystemDefinition typed : List.of(
                SystemDefinition.Planar.of("1", W, mu),
                SystemDefinition.Ode.of(List.of("x", "y", "vx", "vy"), rates, "2*(" + W + ") - vx^2 - vy^2", mu))) {
            List<Orbit> orbits = Family.of(typed, new ModeStart("", State.of(0.84, 0, 0, 0), 1))
                    .until(Limits.DEFAULT.withOrbits(50))
                    .trace()
                    .orbits();
            builtIn.assertHolds(orbits.subList(10, 50), 1e-10);
        }
    }
}
