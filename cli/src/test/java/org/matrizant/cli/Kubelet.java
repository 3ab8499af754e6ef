package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Starts a chart's pods as processes, from their own command, arguments, environment and volumes. Only addresses and
 * mount points are changed: each pod gets a loopback address of its own, and each mount a folder.
 */
final class Kubelet implements AutoCloseable {
    /** A pod that has been started. */
    record Pod(JsonNode container, String address, Launched process) {
        String url(String port) {
            return "http://" + address + ":"
                    + container
                            .get("ports")
                            .valueStream()
                            .filter(each -> each.get("name").asText().equals(port))
                            .findFirst()
                            .orElseThrow()
                            .get("containerPort");
        }

        int probe(String kind) throws IOException, InterruptedException {
            JsonNode probe = container.get(kind).get("httpGet");
            return Launched.get(
                            url(probe.get("port").asText()) + probe.get("path").asText())
                    .statusCode();
        }
    }

    private final Chart chart;
    private final Path folder;
    private final Map<String, Map<String, String>> secrets;
    private final String network = "127." + (1 + new Random().nextInt(250)) + ".7.";
    private final List<Launched> started = new ArrayList<>();

    Kubelet(Chart chart, Path folder, Map<String, Map<String, String>> usersSecrets) {
        this.chart = chart;
        this.folder = folder;
        this.secrets = usersSecrets;
    }

    Pod start(String kind, int ordinal) throws IOException {
        return start(kind, ordinal, "/containers/0");
    }

    Pod start(String kind, int ordinal, String which) throws IOException {
        JsonNode workload = chart.only(kind);
        JsonNode pod = Chart.pod(workload);
        JsonNode container = pod.at(which);
        String name = workload.at("/metadata/name").asText() + "-" + ordinal;
        String address = network + (kind.equals("StatefulSet") ? 10 + ordinal : 50 + started.size());
        Map<String, String> places =
                new LinkedHashMap<>(Map.of("/opt/matrizant", Launched.HOME.toString(), "0.0.0.0", address));
        for (JsonNode mount : container.path("volumeMounts")) {
            if (!mount.get("name").asText().equals("tmp")) {
                places.put(
                        mount.get("mountPath").asText(),
                        volume(pod, name, mount.get("name").asText()).toString());
            }
        }
        Map<String, String> environment =
                new HashMap<>(Map.of("JAVA_OPTS", "-Xmx400m -XX:TieredStopAtLevel=1 -Dmatrizant.kernel=scalar"));
        for (JsonNode variable : container.path("env")) {
            JsonNode from = variable.path("valueFrom");
            String value = from.has("fieldRef")
                    ? Map.of("metadata.name", name, "status.podIP", address)
                            .get(from.at("/fieldRef/fieldPath").asText())
                    : from.has("secretKeyRef")
                            ? secret(from.at("/secretKeyRef/name").asText())
                                    .get(from.at("/secretKeyRef/key").asText())
                            : placed(variable.get("value").asText(), places);
            if (value != null || !from.at("/secretKeyRef/optional").asBoolean()) {
                environment.put(variable.get("name").asText(), value);
            }
        }
        List<String> command = Stream.concat(
                        container.get("command").valueStream(),
                        container.get("args").valueStream())
                .map(word -> Pattern.compile("\\$\\((\\w+)\\)")
                        .matcher(word.asText())
                        .replaceAll(reference -> environment.get(reference.group(1))))
                .map(word -> resolved(placed(word, places)))
                .toList();
        started.add(new Launched(folder, environment, command));
        return new Pod(container, address, started.get(started.size() - 1));
    }

    private static String placed(String word, Map<String, String> places) {
        return places.entrySet().stream()
                .filter(place -> word.startsWith(place.getKey()) || word.contains("=" + place.getKey()))
                .findFirst()
                .map(place -> word.replace(place.getKey(), place.getValue()))
                .orElse(word);
    }

    /** A name resolves only if its service is in the chart. A service that is not headless leads to the first pod. */
    private String resolved(String word) {
        return Pattern.compile("(?:[\\w-]+-(\\d)\\.)?([\\w-]+)\\.space\\.svc\\.cluster\\.local")
                .matcher(word)
                .replaceAll(name -> {
                    JsonNode service = chart.named("Service", name.group(2));
                    assertThat(service.at("/spec/selector"))
                            .isEqualTo(chart.only("StatefulSet").at("/spec/template/metadata/labels"));
                    assertThat(service.at("/spec/publishNotReadyAddresses").asBoolean())
                            .isEqualTo(name.group(1) != null);
                    return network + (10 + (name.group(1) == null ? 0 : Integer.parseInt(name.group(1))));
                });
    }

    private Path volume(JsonNode pod, String podName, String name) throws IOException {
        JsonNode volume = pod.get("volumes")
                .valueStream()
                .filter(each -> each.get("name").asText().equals(name))
                .findFirst()
                .orElse(Chart.JSON.nullNode());
        // The second is how a StatefulSet names the claims of its template.
        Path place = Files.createDirectories(
                folder.resolve(volume.at("/persistentVolumeClaim/claimName").asText(name + "-" + podName)));
        for (JsonNode item : volume.at("/secret/items")) {
            Files.writeString(
                    place.resolve(item.get("path").asText()),
                    secret(volume.at("/secret/secretName").asText())
                            .get(item.get("key").asText()));
        }
        if (volume.has("configMap")) {
            for (Map.Entry<String, JsonNode> file : chart.named(
                            "ConfigMap", volume.at("/configMap/name").asText())
                    .get("data")
                    .properties()) {
                Files.writeString(place.resolve(file.getKey()), file.getValue().asText());
            }
        }
        return place;
    }

    Map<String, String> secret(String name) {
        return secrets.containsKey(name)
                ? secrets.get(name)
                : chart.named("Secret", name)
                        .get("data")
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> new String(
                                        Base64.getDecoder()
                                                .decode(entry.getValue().asText()),
                                        UTF_8)));
    }

    @Override
    public void close() {
        started.forEach(Launched::close);
    }
}
