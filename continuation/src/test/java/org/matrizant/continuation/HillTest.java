package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.start.BranchStart;
import org.matrizant.continuation.start.CircleStart;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** Hénon's (1969, 1970, 1974) figures for Hill's problem. */
class HillTest {
    private static final SystemDefinition HILL = new SystemDefinition.Hill(false);

    private static List<Orbit> bifurcations(Traced traced, boolean transverse) {
        return traced.orbits().stream()
                .filter(orbit -> orbit.bifurcation() != null
                        && orbit.bifurcation().transverse() == transverse
                        && orbit.multiple() <= 2)
                .toList();
    }

    @Test
    void familyAHasThreeVerticalCriticalOrbits() {
        Traced a = Traced.of(Family.of(HILL, new ModeStart("L2", 1))
                .until(Limits.DEFAULT.with(Quantity.JACOBI, new Range(-0.1, 5))));

        assertThat(bifurcations(a, true).stream().mapToDouble(Orbit::jacobi).toArray())
                .containsExactly(new double[] {4.005313, 1.228063, -0.029389}, within(2e-6));
    }

    @Test
    void gMeetsGPrimeWhichDoublesItsPeriodAndIsEjected() {
        Limits limits = Limits.DEFAULT.with(Quantity.JACOBI, new Range(3.5, 99));
        Traced g = Traced.of(Family.of(HILL, CircleStart.ofRadius(HILL.model(), 0, 0.1, false))
                .until(limits));
        Orbit meeting = bifurcations(g, false).stream()
                .filter(orbit -> orbit.kind() == Kind.BRANCH)
                .findFirst()
                .orElseThrow();
        assertThat(meeting.jacobi()).isCloseTo(4.499986, within(2e-6));

        assertThat(Track.atEqualTimes(HILL.model(), meeting, 5).stream()
                        .mapToDouble(sample -> Math.abs(sample.state().get(0)))
                        .max()
                        .orElseThrow())
                .isCloseTo(0.283498, within(3e-6));

        Traced gPrime =
                Traced.of(Family.of(HILL, BranchStart.at("g", meeting).get(0)).until(limits));

        assertThat(bifurcations(gPrime, false))
                .filteredOn(orbit -> orbit.kind() == Kind.PERIOD_DOUBLING)
                .first()
                .satisfies(orbit -> assertThat(orbit.jacobi()).isCloseTo(4.271428, within(2e-6)));
        assertThat(gPrime.ofKind(Kind.COLLISION).get(0).jacobi()).isCloseTo(3.684489, within(2e-6));
    }
}
