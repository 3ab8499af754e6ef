package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may join a lone coordinator on SQLite. */
@Tag("external")
class JoiningIT {
    @TempDir
    Path folder;

    @Test
    void onlyANodeWithTheCertificateAndTheVersionsJoinsAndItComesBackAfterARestart() throws Exception {
        for (String secrets : List.of("ours", "theirs")) {
            Launched.tool(folder, Launched.HOME.resolve("deploy/make-secrets"), secrets)
                    .succeeded();
        }
        // The stranger trusts the cluster, so only the coordinator can refuse.
        Files.copy(folder.resolve("ours/ca.crt"), folder.resolve("theirs/ca.crt"), StandardCopyOption.REPLACE_EXISTING);
        int port = TestCluster.freePort();
        String seed = "127.0.0.1:" + port;
        try (TestCluster cluster = new TestCluster(folder)) {
            cluster.add("member", List.of(), "worker", "--seed", seed, "--tls-dir", "ours", "--threads", 3);
            cluster.add("coordinator", List.of(), "coordinator", "--port", port, "--http-port", 0, "--tls-dir", "ours");
            cluster.add("plain", List.of(), "worker", "--seed", seed);
            cluster.add("stranger", List.of(), "worker", "--seed", seed, "--tls-dir", "theirs");
            Outcome newer = cluster.add(
                            "newer",
                            List.of("env", "JAVA_TOOL_OPTIONS=-Dmatrizant.numerics-version=999"),
                            "worker",
                            "--seed",
                            seed,
                            "--tls-dir",
                            "ours")
                    .outcome();
            assertThat(newer.status()).isOne();
            assertThat(newer.err()).contains("another protocol or numerics version");

            cluster.until(
                    "the member is in",
                    Launched.PATIENCE,
                    () -> cluster.metric("coordinator", "matrizant_worker_threads") == 3);
            for (String outsider : List.of("plain", "stranger")) {
                cluster.node(outsider).awaitErr("Not in a cluster yet");
                assertThat(Launched.get(cluster.url(outsider) + "/readyz").statusCode())
                        .isEqualTo(503);
                cluster.node(outsider).close();
            }
            assertThat(cluster.metric("coordinator", "matrizant_workers_alive")).isOne();
            assertThat(cluster.node("coordinator").err()).contains("A node is refused", "leads to no authority");

            cluster.node("coordinator").close();
            cluster.start("coordinator");
            Path campaign =
                    Files.writeString(folder.resolve("c.yaml"), "{system: earth-moon, families: [lyapunov-l3]}");
            assertThat(Launched.matrizant(
                                    folder,
                                    "submit",
                                    campaign,
                                    "--url",
                                    cluster.url("coordinator"),
                                    "--wait",
                                    "--patience",
                                    30)
                            .outcome()
                            .succeeded())
                    .contains("equilibrium (L3)");
        }
    }
}
