package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.orbit.Verdict;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

class FamilyTest {
    private static final SystemDefinition EARTH_MOON = NamedSystem.EARTH_MOON.definition();

    private static Family builtIn(String name) {
        return Family.of(EARTH_MOON, new BuiltIn(name));
    }

    @Test
    void findsTheNearRectilinearHalo() {
        Orbit orbit = Traced.of(builtIn("halo-l2-south")).at(Quantity.PERIOD, 1.5111);
        // This ẏ closes in 80-bit arithmetic and fits the Jacobi constant; the ...3008 that is quoted does neither.
        assertThat(orbit.state()
                        .minus(State.of(1.0220206689445, 0, -0.1820962021322, 0, -0.1032545173038, 0))
                        .maxNorm())
                .isLessThan(1e-12);
        assertThat(orbit.jacobi()).isCloseTo(3.0465012546656, within(1e-12));
    }

    @Test
    void findsHowellsHalo() {
        SystemDefinition system = new SystemDefinition.Restricted(0.04, false);
        Orbit orbit = new GuessStart(State.of(0.729988, 0, 0.215589, 0, 0.397259, 0), 2 * 1.348532)
                .seed(new Solver(system.model()))
                .member()
                .orbit();
        assertThat(orbit.period() / 2).isCloseTo(1.348532, within(5e-6));
        assertThat(orbit.stability().first() / 2).isCloseTo(51.078, within(5e-3));
        assertThat(orbit.stability().second() / 2).isCloseTo(-0.90203, within(5e-5));
        Orbit unaided = Traced.of(
                        Family.of(system, new BuiltIn("halo-l1-north")).until(Limits.DEFAULT.withOrbits(150)))
                .at(Quantity.JACOBI, orbit.jacobi());
        assertThat(unaided.period()).isCloseTo(orbit.period(), within(1e-10));
    }

