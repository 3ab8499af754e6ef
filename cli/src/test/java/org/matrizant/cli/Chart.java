package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.marcnuri.helm.Helm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The Helm chart, as real Helm renders it for some values. */
record Chart(List<JsonNode> manifests) {
    static final Path PATH = Launched.HOME.resolve("helm/matrizant");
    static final ObjectMapper JSON = new ObjectMapper();

    static final String EVERYTHING = """
            image: {repository: example.test/matrizant, tag: 1.2, pullSecrets: [pull]}
            catalog: {postgres: {secret: database}}
            worker: {threads: 4, nodeSelector: {pool: spot}, tolerations: [{key: spot, operator: Exists}], autoscaling: {enabled: true}}
            campaigns: {one: {system: earth-moon, families: [dro]}, two: "{system: sun-earth, families: [dro]}"}
            ingress: {enabled: true, host: orbits.example.test, className: nginx, tlsSecret: site, annotations: {a: b}}
            monitoring: {serviceMonitor: true, prometheusRule: true, dashboard: true, labels: {release: prometheus}}
            """;

    static Chart render(Path folder, String values) throws IOException {
        Path copy = copy(folder);
        // This binding leaves hooks out, so the pod of `helm test` is rendered as an ordinary one.
        Path test = copy.resolve("templates/tests/status.yaml");
        Files.writeString(test, Files.readString(test).replace("helm.sh/hook", "example.test/hook"));
        String text = new Helm(copy)
                .template()
                .withName("orbits")
                .withNamespace("space")
                .withKubeVersion("1.30.0")
                .withValuesFile(Files.writeString(folder.resolve("values.yaml"), values))
                .call();
        List<JsonNode> manifests = new ArrayList<>();
        new Load(LoadSettings.builder().build())
                .loadAllFromString(text)
                .forEach(manifest -> manifests.add(JSON.valueToTree(manifest)));
        return new Chart(manifests.stream()
                .filter(manifest -> manifest != null && manifest.isObject())
                .toList());
    }

    static Path copy(Path folder) throws IOException {
        Path copy = Files.createTempDirectory(folder, "chart").resolve("matrizant");
        try (Stream<Path> files = Files.walk(PATH)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(PATH.relativize(file)));
            }
        }
        return copy;
    }

    JsonNode only(String kind) {
        List<JsonNode> found = manifests.stream()
                .filter(manifest -> manifest.get("kind").asText().equals(kind))
                .toList();
        assertThat(found).as(kind).hasSize(1);
        return found.get(0);
    }

    JsonNode named(String kind, String name) {
        return manifests.stream()
                .filter(manifest -> manifest.get("kind").asText().equals(kind)
                        && manifest.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static JsonNode pod(JsonNode workload) {
        return workload.at(
                switch (workload.get("kind").asText()) {
                    case "Pod" -> "/spec";
                    case "CronJob" -> "/spec/jobTemplate/spec/template/spec";
                    default -> "/spec/template/spec";
                });
    }
}
