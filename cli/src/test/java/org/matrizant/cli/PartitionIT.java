package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two machines, each with a coordinator and a worker, lose each other while both still reach the database. */
@Tag("external")
class PartitionIT {
    private static final String NET = "10.196.6.";

    @TempDir
    Path folder;

    private final String stem = "matrizant-" + ProcessHandle.current().pid() + "-";

    private List<Object> in(int machine) {
        return List.of("ip", "netns", "exec", stem + machine);
    }

    private Outcome run(int machine, List<?> command) throws IOException, InterruptedException {
        return Launched.tool(
                folder, Stream.concat(in(machine).stream(), command.stream()).toArray());
    }

    private void shell(int machine, String script) throws IOException, InterruptedException {
        run(machine, List.of("sh", "-ec", script)).succeeded();
    }

    /** Machine 3 has the bridge, the database and the user. */
    @BeforeEach
    void wire() throws Exception {
        for (int machine = 1; machine <= 3; machine++) {
            Launched.tool(folder, "ip", "netns", "add", stem + machine).succeeded();
            shell(machine, "ip link set lo up");
        }
        shell(3, "ip link add hub type bridge; ip addr add " + NET + "3/24 dev hub; ip link set hub up");
        for (int machine = 1; machine <= 2; machine++) {
            shell(
                    3,
                    "ip link add to%1$d type veth peer name wire netns %2$s%1$d; ip link set to%1$d master hub up"
                            .formatted(machine, stem));
            shell(machine, "ip addr add " + NET + machine + "/24 dev wire; ip link set wire up");
        }
    }

    @AfterEach
    void unwire() throws Exception {
        for (int machine = 1; machine <= 3; machine++) {
            Launched.tool(folder, "ip", "netns", "delete", stem + machine);
        }
    }

    private Outcome ask(int coordinator, Object... arguments) throws IOException, InterruptedException {
        List<Object> command = Launched.product(arguments);
        Collections.addAll(command, "--url", "http://" + NET + coordinator + ":8080", "--token-file", "secrets/token");
        return run(3, command);
    }

    private boolean seesBothWorkers(int coordinator) throws IOException, InterruptedException {
        String status = ask(coordinator, "status").out();
        return status.contains(NET + "1:") && status.contains(NET + "2:");
    }

    @Test
    void theExportDoesNotShowAPartition() throws Exception {
        Launched.tool(folder, Launched.HOME.resolve("deploy/make-secrets"), "secrets")
                .succeeded();
        TestPostgres postgres = new TestPostgres(folder, in(3), NET + 3);
        String seeds = NET + "1:7355," + NET + "2:7355";
        try (TestCluster cluster = new TestCluster(folder)) {
            for (int m = 1; m <= 2; m++) {
                cluster.add(
                        "c" + m,
                        in(m),
                        "coordinator",
                        "--host",
                        NET + m,
                        "--seed",
                        seeds,
                        "--tls-dir",
                        "secrets",
                        "--token-file",
                        "secrets/token",
                        "--catalog",
                        postgres.url);
                cluster.add(
                        "w" + m,
                        in(m),
                        "worker",
                        "--host",
                        NET + m,
                        "--seed",
                        seeds,
                        "--tls-dir",
                        "secrets",
                        "--threads",
                        1);
            }
            cluster.node("w1").awaitErr("Joined the cluster");
            cluster.until("the cluster is whole", Launched.PATIENCE, () -> seesBothWorkers(1) && seesBothWorkers(2));
            ask(1, "submit", Trial.file(folder, "split")).succeeded();
            cluster.until(
                    "orbits are stored",
                    Launched.PATIENCE,
                    () -> !run(
                                    3,
                                    List.of(
                                            "psql",
                                            postgres.url.substring("jdbc:".length()),
                                            "-Atc",
                                            "SELECT 1 FROM orbit_run LIMIT 1"))
                            .succeeded()
                            .isBlank());

            shell(3, "bridge link set dev to1 isolated on; bridge link set dev to2 isolated on");
            assertThat(cluster.logs()).doesNotContain("The campaign is done");
            cluster.node("c2").awaitErr("Joining afresh");
            shell(3, "bridge link set dev to1 isolated off; bridge link set dev to2 isolated off");

            cluster.until("the halves have met", Launched.PATIENCE, () -> seesBothWorkers(1) && seesBothWorkers(2));
            ask(2, "submit", Trial.file(folder, "split"), "--wait").succeeded();
            Trial.assertUndisturbed(
                    folder,
                    "split",
                    run(3, Launched.product("export", "--matrizant", "--catalog", postgres.url))
                            .succeeded());
            assertThat(cluster.logs())
                    .doesNotContain(
                            Files.readString(folder.resolve("secrets/token")).strip());
        } finally {
            postgres.remove();
        }
    }
}
