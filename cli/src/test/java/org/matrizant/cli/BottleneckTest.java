package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.prometheus.client.CollectorRegistry;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.campaign.CampaignFile;

/** The metrics say what holds a campaign back. */
class BottleneckTest {
    @TempDir
    Path folder;

    private double share(String cause, int workers, String families) {
        try (Catalog catalog = Catalog.openOrCreate(folder.resolve("c.db").toString())) {
            catalog.campaigns()
                    .submit(CampaignFile.parse("c", "{system: earth-moon, families: [" + families + "]}", "c"));
            CollectorRegistry registry = UnrulyCluster.finish(catalog, "c", workers, 600_000, 1);
            ToDoubleFunction<String> seconds = by ->
                    registry.getSampleValue("matrizant_limited_seconds_total", new String[] {"by"}, new String[] {by});
            return seconds.applyAsDouble(cause)
                    / Stream.of("workers", "open-work", "planning", "commits")
                            .mapToDouble(seconds)
                            .sum();
        }
    }

    @Test
    void aBusyWorkerIsTheLimitOfSeveralFamilies() {
        assertThat(share("workers", 1, "halo-l3-north, lyapunov-l3, vertical-l3, dro"))
                .isGreaterThan(0.5);
    }

    @Test
    void oneFamilyCannotFillManyWorkers() {
        assertThat(share("open-work", 8, "{name: vertical-l2, step: 0.001}")).isGreaterThan(0.5);
    }
}
