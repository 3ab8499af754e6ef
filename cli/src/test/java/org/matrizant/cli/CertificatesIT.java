package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of make-secrets, and certificates as a site's own authority issues them. */
@Tag("external")
class CertificatesIT {
    /** A root, an intermediate under it, and a folder for each host. */
    private static final String SITE = """
        set -e
        issue() { # name, issuer, kind of key, extension
          mkdir $1
          openssl req -x509 -config /dev/null -newkey $3 -nodes -subj /CN=$1 -keyout $1/tls.key -out $1/tls.crt \\
            ${2:+-CA $2/tls.crt -CAkey $2/tls.key} -addext $4
          if [ "$2" = middle ]; then cat middle/tls.crt >>$1/tls.crt; fi
          cat another/tls.crt ${2:+root/tls.crt} >$1/ca.crt
        }
        curve='ec -pkeyopt ec_paramgen_curve:P-256'
        both=extendedKeyUsage=serverAuth,clientAuth
        issue another '' "$curve" basicConstraints=CA:TRUE
        issue root '' "$curve" basicConstraints=CA:TRUE
        issue middle root "$curve" basicConstraints=CA:TRUE
        issue a.nodes.test middle rsa:2048 $both
        issue b.nodes.test middle "$curve" $both
        issue printer.test middle "$curve" $both
        issue c.nodes.test middle "$curve" extendedKeyUsage=serverAuth
        """;

    @TempDir
    Path folder;

    @Test
    void oneForEachHostJoinsWhenItIsListedAndTheLogsSayWhyOthersDoNot() throws Exception {
        Launched.tool(folder, "sh", "-c", SITE).succeeded();
        int port = TestCluster.freePort();
        String seed = "--seed=127.0.0.1:" + port;
        String peers = "--tls-peer=*.Nodes.test";
        try (TestCluster cluster = new TestCluster(folder)) {
            Launched coordinator = cluster.add(
                    "a", List.of(), "coordinator", "--port", port, "--http-port", 0, "--tls-dir=a.nodes.test", peers);
            cluster.add("b", List.of(), "worker", seed, "--tls-dir=b.nodes.test", peers)
                    .awaitErr("Joined the cluster");

            cluster.add("printer", List.of(), "worker", seed, "--tls-dir=printer.test", peers);
            cluster.add("c", List.of(), "worker", seed, "--tls-dir=c.nodes.test");

            coordinator.awaitErr("refused: the certificate for 'printer.test' shares no name.*--tls-peer");
            cluster.node("c").awaitErr("will refuse this node.*both serverAuth and clientAuth");
            cluster.node("c").awaitErr("refused: the certificate for 'a.nodes.test' shares no name");
            assertThat(cluster.metric("a", "matrizant_workers_alive")).isOne();
        }

        Files.delete(folder.resolve("b.nodes.test/tls.key"));
        Files.copy(folder.resolve("c.nodes.test/tls.key"), folder.resolve("b.nodes.test/tls.key"));
        assertThat(Outcome.of("worker", seed, "--tls-dir", folder.resolve("b.nodes.test"))
                        .err())
                .contains("tls.key: this is not the key of the first certificate");
    }

    private Outcome makeSecrets(Path programs) throws IOException, InterruptedException {
        return new Launched(
                        folder,
                        Map.of("PATH", programs + File.pathSeparator + System.getenv("PATH")),
                        List.of(Launched.HOME.resolve("deploy/make-secrets"), "my secrets"))
                .outcome();
    }

    /** LibreSSL has the command line of OpenSSL 1.0. */
    @Test
    void makeSecretsNeedsNoMoreThanOpenSsl1() throws Exception {
        Path old = Launched.tools("openssl");
        assertThat(Launched.tool(folder, old.resolve("openssl"), "version").succeeded())
                .startsWith("OpenSSL 1.0");

        makeSecrets(old).succeeded();

        Path secrets = folder.resolve("my secrets");
        assertThat(secrets.toFile().list()).containsOnly("ca.crt", "tls.crt", "tls.key", "token", "password");
        for (String purpose : List.of("sslclient", "sslserver")) {
            Launched.tool(
                            folder,
                            "openssl",
                            "verify",
                            "-purpose",
                            purpose,
                            "-CAfile",
                            secrets.resolve("ca.crt"),
                            secrets.resolve("tls.crt"))
                    .succeeded();
        }
    }

    @Test
    void makeSecretsTellsOfAFailureAndLeavesNoKey() throws Exception {
        Path programs = Files.createDirectory(folder.resolve("bin"));
        Launched.script(programs.resolve("openssl"), """
            if [ "$1" = x509 ]; then echo 'unknown option' >&2; exit 1; fi
            PATH=${PATH#*:} exec openssl "$@"
            """);

        Outcome outcome = makeSecrets(programs);

        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("unknown option", "'openssl x509' has failed");
        assertThat(folder.resolve("my secrets").toFile().list()).containsOnly("token", "password");
    }
}
