package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.coordinator.campaign.CampaignFile;

/** The manual's recipes, by Helm 4 against a real API server. */
@Tag("external")
class KubernetesIT {
    private static final String RUNNING = "statefulset,deployment,hpa,cronjob,job";

    @TempDir
    static Path folder;

    private static ControlPlane cluster;

    @BeforeAll
    static void start() throws Exception {
        cluster = new ControlPlane(folder);
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    private static Outcome upgrade(String release, String values) throws Exception {
        return cluster.helm("upgrade", "--install", release, Chart.PATH, "--reuse-values", "--set", values);
    }

    @Test
    void anInstallOfTheFirstReleaseIsStoppedUpgradedAndStartedWithItsSecrets() throws Exception {
        Launched.tool(folder, "sh", "-c", "git -C \"$0\" archive e67a049 helm | tar -x", Launched.HOME)
                .succeeded();
        cluster.helm("install", "old", "helm/matrizant", "--set", "worker.autoscaling.enabled=true")
                .succeeded();
        JsonNode secrets = cluster.get("secret", "old-matrizant-secrets").get("data");
        // As the autoscaler does.
        cluster.kubectl("scale", "deployment/old-matrizant-worker", "--replicas=5")
                .succeeded();

        assertThat(upgrade("old", "stopped=true,image.tag=20270131").succeeded())
                .contains("is stopped");
        assertThat(cluster.names("old", RUNNING)).isEmpty();
        upgrade("old", "stopped=false,backup.claim=shelf,backup.schedule=@daily")
                .succeeded();

        assertThat(cluster.names("old", RUNNING)).hasSize(4);
        assertThat(cluster.get("deployment", "old-matrizant-worker")
                        .at("/spec/replicas")
                        .asInt())
                .isOne();
        assertThat(Chart.pod(cluster.get("statefulset", "old-matrizant-coordinator"))
                        .at("/containers/0/image")
                        .asText())
                .isEqualTo("matrizant:20270131");
        JsonNode backup = Chart.pod(cluster.get("cronjob", "old-matrizant-backup"));
        assertThat(backup.toString()).contains("--keep=7", "seLinuxOptions");
        assertThat(backup.get("securityContext"))
                .isEqualTo(Chart.pod(cluster.get("statefulset", "old-matrizant-coordinator"))
                        .get("securityContext"));
        assertThat(cluster.get("secret", "old-matrizant-secrets").get("data")).isEqualTo(secrets);
    }

    @Test
    void aScalingByHandIsAConflictThatStoppingOrForcingClears() throws Exception {
        upgrade("scaled", "worker.replicas=2").succeeded();
        cluster.kubectl("scale", "deployment/scaled-matrizant-worker", "--replicas=5")
                .succeeded();
        assertThat(upgrade("scaled", "image.tag=next").err()).contains("conflict");
        cluster.helm("upgrade", "scaled", Chart.PATH, "--reuse-values", "--force-conflicts")
                .succeeded();
        cluster.kubectl("scale", "deployment/scaled-matrizant-worker", "--replicas=6")
                .succeeded();

        upgrade("scaled", "stopped=true,image.tag=next").succeeded();
        upgrade("scaled", "stopped=false").succeeded();

        assertThat(cluster.get("deployment", "scaled-matrizant-worker")
                        .at("/spec/replicas")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aVolumeIsEnlargedByItsClaimAndNeverReplacedByAnUpgrade() throws Exception {
        upgrade("small", "catalog.sqlite.size=1Gi").succeeded();
        // What the StatefulSet's controller and a provisioner would do.
        String claim = "catalog-small-matrizant-coordinator-0";
        cluster.apply("""
            ---
            {apiVersion: storage.k8s.io/v1, kind: StorageClass, metadata: {name: elastic}, provisioner: none.test/disk, allowVolumeExpansion: true}
            ---
            {apiVersion: v1, kind: PersistentVolumeClaim, metadata: {name: %s},
             spec: {storageClassName: elastic, accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}}
            """.formatted(claim));
        cluster.kubectl("patch", "pvc", claim, "--subresource=status", "--patch={\"status\": {\"phase\": \"Bound\"}}")
                .succeeded();

        String refusal = upgrade("small", "catalog.sqlite.size=1024Gi").err();
        assertThat(refusal).contains("first run: kubectl");
        cluster.kubectl((Object[]) refusal.replaceFirst("(?s).*first run: kubectl ", "")
                        .replace("'", "")
                        .strip()
                        .split(" "))
                .succeeded();
        upgrade("small", "catalog.sqlite.size=1024Gi").succeeded();

        assertThat(cluster.get("pvc", claim)
                        .at("/spec/resources/requests/storage")
                        .asText())
                .isEqualTo("1Ti");
        assertThat(upgrade("small", "backup.claim=shelf,backup.restore=a.db").err())
                .contains("fills only a new volume");
        for (String move : List.of("catalog.postgres.secret=database", "catalog.sqlite.storageClass=fast")) {
            assertThat(upgrade("small", move).err()).contains("upgrade with stopped=true");
        }
    }

    @Test
    void aCatalogMovesToPostgresWithinOneReleaseAndEveryPodIsRestricted() throws Exception {
        List<Outcome> steps = List.of(
                upgrade(
                        "moved",
                        "backup.claim=shelf,backup.schedule=0 2 * * *,backup.restore=first.db,ingress.enabled=true,ingress.host=a.test"),
                upgrade("moved", "stopped=true,catalog.postgres.secret=database,backup.restore=second.db"));
        assertThat(cluster.names("moved", RUNNING))
                .singleElement()
                .asString()
                .contains("job.batch/moved-matrizant-restore-");
        assertThat(upgrade("moved", "stopped=false").err()).contains("needs stopped=true");
        Outcome last = upgrade("moved", "stopped=false,backup.restore=");

        assertThat(List.of(steps.get(0), steps.get(1), last)).allSatisfy(step -> {
            step.succeeded();
            assertThat(step.err()).isEmpty();
        });
        assertThat(cluster.get("statefulset", "moved-matrizant-coordinator")
                        .at("/spec/replicas")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void aFileArrivesAsItIsAndEachUpgradeHasAJobOfItsOwn() throws Exception {
        Path file = Files.writeString(
                folder.resolve("cycle.yaml"),
                "\ufeff# Über <y> & \"n\" \\ {{ 🌒 }}\r\n---\r\n"
                        + Files.readString(Launched.HOME.resolve("examples/van-der-pol.yaml")));
        cluster.helm("install", "file", Chart.PATH, "--set-file", "campaigns.cycle=" + file)
                .succeeded();
        List<String> first = cluster.names("file", "job");

        upgrade("file", "worker.replicas=3").succeeded();

        String text = cluster.get("configmap", "file-matrizant-campaigns")
                .at("/data/cycle.yaml")
                .asText();
        assertThat(text).isEqualTo(Files.readString(file));
        assertThat(CampaignFile.read(file).system().variables()).containsExactly("x", "v");
        assertThat(cluster.names("file", "job")).hasSize(1).doesNotContainAnyElementsOf(first);
    }
}
