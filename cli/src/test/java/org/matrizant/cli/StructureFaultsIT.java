package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.TaskCount;

/** Manifolds, connections, tori and trajectories on real nodes, whose scalar kernel and faults must not show in any export. */
class StructureFaultsIT {
    private static final String CAMPAIGN = """
            name: s
            system: earth-moon
            families:
              - {name: lyapunov-l1, until: {jacobi: 3.12..}}
              - {name: lyapunov-l2, until: {jacobi: 3.12..}}
              - {name: halo-l1-north, until: {jacobi: 3.14..}}
            manifolds:
              - {name: s, family: halo-l1-north, at: {jacobi: 3.15}, kind: unstable, count: 3000, until: {time: 10, section: x = 1 - mu}}
            connections:
              - {name: s, from: lyapunov-l1, to: lyapunov-l2, jacobi: 3.14..3.16, levels: 3, section: x = 1 - mu}
            tori:
              - {name: s, family: halo-l1-north, at: {jacobi: [3.15, 3.16]}, until: {tori: 30}}
            trajectories:
              # Its span of the kernel is larger than a message.
              - {name: s, family: halo-l1-north, at: {jacobi: 3.15}, epoch: [2025-01-01, 2025-02-01], duration: 4y, kernel: k.bsp}
            """;

    @TempDir
    Path folder;

    private String export(String catalog, String kind) {
        return Outcome.of(
                        "export",
                        "--" + kind,
                        "s",
                        "--samples",
                        kind.equals("trajectory") ? 100 : 4,
                        "--catalog",
                        folder.resolve(catalog))
                .succeeded();
    }

    private static long count(
            Catalog catalog, String kind, Predicate<TaskCount> which, ToLongFunction<TaskCount> number) {
        return catalog.campaigns().summary("s").tasks().stream()
                .filter(count -> count.kind().equals(kind))
                .filter(which)
                .mapToLong(number)
                .sum();
    }

    /** Whether a kind has stored something, and has more to do. */
    private static boolean isUnderWay(Catalog catalog, String kind) {
        return count(catalog, kind, any -> true, TaskCount::results) > 0
                && count(catalog, kind, count -> !count.hasEnded(), TaskCount::parts) > 0;
    }

    @Test
    void aKilledWorkerAndCoordinatorLeaveTheSameBytes() throws Exception {
        Path file = Files.writeString(folder.resolve("s.yaml"), CAMPAIGN);
        Path kernel = CircularKernel.write(folder.resolve("k.bsp"), 1600);
        Outcome.of("run", file, "--catalog", folder.resolve("alone.db")).succeeded();
        int port = TestCluster.freePort();
        try (TestCluster cluster = new TestCluster(folder)) {
            cluster.add("c", List.of(), "coordinator", "--port", port, "--http-port", 0, "--catalog", "c.db");
            for (String worker : List.of("w0", "w1")) {
                cluster.add(worker, List.of(), "worker", "--seed", "127.0.0.1:" + port, "--threads", 2)
                        .awaitErr("Joined the cluster");
            }
            Outcome.of("submit", file, "--url", cluster.url("c")).succeeded();
            Files.delete(kernel);
            try (Catalog catalog = Catalog.open(folder.resolve("c.db").toString())) {
                cluster.until("tori are under way", Launched.PATIENCE, () -> isUnderWay(catalog, "tori"));
                cluster.node("w0").close();
                cluster.node("c").close();
                assertThat(catalog.campaigns().summary("s").tasks())
                        .filteredOn(count -> !count.hasEnded())
                        .extracting(TaskCount::kind)
                        .contains("manifolds", "connections", "tori");
                assertThat(Outcome.of("export", "--torus", "s", "--catalog", folder.resolve("c.db"))
                                .err())
                        .contains("not whole");
                cluster.start("c");
                cluster.until(
                        "the campaign is done",
                        Launched.PATIENCE,
                        () -> catalog.campaigns().summary("s").state() == CampaignState.DONE);
            }
            assertThat(cluster.metric("c", "matrizant_task_parts{kind=\"manifolds\",state=\"done\",}"))
                    .isEqualTo(6);
            assertThat(cluster.metric("c", "matrizant_task_results_total{kind=\"tori\",}"))
                    .isBetween(1.0, 59.0);
        }
        for (String kind : List.of("manifold", "connection", "torus", "trajectory")) {
            assertThat(export("c.db", kind).lines().toList())
                    .hasSizeGreaterThan(100)
                    .isEqualTo(export("alone.db", kind).lines().toList());
        }
    }
}
