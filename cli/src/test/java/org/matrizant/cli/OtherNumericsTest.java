package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.fasterxml.jackson.databind.JsonNode;
import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NumericsVersions;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.matrizant.coordinator.http.CampaignView;
import org.matrizant.protocol.Roster;
import org.slf4j.LoggerFactory;

/** What a user is told about a catalog that release 0.1.0 computed. */
class OtherNumericsTest {
    private static final int OWN = NumericsVersions.own();
    private static final String WARNING = "computed by numerics version 1, and any more of it by version " + OWN;

    private static final Path FIXTURES = Launched.HOME.resolve("catalog/src/test/resources");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void unpack() throws IOException {
        file = Databases.fixture("format-1", folder);
    }

    private Outcome addDro(String campaign) {
        Outcome outcome =
                Outcome.of("run", "--system", "earth-moon", "--name", campaign, "--family", "dro", "--catalog", file);
        outcome.succeeded();
        return outcome;
    }

    private String status() {
        return Outcome.of("status", "--catalog", file).succeeded();
    }

    @Test
    void runWarnsAndStatusShowsEveryVersion() {
        assertThat(status()).containsPattern("ORBITS +NUMERICS\n").containsPattern("\nmoon .* 1\n");
        assertThat(addDro("moon").err())
                .containsOnlyOnce("Warning: moon was " + WARNING)
                .contains("orbits by numerics versions 1, " + OWN);
        assertThat(addDro("fresh").err()).doesNotContain("numerics");
        assertThat(status())
                .containsPattern("\nmoon .* 1," + OWN + "\n")
                .containsPattern("\nhill .* 1\n")
                .containsPattern("\nfresh .* " + OWN + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"henon-heiles", "hill", "light", "moon", "van-der-pol"})
    void theFileThatMadeACampaignStillResumesItAndChangesNoOrbit(String campaign) {
        String before = Outcome.of("export", "--catalog", file).succeeded();
        Outcome again = Outcome.of("run", FIXTURES.resolve("campaigns/" + campaign + ".yaml"), "--catalog", file);
        again.succeeded();
        assertThat(again.err()).contains(WARNING, "orbits by numerics version 1,");
        assertThat(Outcome.of("export", "--catalog", file).succeeded()).isEqualTo(before);
    }

    @Test
    void theCoordinatorLogsItOnce() {
        Logger logger = (Logger) LoggerFactory.getLogger("org.matrizant.coordinator.Bookkeeper");
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.addAppender(log);
        logger.setLevel(Level.WARN);
        try {
            addDro("moon");
            addDro("fresh");
        } finally {
            logger.setLevel(null);
            logger.detachAppender(log);
        }
        assertThat(log.list)
                .singleElement()
                .extracting(ILoggingEvent::getFormattedMessage)
                .asString()
                .contains(WARNING);
    }

    @Test
    void theApiAndItsCommandsSaySo() throws Exception {
        try (Catalog catalog = Catalog.open(file.toString());
                WebServer server = new WebServer(
                        new Endpoint("127.0.0.1", 0),
                        new CollectorRegistry(),
                        Optional::empty,
                        new Api(() -> catalog, () -> Roster.EMPTY, new Access(null, true)))) {
            Contract api = new Contract(server.url());
            JsonNode moon = api.get("/api/campaigns/moon");
            assertThat(moon.get("numerics")).hasToString("[1]");
            assertThat(moon.get("serverNumerics").asInt()).isEqualTo(OWN);
            assertThat(moon.get("warning").asText()).contains(WARNING);
            assertThat(api.call(201, "POST", "/api/campaigns?name=new", "{system: earth-moon, families: [dro]}")
                            .at("/campaign/warning")
                            .isNull())
                    .isTrue();

            assertThat(Outcome.of("resume", "moon", "--url", server.url()).err())
                    .contains(WARNING);
            assertThat(Outcome.of("submit", FIXTURES.resolve("campaigns/moon.yaml"), "--url", server.url())
                            .err())
                    .containsOnlyOnce(WARNING);
            assertThat(Outcome.of("resume", "new", "--url", server.url()).err()).isEmpty();
            assertThat(Outcome.of("status", "--url", server.url()).succeeded())
                    .containsPattern("\nmoon .* 1\n")
                    .containsPattern("\nnew .* -\n");
        }
    }

    @Test
    void aServerThatNamesNoVersionHasTheFirst() throws IOException {
        String answer = "{\"name\": \"c\", \"state\": \"done\", \"families\": {\"done\": 1}, \"orbits\": 5}";
        NumericsVersions numerics =
                Chart.JSON.readValue(answer, CampaignView.class).toSummary().numerics();
        assertThat(numerics.computedBy()).containsExactly(1);
        assertThat(numerics.warning()).isEmpty();
    }
}