    /** Near Kepler's problem all multipliers are within O(√μ) of 1, and rounding must not pass for an event. */
    @ParameterizedTest
    @ValueSource(strings = {"halo-l3-north", "axial-l3", "vertical-l3", "short-l4"})
    void aNearlyKeplerianFamilyIsTracedOnceAndHasNoFalseCollisionOfMultipliers(String name) {
        Family.Trace trace = Family.of(NamedSystem.MARS_PHOBOS.definition(), new BuiltIn(name))
                .trace();

        assertThat(trace.forward().reason()).isIn(Ending.Reason.JOINED, Ending.Reason.COLLISION);
        List<Orbit> heavier = Family.of(NamedSystem.SUN_EARTH.definition(), new BuiltIn(name))
                .trace()
                .orbits();
        assertThat(trace.orbits().get(trace.orbits().size() - 1).jacobi())
                .isCloseTo(heavier.get(heavier.size() - 1).jacobi(), within(0.03));
        assertThat(trace.orbits()).extracting(Orbit::kind).doesNotContain(Kind.KREIN);
        assertThat(trace.orbits())
                .allSatisfy(orbit -> assertThat(orbit.stability().index()).isLessThan(1 + 1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lyapunov-l1", "halo-l1-north", "vertical-l2", "vertical-l4", "short-l5", "dro"})
    void dop853ClosesTheOrbitsOfSmallAndLargeSystems(String name) {
        for (NamedSystem system : List.of(NamedSystem.EARTH_MOON, NamedSystem.MARS_PHOBOS)) {
            List<Orbit> orbits = Family.of(system.definition(), new BuiltIn(name))
                    .until(Limits.DEFAULT.withOrbits(80))
                    .trace()
                    .orbits();
            assertThat(orbits).hasSize(80);
            for (int i = 0; i < orbits.size(); i += 13) {
                assertThat(Verdict.of(system.definition().model(), orbits.get(i))
                                .outcome())
                        .isEqualTo(Verdict.Outcome.CLOSES);
            }
        }
    }

    @Test
    void passesFoldsAndMarksThem() {
        List<Orbit> orbits = builtIn("halo-l1-north").trace().orbits();
        assertThat(orbits)
                .filteredOn(orbit -> orbit.kind() == Kind.FOLD)
                .hasSizeGreaterThanOrEqualTo(2)
                .allSatisfy(fold -> assertThat(Math.min(
                                Math.abs(fold.stability().first() - 2),
                                Math.abs(fold.stability().second() - 2)))
                        .isLessThan(1e-5));
    }

    @Property(seed = "5", tries = 8)
    void segmentsAddUpToTheSameOrbitsWhereverTheyAreCut(@ForAll @IntRange(min = 1, max = 40) int most) {
        Family family = builtIn("lyapunov-l1").until(Limits.DEFAULT.withOrbits(90));
        List<Orbit> pieces = new ArrayList<>();
        Segment segment = null;
        do {
            segment = family.advance(
                    Side.FORWARD, segment == null ? null : segment.frontier(), new Budget(most, Long.MAX_VALUE));
            assertThat(segment.before()).isEqualTo(pieces.size());
            pieces.addAll(segment.orbits());
        } while (segment.ending() == null);
        assertThat(pieces).isEqualTo(family.trace().orbits());
    }

    @Property(seed = "6", tries = 8)
    void aWiderLimitGoesOnAsIfItHadBeenThereFromTheStart(@ForAll @IntRange(min = 1, max = 70) int first) {
        Family wide = builtIn("lyapunov-l2").until(Limits.DEFAULT.withOrbits(71));
        Segment head = wide.until(Limits.DEFAULT.withOrbits(first)).advance(Side.FORWARD, null, Budget.UNLIMITED);
        Segment tail = wide.advance(Side.FORWARD, head.frontier(), Budget.UNLIMITED);
        assertThat(Stream.concat(head.orbits().stream(), tail.orbits().stream()))
                .isEqualTo(wide.trace().orbits());
    }

    @Test
    void aGuessIsFollowedBothWaysToAnEquilibriumAndALimit() {
        Family.Trace trace = Family.of(EARTH_MOON, new GuessStart(State.of(0.8189, 0, 0, 0, 0.1745, 0), 2.8))
                .until(Limits.DEFAULT.with(Quantity.JACOBI, new Range(3.1, 4)))
                .trace();
        assertThat(trace.backward().reason()).isEqualTo(Ending.Reason.EQUILIBRIUM);
        assertThat(trace.backward().detail()).isEqualTo("L1");
        assertThat(trace.forward()).isEqualTo(new Ending(Ending.Reason.LIMIT, "jacobi min 3.1"));
        assertThat(trace.orbits()).extracting(Orbit::jacobi).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aFamilyThatTheSystemLacksIsAbsent() {
        Family.Trace trace = Family.of(new SystemDefinition.Restricted(0.3, false), new BuiltIn("short-l4"))
                .trace();
        assertThat(trace.orbits()).isEmpty();
        assertThat(trace.forward().reason()).isEqualTo(Ending.Reason.ABSENT);
    }

    @Test
    void anOrbitSurvivesPacking() {
        for (String name : List.of("halo-l2-north", "short-l4")) {
            Orbit orbit = builtIn(name)
                    .until(Limits.DEFAULT.withOrbits(5))
                    .trace()
                    .orbits()
                    .get(4);
            assertThat(OrbitBytes.unpack(OrbitBytes.pack(orbit))).isEqualTo(orbit);
        }
    }

    @Test
    void aLoopEndsWhereItBegan() {
        Family.Trace loop = builtIn("resonant-3-2-c").trace();

        assertThat(loop.forward().reason()).isEqualTo(Ending.Reason.CLOSED);
        assertThat(loop.backward()).isEqualTo(loop.forward());
        assertThat(loop.orbits()).filteredOn(orbit -> orbit.kind() == Kind.FOLD).hasSize(2);
        assertThat(loop.orbits().get(loop.orbits().size() - 1).period())
                .isCloseTo(loop.orbits().get(0).period(), withinPercentage(2));
    }

    @Test
    void aGuessThatRunsThriceGetsItsLeastPeriod() {
        Orbit once = builtIn("dro")
                .until(Limits.DEFAULT.withOrbits(400))
                .trace()
                .orbits()
                .get(399);

        Orbit found = new GuessStart(once.state(), 3 * once.period())
                .orbit(new Solver(EARTH_MOON.model()))
                .orbit();

        assertThat(found.period()).isCloseTo(once.period(), within(1e-11));
    }

    @Test
    void aFamilyCanStopAtTheSurface() {
        Family.Trace trace = builtIn("halo-l2-north")
                .until(Limits.DEFAULT.with(Quantity.ALTITUDE, new Range(0, 9)))
                .trace();

        assertThat(trace.forward().detail()).isEqualTo("altitude min 0.0");
        Orbit last = trace.orbits().get(trace.orbits().size() - 1);
        assertThat(last.leastDistances().get(1) * 389703.264829278).isBetween(1737.1, 1900.0);
    }
}
