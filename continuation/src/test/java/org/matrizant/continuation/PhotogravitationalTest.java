package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Verdict;
import org.matrizant.continuation.start.LinearMode;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.matrizant.dynamics.model.SystemDefinition;

class PhotogravitationalTest {
    private static final SystemDefinition SYSTEM =
            new SystemDefinition.Restricted(0.5, new SystemDefinition.Radiation(-0.4, 0.5), false, null);

    @Test
    void l6IsStableWithThePublishedFrequencies() {
        Map<String, State> points = Equilibria.of(SYSTEM.model());

        assertThat(points.get("L6")
                        .minus(State.of(-0.115587822971114, 0, 1.137320112113569, 0, 0, 0))
                        .maxNorm())
                .isLessThan(1e-14);
        assertThat(points.get("L7")).isEqualTo(RestrictedProblem.XY_PLANE.apply(points.get("L6")));
        assertThat(LinearMode.at(SYSTEM.model(), points.get("L6")).stream()
                        .mapToDouble(LinearMode::frequency)
                        .toArray())
                .containsExactly(new double[] {1.0799844, 0.83806673, 0.36232286}, within(5e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyMethodFollowsTheSameCurveFromL6(int mode) {
        Family family = Family.of(SYSTEM, new ModeStart("L6", mode));
        Traced reference = Traced.of(family.until(Limits.DEFAULT.withOrbits(90)));

        for (Method method : List.of(Method.LINEAR, Method.OPTIMIZATION, Method.POLYHEDRON)) {
            List<Orbit> own = family.by(method, 0.02).until(Limits.DEFAULT.withOrbits(36)).trace().orbits().stream()
                    .skip(8)
                    .filter(orbit -> orbit.convergence().method() == method)
                    .toList();
            assertThat(own).as(method.label()).hasSizeGreaterThan(18);
            reference.assertHolds(own, 1e-9);
            assertThat(Verdict.of(SYSTEM.model(), own.get(own.size() - 1)).outcome())
                    .isEqualTo(Verdict.Outcome.CLOSES);
        }
    }
}
