package org.matrizant.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real PgBouncer in transaction mode, before the server at MATRIZANT_TEST_POSTGRES. */
@Tag("external")
class PoolerIT {
    private static final String SERVER = System.getenv("MATRIZANT_TEST_POSTGRES");

    @TempDir
    Path folder;

    @Test
    void aCampaignAndItsBackupGoThroughItWithNoSetting() throws Exception {
        URI server = URI.create(
                requireNonNull(SERVER, "MATRIZANT_TEST_POSTGRES is not set").substring("jdbc:".length()));
        String database = "test_" + UUID.randomUUID().toString().replace("-", "");
        int port = TestCluster.freePort();
        Path settings = Files.writeString(
                folder.resolve("pgbouncer.ini"), """
            [databases]
            %1$s = host=%2$s port=%3$d user=matrizant
            single = host=%2$s port=%3$d user=matrizant dbname=%1$s pool_size=1
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = %4$d
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            server_round_robin = 1
            """.formatted(database, server.getHost(), server.getPort(), port));
        List<Object> command = new ArrayList<>(List.of("/usr/sbin/pgbouncer", settings));
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(1, List.of("-u", "postgres"));
        }
        Path campaign = Files.writeString(
                folder.resolve("c.yaml"),
                "{system: earth-moon, families: [lyapunov-l1], branches: {until: {orbits: 20}}}");
        String pooled = "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=matrizant";

        Databases.execute(SERVER, "CREATE DATABASE " + database);
        try (Launched pooler = new Launched(folder, Map.of(), command)) {
            pooler.awaitErr("process up");
            for (Object catalog : List.of(pooled, folder.resolve("direct.db"))) {
                Outcome.of("run", campaign, "--catalog", catalog).succeeded();
            }
            Outcome.of("backup", "--catalog", pooled, folder.resolve("copy.db")).succeeded();

            assertThat(List.of(Databases.export(pooled), Databases.export(folder.resolve("copy.db"))))
                    .containsOnly(Databases.export(folder.resolve("direct.db")));
            // On one connection to the server, the second client meets whatever names the first has given.
            String single = pooled.replace(database, "single");
            assertThat(Databases.export(single)).isEqualTo(Databases.export(single));
            String naming = single + "&prepareThreshold=1";
            Outcome.of("export", "--catalog", naming);
            assertThat(Outcome.of("export", "--catalog", naming).err()).contains("set prepareThreshold=0");
        } finally {
            Databases.execute(SERVER, "DROP DATABASE " + database + " WITH (FORCE)");
        }
    }
}
