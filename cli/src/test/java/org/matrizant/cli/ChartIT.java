package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.marcnuri.helm.Helm;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

@Tag("external")
class ChartIT {
    @TempDir
    Path folder;

    static Stream<String> values() {
        return Stream.of(
                "image: {repository: example.test/matrizant}",
                Chart.EVERYTHING,
                "{backup: {claim: shelf, schedule: '@daily', restore: old.db}, existingSecret: mine, catalog: {sqlite: {storageClass: fast, size: 1Ti}}, worker: {replicas: 0}, networkPolicy: {httpFrom: [{ipBlock: {cidr: 10.0.0.0/8}}]}}");
    }

    @ParameterizedTest
    @MethodSource("values")
    void helmLintsItAndTheManifestsPassBothSchemaChecks(String values) throws Exception {
        Chart chart = Chart.render(folder, values);
        Path copy = Chart.copy(folder);
        Object defaults =
                new Load(LoadSettings.builder().build()).loadFromString(Files.readString(copy.resolve("values.yaml")));
        Chart.JSON.writeValue(
                copy.resolve("values.yaml").toFile(),
                Chart.JSON.updateValue(
                        Chart.JSON.<JsonNode>valueToTree(defaults),
                        new Load(LoadSettings.builder().build()).loadFromString(values)));
        var lint = new Helm(copy).lint().strict().call();
        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();

        List<JsonNode> core = chart.manifests().stream()
                .filter(manifest -> !manifest.get("apiVersion").asText().startsWith("monitoring"))
                .toList();
        assertThat(byTypes(core).succeeded()).hasLineCount(core.size());
        assertThat(core.stream().flatMap(ChartIT::unknownFields)).isEmpty();
        assertThat(chart.manifests().stream().map(Chart::pod).filter(JsonNode::isObject))
                .hasSizeGreaterThan(2)
                .allSatisfy(pod -> {
                    assertThat(pod.get("securityContext").toString())
                            .contains("\"runAsNonRoot\":true", "RuntimeDefault");
                    assertThat(pod.at("/containers/0/securityContext").toString())
                            .contains("\"allowPrivilegeEscalation\":false", "\"drop\":[\"ALL\"]");
                    assertThat(pod.at("/containers/0/resources/requests").has("cpu"))
                            .isTrue();
                    assertThat(pod.at("/containers/0/resources/limits").has("cpu"))
                            .isFalse();
                });
    }

    private Outcome byTypes(List<JsonNode> manifests) throws Exception {
        return Launched.tool(
                folder,
                "node",
                Launched.HOME.resolve("cli/src/test/js/check-manifests.js"),
                Files.writeString(folder.resolve("manifests.json"), Chart.JSON.writeValueAsString(manifests)));
    }

    private static Stream<String> unknownFields(JsonNode manifest) {
        return unknownFields((Object) new KubernetesSerialization().unmarshal(manifest.toString()));
    }

    /** Walks fabric8's model, which keeps what it does not know as additional properties. */
    private static Stream<String> unknownFields(Object part) {
        if (part instanceof Collection<?> items) {
            return items.stream().flatMap(ChartIT::unknownFields);
        }
        if (part == null || !part.getClass().getName().startsWith("io.fabric8")) {
            return Stream.empty();
        }
        return Stream.of(part.getClass().getMethods())
                .filter(method ->
                        method.getName().matches("get(?!Class|NumericalAmount).+") && method.getParameterCount() == 0)
                .flatMap(getter -> {
                    try {
                        Object value = getter.invoke(part);
                        return getter.getName().equals("getAdditionalProperties")
                                ? ((Map<?, ?>) value).keySet().stream().map(String::valueOf)
                                : unknownFields(value);
                    } catch (ReflectiveOperationException e) {
                        throw new LinkageError(getter.getName(), e);
                    }
                });
    }

    @Test
    void theChecksCatchASpoiledManifest() throws Exception {
        String good = Chart.render(folder, "{}").only("Deployment").toString();

        assertThat(byTypes(List.of(Chart.JSON.readTree(good.replace("\"replicas\":2", "\"replicas\":\"two\""))))
                        .status())
                .isNotZero();
        assertThat(unknownFields(Chart.JSON.readTree(good.replace("livenessProbe", "livelinessProbe"))))
                .containsExactly("livelinessProbe");
    }

    @Test
    void theCatalogDecidesTheNumberOfCoordinators() throws IOException {
        JsonNode lone = Chart.render(folder, "{}").only("StatefulSet");
        JsonNode three = Chart.render(folder, Chart.EVERYTHING).only("StatefulSet");

        assertThat(lone.at("/spec/replicas").asInt()).isOne();
        assertThat(lone.at("/spec/volumeClaimTemplates")).hasSize(1);
        assertThat(three.at("/spec/replicas").asInt()).isEqualTo(3);
        assertThat(three.toString())
                .contains(
                        "--seed=orbits-matrizant-coordinator-2.orbits-matrizant-coordinator.space.svc.cluster.local:7355")
                .doesNotContain("volumeClaimTemplates");
        assertThatThrownBy(() -> Chart.render(folder, "coordinator: {replicas: 2}"))
                .hasMessageContaining("cannot share a SQLite catalog");
        assertThatThrownBy(() -> Chart.render(folder, "worker: {replica: 2}")).hasMessageContaining("replica");
    }

    @Test
    void eachAlertFiresAndIsSilent() throws Exception {
        Path tests = Launched.HOME.resolve("cli/src/test/resources/alerts-test.yaml");
        JsonNode rules =
                Chart.render(folder, Chart.EVERYTHING).only("PrometheusRule").get("spec");

        Launched.tool(folder, Launched.prometheus("promtool"), "test", "rules", tests)
                .succeeded();
        // The chart's rules know their namespace even when no series tells it.
        Files.writeString(folder.resolve("rules.yaml"), rules.toString());
        Path narrowed = Files.writeString(
                folder.resolve("tests.yaml"),
                Files.readString(tests)
                        .replaceFirst("rule_files: .*", "rule_files: [rules.yaml]")
                        .replace("exp_labels: {severity", "exp_labels: {namespace: space, severity"));
        Launched.tool(folder, Launched.prometheus("promtool"), "test", "rules", narrowed)
                .succeeded();
        assertThat(rules.findValuesAsText("expr"))
                .hasSize(6)
                .allMatch(query -> query.contains("{namespace=\"space\","));
        rules.findValuesAsText("alert")
                .forEach(alert -> assertThat(tests)
                        .content()
                        .contains("alertname: " + alert + ", exp_alerts: []", "alertname: " + alert + "\n"));
    }
}
