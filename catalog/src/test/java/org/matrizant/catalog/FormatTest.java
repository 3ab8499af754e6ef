package org.matrizant.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.export.Line;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Verdict;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;

/** Catalogs that releases have written. A fixture is never written again: a new format adds one. */
class FormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 150, false", "2, 363, true"})
    void opensWholeAndGoesOn(int format, int count, boolean unlocated) throws IOException {
        Path file = Fixtures.unpack("/format-" + format + ".db.gz", folder);

        try (Catalog catalog = Catalog.open(file.toString())) {
            List<StoredOrbit> orbits = catalog.orbits().matching(Selection.ALL).toList();
            assertThat(orbits).hasSize(count);
            for (int i = 0; i < count; i += 7) {
                Line line = Line.of(orbits.get(i));
                assertThat(Verdict.of(line.system().model(), line.orbit()).outcome())
                        .isNotEqualTo(Verdict.Outcome.FAILS);
            }
            assertThat(orbits.stream()
                            .filter(stored -> stored.orbit().kind() == Kind.BRANCH)
                            .map(stored -> stored.orbit().jacobi()))
                    .anyMatch(jacobi -> Math.abs(jacobi - 3.17435195) < 1e-8);
            assertThat(catalog.families()
                            .matching(Selection.ALL)
                            .anyMatch(family ->
                                    family.unlocated() > 0 && family.forward().reason() == Ending.Reason.HOMOCLINIC))
                    .isEqualTo(unlocated);
            assertThat(catalog.campaigns().systems().keySet())
                    .allMatch(name -> catalog.campaigns().definition(name).isPresent());

            Fixtures.widen(catalog);
            Campaigns.Running running = catalog.campaigns().running().get(0);
            assertThat(catalog.frontiers().load(running, catalog.frontiers().open(running, 100)))
                    .isNotEmpty()
                    .allSatisfy(end -> assertThat(end.named()
                                    .family()
                                    .advance(end.id().side(), end.frontier(), new Budget(1, 1))
                                    .orbits())
                            .isNotEmpty());
        }
    }
}
