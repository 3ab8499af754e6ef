package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real nodes from the rendered manifests, watched by a real Prometheus. */
@Tag("external")
class InstallIT {
    private static final String VALUES =
            "{worker: {threads: 1}, campaigns: {moon: {system: earth-moon, families: [lyapunov-l1, halo-l2-north]}}, backup: {claim: shelf, schedule: '@daily'}%s}";

    @TempDir
    Path folder;

    private static void until(Callable<Boolean> condition) {
        await().atMost(Launched.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptions()
                .until(condition);
    }

    private static void awaitReady(List<Kubelet.Pod> pods) throws Exception {
        for (Kubelet.Pod pod : pods) {
            until(() -> !pod.process().isAlive() || pod.probe("readinessProbe") == 200);
            assertThat(pod.process().isAlive()).as(pod.process().err()).isTrue();
            assertThat(List.of(pod.probe("startupProbe"), pod.probe("livenessProbe")))
                    .containsOnly(200);
        }
    }

    private static void finishCampaign(Kubelet kubelet, Kubelet.Pod coordinator) throws Exception {
        assertThat(kubelet.start("Job", 0).process().outcome().succeeded()).contains("moon: created");
        until(() -> Launched.get(coordinator.url("http") + "/metrics")
                .body()
                .contains("matrizant_campaigns{state=\"done\",} 1"));
        assertThat(kubelet.start("Pod", 0).process().outcome().succeeded())
                .containsPattern("moon +done +2 +0 +0 +0 +[1-9]")
                .contains("working");
        assertThat(Launched.get(coordinator.url("http") + "/api/campaigns").statusCode())
                .isEqualTo(401);
    }

    @Test
    void theDefaultInstallFinishesACampaignThatPrometheusSees() throws Exception {
        try (Kubelet kubelet = new Kubelet(Chart.render(folder, VALUES.formatted("")), folder, Map.of())) {
            Launched early = kubelet.start("Pod", 0).process();
            early.awaitErr("still trying");
            List<Kubelet.Pod> pods = List.of(kubelet.start("StatefulSet", 0), kubelet.start("Deployment", 0));
            awaitReady(pods);
            assertThat(early.outcome().succeeded())
                    .as("helm test, begun before the pods")
                    .contains("CAMPAIGN");
            String targets = pods.stream()
                    .map(pod -> pod.url("http").replace("http://", ""))
                    .collect(joining("', '"));
            Path config = Files.writeString(
                    folder.resolve("prometheus.yml"),
                    "{global: {scrape_interval: 1s}, rule_files: ['%s'], scrape_configs: [{job_name: matrizant, static_configs: [{targets: ['%s']}]}]}"
                            .formatted(Chart.PATH.resolve("files/alerts.yaml"), targets));
            String address = "127.0.0.1:" + TestCluster.freePort();
            try (Launched prometheus = new Launched(
                    folder,
                    Map.of(),
                    List.of(
                            Launched.prometheus("prometheus"),
                            "--config.file=" + config,
                            "--storage.tsdb.path=" + folder.resolve("tsdb"),
                            "--web.listen-address=" + address))) {
                prometheus.awaitErr("ready to receive");
                until(() -> query(address, "matrizant_orbits_stored_total").size() == 1);
                finishCampaign(kubelet, pods.get(0));
                assertQueriesAnswer(address);
            }
            for (Kubelet.Pod pod : pods) {
                Path metrics = Files.writeString(
                        folder.resolve("metrics.txt"),
                        Launched.get(pod.url("http") + "/metrics").body());
                Launched.tool(
                                folder,
                                "sh",
                                "-c",
                                "\"$0\" check metrics <\"$1\"",
                                Launched.prometheus("promtool"),
                                metrics)
                        .succeeded();
            }
            assertThat(pods.get(0).process().err())
                    .contains("\"campaign\":\"moon\",\"family\":\"lyapunov-l1\"")
                    .doesNotContain(kubelet.secret("orbits-matrizant-secrets").get("token"));
            pods.get(1).process().signal("TERM");
            pods.get(1).process().outcome().succeeded();
            assertRestores(backUp(kubelet));
        }
    }

    /** Runs the CronJob once, and returns the name of its file. */
    private String backUp(Kubelet kubelet) throws Exception {
        assertThat(kubelet.start("CronJob", 0).process().outcome().succeeded()).contains("1 campaign, 2 families");
        String[] files = folder.resolve("shelf").toFile().list();
        assertThat(files).hasSize(1);
        return files[0];
    }

    private void assertRestores(String backup) throws Exception {
        Chart chart = Chart.render(folder, "backup: {claim: shelf, restore: %s}".formatted(backup));
        Path volume = folder.resolve("catalog-orbits-matrizant-coordinator-0");
        try (Kubelet kubelet = new Kubelet(chart, folder, Map.of())) {
            Callable<Outcome> init = () -> kubelet.start("StatefulSet", 0, "/initContainers/0")
                    .process()
                    .outcome();
            assertThat(init.call().err()).contains("catalog.db is there already");
            Path former = Files.move(volume, folder.resolve("former"));

            assertThat(init.call().succeeded()).contains("copied and checked");
            assertThat(init.call().succeeded()).as("when the pod starts again").isEmpty();

            assertThat(Databases.export(volume.resolve("catalog.db")))
                    .isEqualTo(Databases.export(former.resolve("catalog.db")));
        }
    }

    private static void assertQueriesAnswer(String address) throws Exception {
        List<String> panels = Chart.JSON
                .readTree(Chart.PATH.resolve("files/dashboard.json").toFile())
                .findValuesAsText("expr");
        assertThat(panels).hasSizeGreaterThan(20);
        for (String panel : panels) {
            await().alias(panel)
                    .atMost(Duration.ofSeconds(20))
                    .until(() -> !query(
                                    address, panel.replace("$namespace", ".*").replace("$__rate_interval", "5m"))
                            .isEmpty());
        }
        List<String> alerts = Chart.JSON
                .readTree(Launched.get("http://" + address + "/api/v1/rules").body())
                .findValuesAsText("query");
        assertThat(alerts).hasSize(6);
        for (String alert : alerts) {
            assertThat(query(address, alert)).as(alert).isEmpty();
            for (MatchResult series : Pattern.compile("matrizant_\\w+(\\{[^}]*})?")
                    .matcher(alert)
                    .results()
                    .toList()) {
                assertThat(query(address, series.group())).as(series.group()).isNotEmpty();
            }
        }
    }

    private static JsonNode query(String address, String query) throws Exception {
        JsonNode answer = Chart.JSON.readTree(
                Launched.get("http://" + address + "/api/v1/query?query=" + URLEncoder.encode(query, UTF_8))
                        .body());
        assertThat(answer.get("status").asText()).as("%s", answer).isEqualTo("success");
        return answer.at("/data/result");
    }

    @Test
    void threeCoordinatorsShareAPostgresCatalog() throws Exception {
        TestPostgres postgres = new TestPostgres(folder, List.of(), "127.0.0.1");
        try (Kubelet kubelet = new Kubelet(
                Chart.render(folder, VALUES.formatted(", catalog: {postgres: {secret: database}}")),
                folder,
                Map.of("database", Map.of("url", postgres.url)))) {
            List<Kubelet.Pod> pods = List.of(
                    kubelet.start("StatefulSet", 0),
                    kubelet.start("StatefulSet", 1),
                    kubelet.start("StatefulSet", 2),
                    kubelet.start("Deployment", 0));
            awaitReady(pods);

            finishCampaign(kubelet, pods.get(2));

            Databases.execute(postgres.url, "CREATE SCHEMA restored");
            String restored = postgres.url + "&currentSchema=restored";
            String values = "{stopped: true, catalog: {postgres: {secret: new}}, backup: {claim: shelf, restore: %s}}";
            try (Kubelet later = new Kubelet(
                    Chart.render(folder, values.formatted(backUp(kubelet))),
                    folder,
                    Map.of("new", Map.of("url", restored)))) {
                later.start("Job", 0).process().outcome().succeeded();
            }
            assertThat(Databases.export(restored)).isEqualTo(Databases.export(postgres.url));
        } finally {
            postgres.remove();
        }
    }
}
