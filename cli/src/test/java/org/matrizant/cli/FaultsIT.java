package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.Catalog;

/** Each fault strikes one cluster in the middle of a campaign, whose export must not show it. */
@Tag("external")
class FaultsIT {
    private static final List<String> COORDINATORS = List.of("c0", "c1");

    @TempDir
    static Path folder;

    private static TestPostgres postgres;
    private static TestCluster cluster;
    private static Catalog catalog;

    private String campaign;
    private String active;
    private String standby;

    @BeforeAll
    static void start() throws Exception {
        Trial.undisturbed(folder);
        postgres = new TestPostgres(folder, List.of(), "127.0.0.1");
        cluster = new TestCluster(folder);
        int[] ports = {TestCluster.freePort(), TestCluster.freePort()};
        String seeds = "127.0.0.1:" + ports[0] + ",127.0.0.1:" + ports[1];
        for (int i = 0; i < 2; i++) {
            cluster.add("w" + i, List.of(), "worker", "--seed", seeds, "--threads", 1);
            cluster.add(
                    "c" + i,
                    List.of(),
                    "coordinator",
                    "--port",
                    ports[i],
                    "--http-port",
                    0,
                    "--seed",
                    seeds,
                    "--catalog",
                    postgres.url);
        }
        cluster.node("c0").awaitErr("Joined the cluster");
        catalog = Catalog.open(postgres.url);
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
        postgres.remove();
        catalog.close();
    }

    @BeforeEach
    void beginACampaign(TestInfo test) throws Exception {
        cluster.restartTheDead();
        cluster.until("the cluster is whole", Launched.PATIENCE, FaultsIT::isWhole);
        int first = isActive("c0") ? 0 : 1;
        active = COORDINATORS.get(first);
        standby = COORDINATORS.get(1 - first);
        campaign = test.getTestMethod().orElseThrow().getName();
        Outcome.of("submit", Trial.file(folder, campaign), "--url", cluster.url(standby))
                .succeeded();
        cluster.until("orbits are stored", Launched.PATIENCE, () -> stored() > 0);
    }

    @AfterEach
    void theExportIsUndisturbed() throws Exception {
        cluster.until(
                "the campaign is done",
                Launched.PATIENCE,
                () -> catalog.campaigns().summary(campaign).state() == CampaignState.DONE);
        Trial.assertUndisturbed(
                folder,
                campaign,
                Outcome.of("export", "--matrizant", "--campaign", campaign, "--catalog", postgres.url)
                        .succeeded());
    }

    private static boolean isWhole() throws Exception {
        for (String coordinator : COORDINATORS) {
            if (new ApiClient(cluster.url(coordinator), null)
                            .workers()
                            .workers()
                            .size()
                    != 2) {
                return false;
            }
        }
        return isActive("c0") != isActive("c1");
    }

    private static boolean isActive(String coordinator) throws Exception {
        return cluster.metric(coordinator, "matrizant_coordinator_active") == 1;
    }

    private long stored() {
        return catalog.campaigns().summary(campaign).orbits();
    }

    private void assertUnfinished() throws IOException {
        assertThat(stored())
                .as("orbits when the fault struck")
                .isLessThan(Trial.undisturbed(folder).lines().count() - 1);
    }

    private void awaitTakeover() throws IOException {
        cluster.until(
                "the standby commits",
                Duration.ofSeconds(60),
                () -> isActive(standby) && cluster.metric(standby, "matrizant_segments_in_flight") > 0);
    }

    @Test
    void aWorkerIsKilled() throws Exception {
        cluster.node("w0").close();
        assertUnfinished();
    }

    @Test
    void allWorkersAreKilled() throws Exception {
        cluster.node("w0").close();
        cluster.node("w1").close();
        cluster.until(
                "they are missed", Launched.PATIENCE, () -> cluster.metric(active, "matrizant_workers_alive") == 0);
        assertUnfinished();
        assertThat(isActive(active)).isTrue();
        assertThat(cluster.metric(active, "matrizant_retries_total")).isPositive();
        cluster.restartTheDead();
    }

    @Test
    void theActiveCoordinatorIsKilled() throws Exception {
        cluster.node(active).close();
        assertUnfinished();
        awaitTakeover();
    }

    @Test
    void everyNodeIsKilled() throws Exception {
        cluster.close();
        assertUnfinished();
        cluster.restartTheDead();
    }

    @Test
    void aWorkerAndThenTheActiveCoordinatorFreeze() throws Exception {
        cluster.node("w0").signal("STOP");
        cluster.node("w1").signal("STOP");
        cluster.until(
                "they are given up", Launched.PATIENCE, () -> cluster.metric(active, "matrizant_workers_alive") == 0);
        long before = stored();
        cluster.node("w1").signal("CONT");
        cluster.until("one has taken the other's work", Launched.PATIENCE, () -> stored() > before);
        cluster.node("w0").signal("CONT");
        cluster.node(active).signal("STOP");
        assertUnfinished();
        awaitTakeover();
        cluster.node(active).signal("CONT");
        cluster.until("the thawed are back", Launched.PATIENCE, FaultsIT::isWhole);
    }

    @Test
    void postgresRestarts() throws Exception {
        postgres.control("stop");
        cluster.until(
                "the coordinator says so",
                Launched.PATIENCE,
                () -> Launched.get(cluster.url(active) + "/readyz").statusCode() == 503);
        assertThat(cluster.metric(active, "matrizant_segments_uncommitted")).isPositive();
        postgres.control("start");
    }

    @Test
    void aWorkerDrainsOnSigterm() throws Exception {
        double retries = cluster.metric(active, "matrizant_retries_total");
        cluster.node("w0").signal("TERM");
        assertUnfinished();
        assertThat(cluster.node("w0").outcome().status()).isZero();
        assertThat(cluster.metric(active, "matrizant_retries_total")).isEqualTo(retries);
    }
}
