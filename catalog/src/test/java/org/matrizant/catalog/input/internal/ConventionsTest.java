package org.matrizant.catalog.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.dynamics.model.NamedSystem;

/** Exact orbits, written as their authors might, come back as themselves or not at all. */
class ConventionsTest {
    private record Exact(NamedSystem system, Orbit orbit) {}

    private static final Map<NamedSystem, List<String>> FAMILIES = new TreeMap<>(Map.of(
            NamedSystem.EARTH_MOON,
            List.of(
                    "lyapunov-l1",
                    "lyapunov-l3",
                    "halo-l1-north",
                    "halo-l2-south",
                    "vertical-l2",
                    "axial-l1",
                    "dro",
                    "short-l4",
                    "butterfly-north"),
            NamedSystem.JUPITER_EUROPA,
            List.of("halo-l2-north", "dro"),
            NamedSystem.SUN_EARTH,
            List.of("lyapunov-l2", "halo-l1-south")));

    @Provide
    Arbitrary<WrittenOrbit> written() {
        List<Exact> orbits = new ArrayList<>();
        FAMILIES.forEach((system, names) -> names.forEach(name -> Family.of(system.definition(), new BuiltIn(name))
                .by(Method.ARCLENGTH, 0.08)
                .until(Limits.DEFAULT.withOrbits(70))
                .trace()
                .orbits()
                .stream()
                // Four digits cannot hold an orbit much smaller than its distance from the barycentre.
                .filter(orbit -> system.definition().model().flow(orbit.state()).norm() > 1e-2)
                .forEach(orbit -> orbits.add(new Exact(system, orbit)))));
        return Arbitraries.randomValue(random -> {
            Exact exact = orbits.get(random.nextInt(orbits.size()));
            return WrittenOrbit.of(
                    exact.system(), exact.orbit().state(), exact.orbit().period(), random);
        });
    }

    @Property(seed = "11", tries = 100, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aRoundedOrbitInAnyConventionIsNeverTakenForAnother(@ForAll("written") WrittenOrbit written) {
        RowOutcome outcome = written.corrected();

        if (outcome instanceof RowOutcome.Found found) {
            assertThat(written.is(found))
                    .as("%s gives %s", written, found.orbit())
                    .isTrue();
        }
        Statistics.collect(outcome instanceof RowOutcome.Found);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 75));
    }
}
