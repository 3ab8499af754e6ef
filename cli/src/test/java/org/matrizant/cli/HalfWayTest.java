package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.continuation.orbit.Orbit;

/** Campaigns that release 0.1.0 left unfinished go on to what an undisturbed run gives. */
class HalfWayTest {
    private static final Path FIXTURES = Launched.HOME.resolve("catalog/src/test/resources/half-way");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"probes, lyapunov-l1.21a", "tracing, none", "grid, none"})
    void itGoesOnAndKeepsItsBits(String campaign, String duplicate) throws IOException {
        Path old = Databases.fixture("half-way/format-1", folder);
        Map<List<Object>, Orbit> before = orbits(old, campaign, CampaignState.RUNNING);
        Path fresh = folder.resolve("fresh.db");
        for (Path catalog : List.of(old, fresh)) {
            Outcome.of("run", FIXTURES.resolve(campaign + ".yaml").toString(), "--catalog", catalog.toString())
                    .succeeded();
        }

        Map<List<Object>, Orbit> after = orbits(old, campaign, CampaignState.DONE);
        before.keySet().removeIf(place -> place.contains(duplicate));
        assertThat(before).hasSizeGreaterThan(5).hasSizeLessThan(after.size());
        assertThat(after).containsAllEntriesOf(before);

        // The numerics differ in the last digits.
        Map<List<Object>, Orbit> undisturbed = orbits(fresh, campaign, CampaignState.DONE);
        assertThat(after.keySet()).isEqualTo(undisturbed.keySet());
        undisturbed.forEach((place, orbit) -> {
            assertThat(after.get(place).period() / orbit.period())
                    .as("%s", place)
                    .isCloseTo(1, within(1e-6));
            assertThat(after.get(place).kind()).as("%s", place).isEqualTo(orbit.kind());
        });
    }

    private static Map<List<Object>, Orbit> orbits(Path file, String campaign, CampaignState state) {
        try (Catalog catalog = Catalog.open(file.toString())) {
            assertThat(catalog.campaigns().summary(campaign).state()).isEqualTo(state);
            return catalog.orbits()
                    .matching(Selection.ofCampaign(campaign))
                    .collect(Collectors.toMap(
                            stored -> List.of(stored.family().name(), stored.index()), stored -> stored.orbit()));
        }
    }
}
