package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.orbit.Verdict;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.dynamics.propagation.RungeKuttaCheck;

class LimitCycleTest {
    /** A system in x, y and z, as far as it has rates, whose parameter p is varied from a rough cycle. */
    private static Traced varied(double from, double to, State state, double period, String... rates) {
        SystemDefinition system = SystemDefinition.Ode.of(
                List.of("x", "y", "z").subList(0, rates.length), List.of(rates), null, Map.of("p", from));
        return Traced.of(
                Family.of(system, new GuessStart(state, period)).varying(new Vary("p", to, Vary.Hold.NOTHING)));
    }

    private static Model modelOf(Traced traced, Orbit orbit) {
        return traced.family().systemOf(orbit).model();
    }

    private static void assertCloses(Traced traced) {
        for (int i = 0; i < traced.orbits().size(); i += 5) {
            Orbit orbit = traced.orbits().get(i);
            assertThat(Verdict.of(modelOf(traced, orbit), orbit).outcome())
                    .as("orbit %d", i)
                    .isEqualTo(Verdict.Outcome.CLOSES);
        }
    }

    /** The Brusselator has its Hopf point at b = 2 with the period 2π, in any coordinates. */
    @Property(seed = "8", tries = 8)
    void aFamilyEndsOnItsHopfPointWhateverTheOriginAndTheUnits(
            @ForAll @IntRange(min = -300, max = 300) int shift,
            @ForAll @IntRange(min = -4, max = 3) int first,
            @ForAll @IntRange(min = -4, max = 3) int second) {
        double a = Math.pow(10, first);
        double b = Math.pow(10, second);
        String u = "(x/" + a + " - " + shift + ")";
        String v = "(y/" + b + " + " + shift + ")";

        Traced traced = varied(
                3,
                1,
                State.of(a * (0.4 + shift), b * (3.5 - shift)),
                7.1,
                "%s*(1 - (p + 1)*%2$s + %2$s^2*%3$s)".formatted(a, u, v),
                "%s*(p*%2$s - %2$s^2*%3$s)".formatted(b, u, v));

        assertThat(traced.trace().forward().reason()).isEqualTo(Ending.Reason.EQUILIBRIUM);
        assertThat(traced.last().parameter()).isCloseTo(2, within(1e-7));
        assertThat(traced.last().period()).isCloseTo(2 * Math.PI, within(1e-7));
        assertThat(traced.orbits()).hasSizeLessThan(100).allMatch(orbit -> orbit.kind() == Kind.REGULAR);
    }

    /** ṙ = r(p + r²/100 − r⁴) has its fold at p = −1/40000. */
    @Test
    void aFoldNextToTheHopfPointIsFound() {
        String growth = "(p + ((x - 5)^2 + y^2)/100 - ((x - 5)^2 + y^2)^2)";
        Traced traced = varied(1, -1, State.of(6, 0), 6.3, "(x - 5)*" + growth + " - y", "y*" + growth + " + x - 5");

        assertThat(traced.ofKind(Kind.FOLD))
                .singleElement()
                .satisfies(fold -> assertThat(fold.parameter()).isCloseTo(-2.5e-5, within(1e-12)));
        assertThat(traced.trace().forward().detail()).isEqualTo("at 5.0000, 0.0000, a Hopf point at p 0.0000000");
    }

    /** The circles with p² + (r² − 2)² = 1, which all have one period. */
    @Test
    void anIsolaIsTracedOnce() {
        String growth = "(1 - p^2 - (x^2 + y^2 - 2)^2)";
        Traced traced = varied(0.2, 3, State.of(1.72, 0), 6.3, "x*" + growth + " - y", "y*" + growth + " + x");

        assertThat(traced.trace().forward().reason()).isEqualTo(Ending.Reason.CLOSED);
        assertThat(traced.ofKind(Kind.FOLD).stream()
                        .mapToDouble(Orbit::parameter)
                        .toArray())
                .containsExactly(new double[] {1, -1}, within(1e-10));
        assertThat(traced.orbits()).allSatisfy(orbit -> {
            double square = orbit.state().dot(orbit.state());
            assertThat(orbit.stability().floquet().get(0).logModulus())
                    .isCloseTo(-8 * Math.PI * square * (square - 2), within(1e-9));
        });
    }

    /** Langford's cycle is the circle at z = 0.7, and the trace of its two-dimensional reduction vanishes at the torus. */
    @Test
    void aTorusLiesWhereTheReducedSystemHasItsHopfPoint() {
        Traced traced = varied(
                0.3,
                1.2,
                State.of(0.77, 0, 0.7),
                1.8,
                "(z - 0.7)*x - 3.5*y",
                "3.5*x + (z - 0.7)*y",
                "0.6 + p*z - z^3/3 - (x^2 + y^2)*(1 + z/4)");

        assertThat(traced.ofKind(Kind.TORUS))
                .singleElement()
                .satisfies(torus -> assertThat(torus.parameter()
                                - 0.49
                                - torus.state().with(2, 0).dot(torus.state()) / 4)
                        .isCloseTo(0, within(1e-9)));
    }

