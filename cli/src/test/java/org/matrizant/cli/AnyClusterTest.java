package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.campaign.CampaignFile;

/** Families are traced ahead of their turn, in an order that depends on the cluster. What is kept must not. */
class AnyClusterTest {
    private static final int UNDISTURBED = 600_000;

    @TempDir
    Path folder;

    /** Each is a campaign, and then what it is widened to. */
    static List<List<String>> campaigns() {
        String branches =
                "{system: earth-moon, families: [lyapunov-l1, vertical-l1, {name: halo-l1-south, until: {orbits: 150}}], branches: {depth: %d, multiples: [1, 2], until: {orbits: %d}}}";
        String search =
                "{system: earth-moon, families: [{name: lyapunov-l1, until: {orbits: 30}}], search: {x: {from: 0.8, to: 1.2, count: 120}, jacobi: {from: 3.05, to: 3.18, count: 8}, period: 5, until: {orbits: 70}}%s}";
        return List.of(
                List.of(branches.formatted(1, 25), branches.formatted(2, 90)),
                List.of(search.formatted(""), search.formatted(", branches: {depth: 1, until: {orbits: 20}}")),
                List.of(
                        "{system: {mu: 0.01}, families: [lyapunov-l2, {name: halo-l2-north, until: {orbits: 30}}], branches: {until: {orbits: 30}}, sweep: {mu: [0.01, 0.1, 0.3]}}"));
    }

    /** The place of a new catalog. */
    String fresh(String name) throws Exception {
        return folder.resolve(name + ".db").toString();
    }

    private List<String> outcomes(List<String> stages, int workers, int lifetime) throws Exception {
        String location = fresh("c" + workers + "_" + lifetime);
        List<String> outcomes = new ArrayList<>();
        try (Catalog catalog = Catalog.openOrCreate(location)) {
            for (String text : stages) {
                catalog.campaigns().submit(CampaignFile.parse("c", text, "c"));
                UnrulyCluster.finish(catalog, "c", workers, lifetime, workers);
                outcomes.add(Outcome.of("families", "--catalog", location).succeeded());
                outcomes.add(Databases.export(location));
            }
        }
        return outcomes;
    }

    @ParameterizedTest
    @MethodSource("campaigns")
    void theSameBytesComeOfAnyWorkersAndAnyCoordinators(List<String> stages) throws Exception {
        List<String> alone = outcomes(stages, 1, UNDISTURBED);
        assertThat(alone.get(alone.size() - 2).lines()).as("families").hasSizeGreaterThan(8);
        for (int[] cluster : new int[][] {{40, UNDISTURBED}, {4, 150}, {25, 100}}) {
            List<String> outcomes = outcomes(stages, cluster[0], cluster[1]);
            for (int i = 0; i < alone.size(); i += 2) {
                assertThat(outcomes.get(i))
                        .as("the families with %d workers", cluster[0])
                        .isEqualTo(alone.get(i));
                assertThat(outcomes.get(i + 1).equals(alone.get(i + 1)))
                        .as("the same export with %d workers", cluster[0])
                        .isTrue();
            }
        }
    }
}
