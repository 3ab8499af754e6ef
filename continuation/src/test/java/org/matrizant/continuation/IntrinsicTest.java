package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.matrizant.continuation.method.IntrinsicMethod;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.RungeKuttaCheck;

class IntrinsicTest {
    private static final Model PLANAR = RestrictedProblem.planar(NamedSystem.EARTH_MOON.mu());
    private static final Reflection NONE = Reflection.IDENTITY;
    private static final Closure FULL = new Closure.Cyclic(NONE, NONE, 1);
    private static final Closure HALF = new Closure.Reversible(Reflection.of(1, 2), Reflection.of(1, 2), NONE);

    private static Correction.Converged corrected(Closure closure) {
        double speed = Math.sqrt(PLANAR.jacobi(State.of(0.8469, 0, 0, 0)) - 2.96);
        Guess guess = new Guess(
                closure, Layout.PLAIN, new Point(State.of(0.8469, 0, 0, speed), 2.35), null, Guess.Quality.PREDICTED);
        return (Correction.Converged) new IntrinsicMethod(new Solver(PLANAR), false).correct(guess);
    }

    @Test
    void theFullCorrectorConvergesQuadratically() {
        Correction.Converged found = corrected(FULL);

        List<Double> residuals = found.residuals();
        assertThat(residuals).hasSize(5);
        for (int i = 1; i < 4; i++) {
            assertThat(residuals.get(i)).isLessThan(30 * residuals.get(i - 1) * residuals.get(i - 1));
        }
        assertThat(residuals.get(4)).isLessThan(1e-13);
        assertThat(found.solution().point().period()).isCloseTo(2.3179129938269, within(1e-12));
        assertThat(found.trace()).isCloseTo(-0.88342692041, within(1e-10));
        assertThat(PLANAR.jacobi(found.solution().point().state())).isCloseTo(2.96, within(1e-14));
    }

    @Test
    void halfAPeriodGivesTheSameOrbitAndTrace() {
        Correction.Converged found = corrected(HALF);

        assertThat(found.solution().point().state().get(0)).isCloseTo(0.84901621, within(1e-8));
        assertThat(found.trace()).isCloseTo(-0.88342692041, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 2.1e-4", "1e-4, 2.0e-6"})
    void thePredictorMissesByTheSquareOfItsStep(double step, double miss) {
        Guess orbit = corrected(FULL).solution();

        Point next = new IntrinsicMethod(new Solver(PLANAR), false)
                .predict(orbit, step, 0)
                .point();

        State end =
                RungeKuttaCheck.stateAfter(PLANAR, next.state(), next.period()).orElseThrow();
        assertThat(end.minus(next.state()).norm()).isCloseTo(miss, withinPercentage(25));
        assertThat(PLANAR.jacobi(next.state())).isCloseTo(2.96 + step, within(1e-14));
    }

    static Stream<Family> families() {
        SystemDefinition planar = Traced.EARTH_MOON.inPlane();
        SystemDefinition unevenA =
                SystemDefinition.Planar.of("0.4 + 0.3*x + 0.2*y^2", "-(x^2 + 2*y^2)/2 + 0.1*x^3 + 0.2*x*y^3", Map.of());
        return Stream.of(
                Family.of(planar, new BuiltIn("lyapunov-l1")),
                Family.of(planar, new BuiltIn("lyapunov-l1")).in(Coordinates.THIELE),
                Family.of(planar, new BuiltIn("short-l4")),
                Family.of(unevenA, new ModeStart("", State.zero(4), 1)),
                Family.of(planar, new GuessStart(State.of(0.849, 0, 0, 0.48), 2.318))
                        .varying(new Vary("mu", 0.05, Vary.Hold.JACOBI)));
    }

    @ParameterizedTest
    @MethodSource("families")
    void itsTraceIsThatOfTheCartesianMonodromy(Family family) {
        List<Orbit> orbits = family.by(Method.INTRINSIC, 0.02)
                .until(Limits.DEFAULT.withOrbits(50))
                .trace()
                .orbits();

        assertThat(orbits)
                .filteredOn(orbit -> orbit.convergence().method() == Method.INTRINSIC)
                .hasSizeGreaterThan(20)
                .allSatisfy(orbit -> {
                    Arc arc = new Propagator(family.systemOf(orbit).model()).propagate(orbit.state(), orbit.period());
                    double trace = arc.matrizant().trace() - 2;
                    assertThat(orbit.stability().first()).isCloseTo(trace, within(1e-9 * Math.max(1, Math.abs(trace))));
                    assertThat(arc.state().minus(orbit.state()).maxNorm())
                            .isLessThan(1e-12 * arc.matrizant().norm());
                });
    }

    @Test
    void arclengthTakesItOverAFoldAndSaysSo() {
        Traced loop = Traced.of(Family.of(Traced.EARTH_MOON.inPlane(), new BuiltIn("resonant-3-2-c"))
                .by(Method.INTRINSIC, 0.02));

        assertThat(loop.trace().forward().reason()).isEqualTo(Ending.Reason.CLOSED);
        assertThat(loop.ofKind(Kind.FOLD))
                .hasSize(2)
                .allMatch(fold -> fold.convergence().method() == Method.ARCLENGTH);
        assertThat(loop.orbits())
                .filteredOn(orbit -> orbit.convergence().method() == Method.INTRINSIC)
                .hasSizeGreaterThan(loop.orbits().size() / 2);
    }
}