    /** The explosion lies at p = 1 − ε/8 − 3ε²/32 − 173ε³/1024 (Zvonkin and Shubin 1984). */
    @Test
    void canardsAreStoredWithTheNodesThatGiveThemBack() {
        Traced traced = varied(0.5, 1.5, State.of(2, 0), 2, "100*(y - x^3/3 + x)", "p - x");
        Orbit longest = Collections.max(traced.orbits(), Comparator.comparingDouble(Orbit::period));

        assertThat(traced.trace().forward().reason()).isEqualTo(Ending.Reason.EQUILIBRIUM);
        assertThat(longest.parameter()).isCloseTo(1 - 0.01 / 8 - 3e-4 / 32 - 173e-6 / 1024, within(1e-8));
        assertThat(OrbitBytes.unpack(OrbitBytes.pack(longest))).isEqualTo(longest);
        List<Track.Sample> samples = Track.atEqualTimes(modelOf(traced, longest), longest, 50);
        assertThat(samples).hasSize(50);
        assertThat(samples.get(49).state().minus(longest.state()).maxNorm()).isLessThan(1e-9);
        assertThat(traced.family().solverAt(longest).revive(longest).orbit().period())
                .isCloseTo(longest.period(), within(1e-8));
        assertCloses(traced);
    }

    @Test
    void aStronglyAttractingCycleIsSampledOnItself() {
        Traced traced = varied(5, 6, State.of(2, 0), 11.6, "y", "p*(1 - x^2)*y - x");
        Model model = modelOf(traced, traced.last());

        assertThat(Track.atEqualTimes(model, traced.last(), 9))
                .hasSize(9)
                .filteredOn(sample -> sample.time() > 0)
                .allSatisfy(sample -> assertThat(
                                RungeKuttaCheck.stateAfter(model, traced.last().state(), sample.time())
                                        .orElseThrow()
                                        .minus(sample.state())
                                        .maxNorm())
                        .isLessThan(1e-10));
    }

    /** Sparrow (1982) has the homoclinic explosion at ρ = 13.926. */
    @Test
    void lorenzsCycleEndsAtTheOrigin() {
        Traced traced =
                varied(24, 10, State.of(9.5767, 11.1162, 23), 0.6793, "10*(y - x)", "p*x - y - x*z", "x*y - 8/3*z");

        assertThat(traced.trace().forward().reason()).isEqualTo(Ending.Reason.HOMOCLINIC);
        assertThat(traced.last().parameter()).isCloseTo(13.9266, within(1e-4));
        assertThat(traced.orbits())
                .allSatisfy(orbit -> assertThat(orbit.stability().floquet().stream()
                                .mapToDouble(Multiplier::logModulus)
                                .sum())
                        .isCloseTo(-41.0 / 3 * orbit.period(), within(1e-7)));
        assertCloses(traced);
    }

    /** θ̇ = p − sin θ on the unit circle, with the period 2π/√(p² − 1). */
    @Test
    void aCycleEndsWhereASaddleNodeAppearsOnIt() {
        Traced traced =
                varied(1.5, 0, State.of(1, 0), 5.6, "x*(1 - x^2 - y^2) - y*(p - y)", "y*(1 - x^2 - y^2) + x*(p - y)");

        assertThat(traced.trace().forward().toString()).startsWith("homoclinic (to the saddle-node");
        assertThat(traced.last().parameter()).isCloseTo(1, within(2e-5));
        assertThat(traced.last().period())
                .isCloseTo(2 * Math.PI / Math.sqrt(Math.pow(traced.last().parameter(), 2) - 1), withinPercentage(1e-6));
    }

    /** The prey falls below 1e-20, and the cycle passes ever nearer to a saddle, but at no finite capacity does it reach it. */
    /** Hastings and Powell's food chain, where a doubled cycle's start hardly differs from its parent's. */
    @Test
    void aDoubledFamilyDoesNotSlipOntoItsParent() {
        Traced traced = varied(
                2.439106908620347,
                3,
                State.of(0.8015562481630425, 0.125, 11.3283587030127),
                277.34245239694746,
                "x*(1 - x) - 5*x*y/(1 + p*x)",
                "5*x*y/(1 + p*x) - 0.1*y*z/(1 + 2*y) - 0.4*y",
                "0.1*y*z/(1 + 2*y) - 0.01*z");

        assertThat(traced.trace().forward().detail()).startsWith("a family run 2 times at p 2.49775");
        assertThat(traced.orbits())
                .allMatch(orbit -> RungeKuttaCheck.stateAfter(modelOf(traced, orbit), orbit.state(), orbit.period() / 2)
                                .orElseThrow()
                                .minus(orbit.state())
                                .norm()
                        > 1e-8);
    }

    @Test
    void aPopulationMayFallByManyPowersOfTen() {
        Traced traced = varied(3, 40, State.of(2, 1), 16, "x*(1 - x/p) - x*y/(1 + x)", "y*(x/(1 + x) - 0.4)");
        Model logarithmic = SystemDefinition.Ode.of(
                        List.of("u", "v"),
                        List.of("1 - exp(u)/40 - exp(v)/(1 + exp(u))", "exp(u)/(1 + exp(u)) - 0.4"),
                        null,
                        Map.of())
                .model();
        State start = State.of(2, i -> Math.log(traced.last().state().get(i)));

        assertThat(traced.last().parameter()).isEqualTo(40);
        assertThat(RungeKuttaCheck.stateAfter(logarithmic, start, traced.last().period())
                        .orElseThrow()
                        .minus(start)
                        .maxNorm())
                .isLessThan(1e-9);
        assertCloses(traced);
    }

    @Test
    void anAsymmetricFamilyEndsOnItsLibrationPoint() {
        Family.Trace trace = Family.of(
                        Traced.EARTH_MOON, new GuessStart(State.of(0.6, 0.9, 0, 0.0815, -0.0993, 0), 6.58))
                .trace();

        assertThat(trace.backward()).isEqualTo(new Ending(Ending.Reason.EQUILIBRIUM, "L4"));
        assertThat(trace.orbits()).extracting(Orbit::jacobi).isSortedAccordingTo(Comparator.reverseOrder());
    }
}
