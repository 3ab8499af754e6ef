package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.matrizant.catalog.Campaign;
import org.matrizant.coordinator.campaign.CampaignFile;

/** Values that Helm's reading of YAML would change. */
@Tag("external")
class ChartValuesIT {
    @TempDir
    Path folder;

    private Campaign rendered(String form, String text) throws IOException {
        return parse(Chart.render(folder, "campaigns:\n  c: " + form + "\n" + text.indent(4))
                .only("ConfigMap")
                .at("/data/c.yaml")
                .asText());
    }

    private static Campaign parse(String text) {
        return CampaignFile.parse("c", text, "c", note -> {});
    }

    static List<String> campaigns() throws IOException {
        try (Stream<Path> examples = Files.list(Launched.HOME.resolve("examples"))) {
            List<String> texts = new ArrayList<>(List.of("""
                system: {mu: 1.2150585609624041e-2, planar: yes}
                families:
                  - {name: dro, until: {orbits: 2000000, surface: off}}
                  - {name: c, start: {circular: primary, radius: 0.1, retrograde: on}}
                search: {x: {from: 0.8, to: 1.2, count: 4}, jacobi: {from: 3, to: 3.1, count: 2}, continue: no}
                """));
            for (Path example : examples.sorted().toList()) {
                texts.add(Files.readString(example));
            }
            texts.removeIf(text -> text.contains("kernel:")); // a server reads no files
            return texts;
        }
    }

    @ParameterizedTest
    @MethodSource("campaigns")
    void asTextACampaignIsThatOfItsFileAndAsAMapTooUnlessItHasEquations(String text) throws IOException {
        Campaign meant = parse(text);

        assertThat(rendered("|", text)).isEqualTo(meant);
        if (text.contains("equations:")) {
            assertThatThrownBy(() -> rendered("", text))
                    .hasMessageContainingAll("campaigns.c.system.equations", "--set-file campaigns.c=FILE");
        } else {
            assertThat(rendered("", text)).isEqualTo(meant);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        system: {model: planar, W: n*x^2, parameters: {n: 1}} | campaigns.c.system.parameters.false
        system: {model: planar, W: y}                         | campaigns.c.system.W
        system: {symmetry: {reversors: [[y, vx]]}}            | campaigns.c.system.symmetry.reversors[0][0]
        families: [{name: no, start: dro}]                    | campaigns.c.families[0].name
        """)
    void aWordThatWasReadAsTrueOrFalseIsRefusedWithItsPlace(String text, String place) {
        assertThatThrownBy(() -> rendered("", text)).hasMessageContainingAll(place + ": ", "true or false");
    }

    @ParameterizedTest
    @CsvSource({"20270131, 20270131", "0, 0", "1.2, 1.2", "\"1.10\", 1.10", "v2, v2"})
    void aTagKeepsItsDigits(String typed, String tag) throws IOException {
        assertThat(Chart.pod(Chart.render(folder, "image: {tag: " + typed + "}").only("Deployment"))
                        .at("/containers/0/image")
                        .asText())
                .isEqualTo("matrizant:" + tag);
    }

    @Test
    void whatCannotArriveWholeIsRefused() {
        assertThatThrownBy(() -> rendered("", "examples/hill.yaml")).hasMessageContaining("--set-file");
        assertThatThrownBy(() -> Chart.render(folder, "image: {tag: 1234e56}")).hasMessageContaining("in quotes");
        assertThatThrownBy(() -> rendered("|", "# a: long table\n".repeat(70_000)))
                .hasMessageContaining("a ConfigMap holds a million");
    }

    private String job(String values) throws IOException {
        return Chart.render(folder, values).only("Job").at("/metadata/name").asText();
    }

    /** As under Argo CD, which renders the chart and installs no release. */
    @Test
    void atOneRevisionTheJobIsRenamedByJustWhatChangesIt() throws IOException {
        String values = "campaigns: {c: '{system: hill, families: [%s]}'}\n";
        String name = job(values.formatted("dro"));

        assertThat(job(values.formatted("dro") + "worker: {replicas: 9}")).isEqualTo(name);
        assertThat(job(values.formatted("lyapunov-l1"))).isNotEqualTo(name);
        assertThat(job(values.formatted("dro") + "image: {tag: next}")).isNotEqualTo(name);
    }

    @Test
    void theIngressTakesTheLargestCampaignUnlessToldOtherwise() throws IOException {
        JsonNode annotations = Chart.render(
                        folder,
                        "ingress: {enabled: true, host: a.test, annotations: {nginx.org/client-max-body-size: 1m}}")
                .only("Ingress")
                .at("/metadata/annotations");

        assertThat(annotations
                        .get("nginx.ingress.kubernetes.io/proxy-body-size")
                        .asText())
                .isEqualTo((CampaignFile.MAX_BYTES >> 20) + "m");
        assertThat(annotations.get("nginx.org/client-max-body-size").asText()).isEqualTo("1m");
    }
}
