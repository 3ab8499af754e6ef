package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.Catalog;
import org.matrizant.protocol.work.WorkKind;

/** A kind of work that the product has never heard of, on real nodes that have it on their class path. */
class ToyWorkIT {
    private static final String CAMPAIGN = """
        system: earth-moon
        families: [{name: lyapunov-l1, until: {orbits: 20}}]
        maps:
          - {name: a, rate: 3.9, count: 6000}
          - {name: b, rate: 4, count: 6000}
          - {name: c, rate: 3.2, count: 50}
        """;

    @TempDir
    Path folder;

    private List<Object> product;

    @BeforeEach
    void register() throws IOException {
        Path services = Files.createDirectories(folder.resolve("toy/META-INF/services"));
        Files.writeString(services.resolve(WorkKind.class.getName()), LogisticMap.class.getName() + "\n");
        product = List.of(
                Launched.product().get(0),
                "-XX:TieredStopAtLevel=1",
                "-Xmx512m",
                "-cp",
                String.join(
                        File.pathSeparator,
                        Launched.HOME.resolve("cli/target/matrizant.jar").toString(),
                        Launched.HOME.resolve("cli/target/test-classes").toString(),
                        "toy"),
                Main.class.getName());
    }

    private Launched launch(Object... arguments) throws IOException {
        return new Launched(
                folder,
                Map.of(),
                Stream.concat(product.stream(), Stream.of(arguments)).toList());
    }

    private static List<Double> stored(Catalog catalog, String name) {
        return new LogisticMap().stored(catalog, "toy", name).toList();
    }

    private static List<Double> iterates(double rate, int count) {
        return Stream.iterate(1.0 / 22, x -> rate * x * (1 - x))
                .skip(1)
                .limit(count)
                .toList();
    }

    @Test
    void itWaitsForTheFamiliesAndSurvivesAKilledWorkerAndCoordinator() throws Exception {
        Files.writeString(folder.resolve("toy.yaml"), CAMPAIGN);
        int port = TestCluster.freePort();
        Object[] coordinate = {"coordinator", "--port", port, "--http-port", 0, "--catalog", "c.db"};
        Object[] work = {"worker", "--seed", "127.0.0.1:" + port, "--threads", 1};
        try (Launched first = launch(coordinate);
                Launched doomed = launch(work);
                Launched survivor = launch(work)) {
            doomed.awaitErr("Joined the cluster");
            survivor.awaitErr("Joined the cluster");
            launch("submit", "toy.yaml", "--url", first.awaitErr("Serving at (\\S+)"))
                    .outcome()
                    .succeeded();
            try (Catalog catalog = Catalog.open(folder.resolve("c.db").toString())) {
                await().atMost(Launched.PATIENCE)
                        .until(() -> stored(catalog, "a").size() > 500);
                doomed.close();
                first.close();
                assertThat(stored(catalog, "a")).hasSizeLessThan(6000);
                try (Launched second = launch(coordinate)) {
                    second.awaitErr("The campaign is done");
                }
                assertThat(stored(catalog, "a")).isEqualTo(iterates(3.9, 6000));
                assertThat(stored(catalog, "b")).isEqualTo(iterates(4, 6000));
                assertThat(stored(catalog, "c")).isEqualTo(iterates(3.2, 50));
            }
        }
    }

    @Test
    void aTaskThatFailsIsNamedAndFailsTheRun() throws Exception {
        Files.writeString(
                folder.resolve("toy.yaml"),
                "{system: earth-moon, maps: [{name: wild, rate: 5, count: 9}, {name: tame, rate: 2, count: 9}]}");
        Outcome outcome = launch("run", "toy.yaml", "--catalog", "c.db").outcome();
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("wild", "it has left the interval").doesNotContain("tame");
        try (Catalog catalog = Catalog.open(folder.resolve("c.db").toString())) {
            assertThat(stored(catalog, "tame")).containsOnly(0.5).hasSize(9);
            assertThatThrownBy(() -> stored(catalog, "tmae")).hasMessageContaining("has no 'tmae'");
        }
        assertThat(launch("status", "--catalog", "c.db").outcome().succeeded())
                .containsPattern("toy +done +0 +0 +0 +1 ");
    }
}
