package org.matrizant.cli;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A real Kubernetes API server on loopback, with Helm 4 and kubectl. It has no controller and no node, so no pod runs. */
final class ControlPlane implements AutoCloseable {
    private final Path folder;
    private final List<Launched> servers = new ArrayList<>();

    ControlPlane(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        String store = "http://127.0.0.1:" + TestCluster.freePort();
        int port = TestCluster.freePort();
        String token = UUID.randomUUID().toString();
        Files.writeString(folder.resolve("tokens.csv"), token + ",test,1,system:masters\n");
        Files.writeString(folder.resolve("kubeconfig"), """
            apiVersion: v1
            kind: Config
            clusters: [{name: test, cluster: {server: "https://127.0.0.1:%d", certificate-authority: certificates/apiserver.crt}}]
            users: [{name: test, user: {token: %s}}]
            contexts: [{name: test, context: {cluster: test, user: test, namespace: space}}]
            current-context: test
            """.formatted(port, token));
        Launched.tool(folder, "openssl", "genrsa", "-out", "accounts.key", 2048).succeeded();
        servers.add(start(
                "etcd",
                "--data-dir=etcd",
                "--listen-client-urls=" + store,
                "--advertise-client-urls=" + store,
                "--listen-peer-urls=http://127.0.0.1:" + TestCluster.freePort()));
        servers.add(start(
                "kube-apiserver",
                "--etcd-servers=" + store,
                "--bind-address=127.0.0.1",
                "--advertise-address=127.0.0.1",
                "--endpoint-reconciler-type=none",
                "--secure-port=" + port,
                "--cert-dir=certificates",
                "--token-auth-file=tokens.csv",
                "--authorization-mode=RBAC",
                "--disable-admission-plugins=ServiceAccount",
                "--service-cluster-ip-range=10.96.0.0/24",
                "--service-account-issuer=test",
                "--service-account-key-file=accounts.key",
                "--service-account-signing-key-file=accounts.key"));
        try {
            await().atMost(Launched.PATIENCE)
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> kubectl("get", "--raw=/readyz").status() == 0);
            kubectl("create", "namespace", "space").succeeded();
            kubectl("label", "namespace", "space", "pod-security.kubernetes.io/warn=restricted")
                    .succeeded();
        } catch (RuntimeException | AssertionError e) {
            close();
            throw new AssertionError(servers.get(1).err(), e);
        }
    }

    private Launched start(String program, Object... arguments) throws IOException {
        List<Object> command =
                new ArrayList<>(List.of(Launched.tools("kubernetes").resolve(program)));
        Collections.addAll(command, arguments);
        return new Launched(
                folder,
                Map.of("KUBECONFIG", folder.resolve("kubeconfig").toString(), "HOME", folder.toString()),
                command);
    }

    Outcome kubectl(Object... arguments) throws IOException, InterruptedException {
        return start("kubectl", arguments).outcome();
    }

    Outcome helm(Object... arguments) throws IOException, InterruptedException {
        return start("helm", arguments).outcome();
    }

    JsonNode get(String kind, String name) throws IOException, InterruptedException {
        return Chart.JSON.readTree(kubectl("get", kind, name, "--output=json").succeeded());
    }

    /** The names of a release's objects of these kinds. */
    List<String> names(String release, String kinds) throws IOException, InterruptedException {
        return kubectl("get", kinds, "--selector=app.kubernetes.io/instance=" + release, "--output=name")
                .succeeded()
                .lines()
                .toList();
    }

    void apply(String manifests) throws IOException, InterruptedException {
        kubectl("apply", "--filename", Files.writeString(folder.resolve("applied.yaml"), manifests))
                .succeeded();
    }

    @Override
    public void close() {
        servers.forEach(Launched::close);
    }
}
