package org.matrizant.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A real coordinator and worker still have the routes and the metrics of earlier releases. */
class ReleasedServerIT {
    private static final String CAMPAIGN =
            "{system: earth-moon, families: [{name: lyapunov-l1, until: {jacobi: {min: 3.1}}},"
                    + " {name: halo-l1-north, until: {orbits: 20}}]}";
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"([^\"]*)\"");
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private static TestCluster cluster;

    @BeforeAll
    static void compute(@TempDir Path folder) throws IOException {
        int port = TestCluster.freePort();
        cluster = new TestCluster(folder);
        cluster.add("coordinator", List.of(), "coordinator", "--port", port, "--http-port", 0);
        cluster.add("worker", List.of(), "worker", "--seed", "127.0.0.1:" + port, "--threads", 1);
        Path file = Files.writeString(folder.resolve("moon.yaml"), CAMPAIGN);
        cluster.until(
                "both are ready",
                Launched.PATIENCE,
                () -> Launched.get(cluster.url("coordinator") + "/readyz").statusCode() == 200
                        && Launched.get(cluster.url("worker") + "/readyz").statusCode() == 200);
        Outcome.of("submit", file, "--url", cluster.url("coordinator")).succeeded();
        cluster.until(
                "the campaign is done",
                Launched.PATIENCE,
                () -> Launched.get(cluster.url("coordinator") + "/api/campaigns/moon")
                        .body()
                        .contains("\"state\":\"done\""));
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    /** The status, the media type and, of JSON, every key, with * for a place in a list. */
    private static List<String> answer(String request) throws IOException, InterruptedException {
        String[] parts = request.split(" ", -1);
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(URI.create(cluster.url("coordinator") + parts[1]))
                        .method(parts[0], HttpRequest.BodyPublishers.ofString(parts[0].equals("POST") ? CAMPAIGN : ""))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        String type =
                response.headers().firstValue("Content-Type").orElseThrow().split(";", -1)[0];
        List<String> answer = new ArrayList<>(List.of("" + response.statusCode(), type));
        if (type.equals("application/json")) {
            Released.keys(Chart.JSON.readTree(response.body()), "").stream()
                    .map(key -> key.replaceAll("/\\d+", "/*"))
                    .distinct()
                    .forEach(answer::add);
        }
        return answer;
    }

    static List<String> routes() throws IOException {
        return Released.lines("routes.txt");
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aRequestIsAnsweredAsItWas(String line) throws IOException, InterruptedException {
        String[] parts = line.split(" => ", -1);
        assertThat(answer(parts[0])).contains(parts[1].split(" ", -1));
    }

    @Test
    void aCursorLeadsToTheNextPage() throws IOException, InterruptedException {
        for (String listing : List.of("/api/families?limit=1", "/api/orbits?limit=1")) {
            String first = Launched.get(cluster.url("coordinator") + listing).body();
            HttpResponse<String> second = Launched.get(cluster.url("coordinator") + listing + "&cursor="
                    + Chart.JSON.readTree(first).get("next").asText());
            assertThat(second.statusCode()).isEqualTo(200);
            assertThat(second.body()).isNotEqualTo(first);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"coordinator", "worker"})
    void eachMetricHasItsTypeAndItsLabels(String node) throws IOException, InterruptedException {
        List<String> metrics = Launched.get(cluster.url(node) + "/metrics")
                .body()
                .lines()
                .filter(line -> !line.startsWith("# HELP"))
                .flatMap(ReleasedServerIT::shapes)
                .toList();
        assertThat(metrics).containsAll(Released.lines("metrics-" + node + ".txt"));
    }

    /** "name type"; or a sample's name, with its labels' names, and with their values too. */
    private static Stream<String> shapes(String line) {
        if (line.startsWith("# TYPE ")) {
            return Stream.of(line.substring("# TYPE ".length()));
        }
        String name = line.split("[{ ]", 2)[0];
        return Stream.of(1, 0)
                .map(group -> LABEL.matcher(line)
                        .results()
                        .map(label -> label.group(group))
                        .collect(joining(",", name + "{", "}")));
    }
}
