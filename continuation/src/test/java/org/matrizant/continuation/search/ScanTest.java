package org.matrizant.continuation.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.orbit.Verdict;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Symmetries;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

class ScanTest {
    private static final SystemDefinition SYSTEM = NamedSystem.EARTH_MOON.definition();
    private static final Family TILE = Family.of(SYSTEM, new GridStart(3.1, 0.7, 1.3, 601, 0, 1200, 3, 20, true));
    private static final List<Orbit> FOUND = TILE.trace().orbits();

    @Test
    void findsEachOrbitOnceAtTheRowsJacobiConstant() {
        assertThat(FOUND).hasSizeGreaterThan(10).allSatisfy(orbit -> {
            assertThat(orbit.jacobi()).isCloseTo(3.1, within(1e-10));
            assertThat(Verdict.of(SYSTEM.model(), orbit).outcome()).isNotEqualTo(Verdict.Outcome.FAILS);
            assertThat(orbit.stability().second()).isFinite();
            assertThat(Symmetries.discover(new Solver(SYSTEM.model()), Point.of(orbit), 1e-6)
                            .point()
                            .period())
                    .isCloseTo(orbit.period(), within(1e-6));
        });
        assertThat(FOUND.stream().map(orbit -> Math.round(orbit.period() * 1e7)))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lyapunov-l1", "lyapunov-l2", "dro", "dpo"})
    void findsTheMemberOfAKnownFamily(String name) {
        Family family =
                Family.of(SYSTEM, new BuiltIn(name)).until(Limits.DEFAULT.with(Quantity.JACOBI, new Range(3.08, 99)));
        List<Orbit> along = family.trace().orbits();
        int i = IntStream.range(1, along.size())
                .filter(k -> along.get(k).jacobi() < 3.1)
                .findFirst()
                .orElseThrow();

        assertThat(FOUND)
                .filteredOn(orbit -> Signature.confirms(family, along.get(i - 1), along.get(i), orbit))
                .hasSize(1);
    }

    @Property(seed = "8", tries = 4)
    void aTileGivesTheSameOrbitsWhereverItIsCut(@ForAll @IntRange(min = 1, max = 9) int most) {
        List<Orbit> pieces = new ArrayList<>();
        Segment segment = null;
        do {
            segment = TILE.advance(Side.FORWARD, segment == null ? null : segment.frontier(), new Budget(most, 1));
            assertThat(segment.before()).isEqualTo(pieces.size());
            pieces.addAll(segment.orbits());
        } while (segment.ending() == null);

        assertThat(pieces).isEqualTo(FOUND);
    }
}
