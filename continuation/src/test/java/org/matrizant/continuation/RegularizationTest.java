package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Workshop;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.Refinement;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RestrictedProblem;

class RegularizationTest {
    private static final Family LYAPUNOV = Family.of(Traced.EARTH_MOON, new BuiltIn("lyapunov-l1"));

    @ParameterizedTest
    @EnumSource(names = {"ARCLENGTH", "INTRINSIC", "LINEAR", "OPTIMIZATION"})
    void theLyapunovFamilyGoesThroughTheEarth(Method method) {
        Traced traced =
                Traced.of(LYAPUNOV.by(method, 0.02).until(Limits.DEFAULT.with(Quantity.JACOBI, new Range(1.2, 4))));

        assertThat(traced.trace().forward().detail()).isEqualTo("jacobi min 1.2");
        assertThat(traced.ofKind(Kind.COLLISION)).singleElement().satisfies(collision -> {
            assertThat(collision.jacobi()).isCloseTo(1.4220, within(3e-4));
            assertThat(collision.leastDistances().get(0)).isLessThan(1e-8);
            // The index is smooth through the collision, so clear orbits on either side give it.
            double[] offsets = {-0.06, -0.04, 0.04, 0.06};
            double[] indices = Arrays.stream(offsets)
                    .map(offset -> traced.at(Quantity.JACOBI, collision.jacobi() + offset)
                            .stability()
                            .first())
                    .toArray();
            assertThat(collision.stability().first())
                    .isCloseTo(PolynomialFunctionLagrangeForm.evaluate(offsets, indices, 0), withinPercentage(0.01));
        });
    }

    @Test
    void thieleAndCartesianCoordinatesAgree() {
        Limits limits = Limits.DEFAULT.with(Quantity.JACOBI, new Range(2.3, 4));
        Traced thiele = Traced.of(LYAPUNOV.in(Coordinates.THIELE).until(limits));
        Traced cartesian = Traced.of(LYAPUNOV.in(Coordinates.CARTESIAN).until(limits));

        for (double jacobi : new double[] {3.15, 3.0, 2.9, 2.7, 2.4}) {
            Orbit a = thiele.at(Quantity.JACOBI, jacobi);
            Orbit b = cartesian.at(Quantity.JACOBI, jacobi);
            assertThat(a.state().minus(b.state()).maxNorm()).isLessThan(1e-10);
            assertThat(a.period()).isCloseTo(b.period(), within(1e-10));
            assertThat(a.stability().first() / b.stability().first()).isCloseTo(1, within(1e-10));
        }
    }

    @Test
    void cartesianCoordinatesEndShortOfTheCollision() {
        assertThat(LYAPUNOV.in(Coordinates.CARTESIAN).trace().forward().reason())
                .isEqualTo(Ending.Reason.COLLISION);
    }

    /** The indices are from an integration in 80-bit arithmetic. Both orbits pass the Earth within 200 km of its centre. */
    @ParameterizedTest
    @CsvSource({
        "1.544472133122632, -1.7184371763622601, 37.21003369916949, 47604.797",
        "-3.853800675591906, 3.788245197622654, 30.911789127237306, 422.4284"
    })
    void aClosePassAtHalfThePeriodLeavesTheStabilityRight(double x, double vy, double period, double index) {
        Solver solver = new Solver(Traced.EARTH_MOON.model());

        Orbit orbit = Refinement.of(solver, State.of(x, 0, 0, 0, vy, 0), period, null, Double.NaN)
                .orbit();

        assertThat(orbit.state().get(0)).isCloseTo(x, within(1e-10));
        assertThat(orbit.stability().index()).isCloseTo(index, withinPercentage(1e-3));
    }

    /** The first half stretches a variation a million times, and the second undoes that. Likewise from 80 bits. */
    @Test
    void legsThatCancelLeaveTheStabilityRight() {
        Orbit orbit = new GuessStart(State.of(2.63134131510945, 0, 0, 0, -2.470000739353778, 0), 44.06199329217936)
                .orbit(new Solver(Traced.EARTH_MOON.model()))
                .orbit();

        assertThat(orbit.stability().index()).isCloseTo(9.373025, within(2e-6));
    }

    @ParameterizedTest
    @EnumSource(Coordinates.class)
    void findsArenstorfsOrbit(Coordinates coordinates) {
        Model model = RestrictedProblem.planar(0.012277471);
        Solver solver = new Solver(new Problem(model, coordinates, 2, null, 0), new Workshop());

        Refinement found =
                Refinement.of(solver, State.of(0.994, 0, 0, -2.00158), 17.065, ExactMember.Measure.component(0), 0.994);

        assertThat(found.nearest().get(3)).isCloseTo(-2.00158510637908, within(1e-11));
        assertThat(found.orbit().period()).isCloseTo(17.06521656015796, within(1e-10));
    }
}
