package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.orbit.Verdict;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Corrector;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** What is said of an orbit or of an end is so. */
class LabelTest {
    private static Family builtIn(String name) {
        return Family.of(Traced.EARTH_MOON, new BuiltIn(name));
    }

    private static Orbit changed(Orbit orbit, double period, double norm, double residual) {
        Matrizant monodromy = Matrizant.of(orbit.state().dimension(), (i, j) -> i == j ? norm : 0);
        return new Orbit(
                orbit.kind(),
                null,
                orbit.closure(),
                orbit.state(),
                period,
                orbit.jacobi(),
                orbit.parameter(),
                monodromy,
                orbit.stability(),
                residual,
                orbit.convergence(),
                orbit.leastDistances(),
                orbit.altitude());
    }

    @Test
    void aLargeMonodromyMatrixDoesNotExcuseAGap() {
        Model model = Traced.EARTH_MOON.model();
        Orbit orbit = Traced.of(builtIn("lyapunov-l1").until(Limits.DEFAULT.withOrbits(60)))
                .last();

        assertThat(Verdict.of(model, changed(orbit, orbit.period(), 1e6, 0)).outcome())
                .isEqualTo(Verdict.Outcome.CLOSES);
        assertThat(Verdict.of(model, changed(orbit, orbit.period() + 1e-4, 1e6, 0))
                        .outcome())
                .isEqualTo(Verdict.Outcome.FAILS);
        assertThat(Verdict.of(model, changed(orbit, orbit.period(), 1e6, 4.8e-5))
                        .outcome())
                .isEqualTo(Verdict.Outcome.FAILS);
        assertThat(Verdict.of(model, changed(orbit, orbit.period() + 1e-4, 1e9, 0))
                        .outcome())
                .isEqualTo(Verdict.Outcome.BEYOND);
    }

    @Test
    void aJoinHasItsOrbitOnTheOtherFamily() {
        Traced vertical = Traced.of(builtIn("vertical-l1"));
        Solver solver = vertical.family().solverAt(vertical.last());

        Junction junction = Junction.near(solver, vertical.last()).orElseThrow();

        assertThat(vertical.trace().forward().detail()).startsWith("a planar family run 2 times");
        assertThat(junction.host().stability().second()).isCloseTo(-2, within(1e-6));
        assertThat(Verdict.of(solver.model(), junction.host()).outcome()).isEqualTo(Verdict.Outcome.CLOSES);
        assertThat(Junction.near(solver, vertical.orbits().get(vertical.orbits().size() - 20)))
                .isEmpty();
    }

    /** The mode in which one oscillator is at rest ends on that in which both move alike, a symmetry that changes no sign. */
    @Test
    void aJoinIsConfirmedWhereTheSymmetryIsNotKnown() {
        SystemDefinition system = SystemDefinition.Ode.of(
                List.of("x", "u", "y", "v"),
                List.of("u", "-x - x^3 + (y - x)/10", "v", "-y - y^3 + (x - y)/10"),
                "(u^2 + v^2 + x^2 + y^2)/2 + (x^4 + y^4)/4 + (x - y)^2/20",
                Map.of());
        Limits limits = Limits.DEFAULT.with(Quantity.JACOBI, new Range(0, 2));

        Family.Trace local = Family.of(system, new GuessStart(State.of(1, 0, -0.14, 0), 4.6))
                .until(limits)
                .trace();
        Traced opposed =
                Traced.of(Family.of(system, new ModeStart("", State.zero(4), 1)).until(limits));

        assertThat(local.forward().reason()).isEqualTo(Ending.Reason.JOINED);
        assertThat(local.orbits().get(local.orbits().size() - 1).jacobi())
                .isCloseTo(opposed.ofKind(Kind.BRANCH).get(0).jacobi(), within(1e-9));
    }

    @Test
    void optimizationIsNamedOnlyWhereItsPredictorApplies() {
        Limits few = Limits.DEFAULT.withOrbits(30);

        assertThat(builtIn("short-l4")
                        .by(Method.OPTIMIZATION, 0.02)
                        .until(few)
                        .trace()
                        .orbits())
                .allMatch(orbit -> orbit.convergence().method() == Method.ARCLENGTH);
        assertThat(Traced.of(builtIn("halo-l1-north")
                                .by(Method.OPTIMIZATION, 0.02)
                                .until(few))
                        .last()
                        .convergence()
                        .method())
                .isEqualTo(Method.OPTIMIZATION);
    }

    @Test
    void anOrbitThatNewtonsMethodHasFinishedSaysSo() {
        Solver solver = new Solver(Traced.EARTH_MOON.model());
        Orbit exact = Traced.of(builtIn("lyapunov-l1").until(Limits.DEFAULT.withOrbits(40)))
                .last();
        Corrector idle = guess -> new Correction.Converged(
                guess, new Convergence(Method.INTRINSIC, State.zero(6), 0, 1), List.of(0.0), Double.NaN, null);
        Guess guess = Guess.of(exact);

        assertThat(solver.correct(idle, guess).orbit().convergence().method()).isEqualTo(Method.INTRINSIC);
        assertThat(solver.correct(idle, guess.at(guess.point().withPeriod(exact.period() + 1e-7)))
                        .orbit()
                        .convergence()
                        .method())
                .isEqualTo(Method.ARCLENGTH);
    }

    @Test
    void theButterfliesOfPhobosEndOnTheirMeasuredError() {
        Family butterflies = Family.of(NamedSystem.MARS_PHOBOS.definition(), new BuiltIn("butterfly-north"));

        Traced traced = Traced.of(butterflies);

        assertThat(traced.last().period()).isGreaterThan(12.54);
        assertThat(traced.trace().forward().detail()).isEqualTo("precision of the stability index");
        assertThat(traced.orbits())
                .filteredOn(orbit -> orbit.period() < 12.55 && orbit.kind() != Kind.KREIN)
                .allMatch(orbit -> orbit.stability().error() < 1e-5);
        // At a double root the estimate is one draw of rounding, but the error itself is known: the two must be equal.
        assertThat(traced.orbits())
                .filteredOn(orbit -> orbit.kind() == Kind.KREIN)
                .extracting(Orbit::stability)
                .isNotEmpty()
                .allMatch(both -> Math.abs((both.first() - both.second()) / (both.first() + both.second())) < 1e-5);
    }

    @Test
    void aLimitOnStabilityThatWasTypedIsTheOnlyOne() {
        Family family = builtIn("resonant-4-3-d");
        Family.Trace byDefault = family.trace();

        Family.Trace typed = family.until(Limits.DEFAULT.with(Quantity.STABILITY, Limits.STABILITY))
                .trace();

        assertThat(byDefault.forward().detail()).contains("precision");
        assertThat(typed.forward().detail()).doesNotContain("precision");
        assertThat(typed.orbits()).hasSizeGreaterThan(byDefault.orbits().size());
    }
}
