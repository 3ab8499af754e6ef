package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.Catalog;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.matrizant.protocol.Roster;

class ApiTest {
    private static final String CAMPAIGN = "{system: earth-moon, families: [dro]}";

    @TempDir
    static Path folder;

    private static Catalog catalog;
    private static WebServer open;
    private static WebServer guarded;
    private static Contract api;

    @BeforeAll
    static void serve() throws Exception {
        Outcome.of(
                        "run",
                        "--system",
                        "earth-moon",
                        "--family",
                        "lyapunov-l1,lyapunov-l3",
                        "--catalog",
                        folder.resolve("c.db"))
                .succeeded();
        catalog = Catalog.open(folder.resolve("c.db").toString());
        open = server(null);
        guarded = server("s3cret");
        api = new Contract(open.url());
    }

    private static WebServer server(String token) throws IOException {
        Roster roster = new Roster(List.of(new Roster.Entry("127.0.0.1:1", 2, 1, false)));
        return new WebServer(
                new Endpoint("127.0.0.1", 0),
                new CollectorRegistry(),
                Optional::empty,
                new Api(() -> catalog, () -> roster, new Access(token, true)));
    }

    @AfterAll
    static void stop() {
        open.close();
        guarded.close();
        catalog.close();
    }

    @Test
    void everyDescribedQueryAnswersWithEachOfItsExamples() throws Exception {
        int calls = 0;
        for (Map.Entry<String, JsonNode> path : api.openApi.get("paths").properties()) {
            // This catalog has nothing to draw there; StructurePlotTest holds that route to the contract.
            if (!path.getValue().has("get") || path.getKey().equals("/api/drawing")) {
                continue;
            }
            String needed = "";
            List<String> optional = new ArrayList<>(List.of(""));
            for (JsonNode reference : path.getValue().at("/get/parameters")) {
                JsonNode parameter = api.resolved(reference);
                JsonNode example = parameter.path("example");
                String pair = "&" + parameter.get("name").asText() + "="
                        + (example.isArray() ? example.get(0) : example).asText();
                if (!example.isMissingNode() && parameter.path("required").asBoolean()) {
                    needed += pair;
                } else if (!example.isMissingNode()) {
                    optional.add(pair);
                }
            }
            for (String pair : optional) {
                api.get(path.getKey().replace("{name}", "earth-moon") + (needed + pair).replaceFirst("&", "?"));
                calls++;
            }
        }
        assertThat(calls).isGreaterThan(30);
    }

    @Test
    void pagesAddUpToTheExportWhichIsTheCommands() throws Exception {
        List<JsonNode> paged = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = api.get("/api/orbits?jacobi=2..3.1&limit=37" + cursor);
            page.get("orbits").forEach(paged::add);
            cursor = page.get("next").isNull()
                    ? ""
                    : "&cursor=" + page.get("next").asText();
        } while (!cursor.isEmpty());
        assertThat(paged)
                .hasSizeGreaterThan(74)
                .containsExactlyElementsOf(api.get("/api/export?jacobi=2..3.1&format=json"));
        assertThat(api.get("/api/export").asText())
                .isEqualTo(Outcome.of("export", "--catalog", folder.resolve("c.db"))
                        .succeeded());
    }

    @Test
    void aCampaignIsSubmittedPausedResumedAndCancelled() throws Exception {
        Path file = Files.writeString(folder.resolve("a b+%.yaml"), CAMPAIGN);
        assertThat(Outcome.of("submit", file, "--url", open.url()).succeeded()).isEqualTo("a b+%: created\n");
        assertThat(api.call(200, "POST", "/api/campaigns?name=a%20b%2B%25", CAMPAIGN)
                        .get("outcome")
                        .asText())
                .isEqualTo("unchanged");
        api.call(409, "POST", "/api/campaigns?name=a%20b%2B%25", CAMPAIGN.replace("earth-moon", "sun-earth"));
        assertThat(Outcome.of("pause", "a b+%", "--url", open.url()).succeeded())
                .contains("paused");
        assertThat(api.call(200, "POST", "/api/campaigns/a%20b+%25/resume", "")
                        .get("state")
                        .asText())
                .isEqualTo("running");
        Outcome.of("cancel", "a b+%", "--url", open.url()).succeeded();
        assertThat(Outcome.of("status", "--url", open.url()).succeeded())
                .containsPattern("a b\\+% +cancelled")
                .contains("127.0.0.1:1");

        assertThat(api.call(200, "DELETE", "/api/campaigns/a%20b+%25", "").get("families"))
                .hasSize(1);
        assertThat(Outcome.of("remove", "a b+%", "--yes", "--url", open.url()).succeeded())
                .contains("Removed the campaign a b+%");
        api.call(404, "GET", "/api/campaigns/a%20b+%25", "");
    }

    @Test
    void aRequestWithoutTheTokenOrFromAnotherSiteChangesNothing() throws Exception {
        Contract locked = new Contract(guarded.url());
        locked.call(401, "POST", "/api/campaigns?name=intruder", CAMPAIGN);
        locked.call(401, "DELETE", "/api/campaigns/earth-moon?yes=true", "");
        locked.call(401, "POST", "/api/campaigns?name=intruder", CAMPAIGN, "Authorization", "Bearer s3cre");
        api.call(403, "POST", "/api/campaigns?name=intruder", CAMPAIGN, "Origin", "https://elsewhere.example");
        api.call(403, "POST", "/api/campaigns?name=intruder", CAMPAIGN, "Sec-Fetch-Site", "cross-site");
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(open.url()).getPort())) {
            socket.getOutputStream()
                    .write("GET /api/campaigns HTTP/1.1\r\nHost: rebound.example\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 403");
        }
        assertThat(catalog.campaigns().definition("intruder")).isEmpty();
        locked.call(201, "POST", "/api/campaigns?name=guest", CAMPAIGN, "Authorization", "Bearer s3cret");
    }

    @Test
    void badRequestsAreToldWhy() throws Exception {
        assertThat(api.call(400, "GET", "/api/orbits?jacoby=3..", "").toString())
                .contains("did you mean 'jacobi'");
        assertThat(api.call(400, "POST", "/api/campaigns?name=n", "system: earth-moon\nfamilies: [dor]")
                        .toString())
                .contains("body:2:12");
        api.call(400, "GET", "/api/orbits?cursor=x", "");
        api.call(404, "GET", "/api/campaigns/none", "");
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(open.url()).getPort())) {
            socket.getOutputStream()
                    .write("POST /api/campaigns HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000\r\n\r\nname"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void offLoopbackANodeNeedsItsSecretsOrToBeToldOtherwise() {
        assertThat(Outcome.of("worker", "--bind-host", "0.0.0.0", "--seed", "127.0.0.1:1")
                        .err())
                .contains("--tls-dir, or --insecure-no-tls");
        assertThat(Outcome.of("coordinator", "--http-host", "0.0.0.0").err()).contains("--insecure-no-token");
    }
}
