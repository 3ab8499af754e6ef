package org.matrizant.coordinator.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.server.Directives;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.Table;

class DownloadsTest {
    private static final Duration IDLE = Duration.ofSeconds(2);
    private static final String ROWS = "0.123456789,1\n".repeat(20_000);
    private static final ActorTestKit ACTORS = ActorTestKit.create(ConfigFactory.load(
            ConfigFactory.parseString("pekko.http.server.idle-timeout = " + IDLE.toMillis() + "ms")));

    @AfterAll
    static void stop() {
        ACTORS.shutdownTestKit();
    }

    private static int serve(ContentType type, Consumer<PrintWriter> content) throws IOException {
        Downloads downloads = new Downloads();
        return HttpServer.start(
                        ACTORS.system(),
                        "127.0.0.1",
                        0,
                        Directives.extractRequest(request -> Blocking.complete(() ->
                                downloads.answer(request, type, null, out -> content.accept(new PrintWriter(out))))))
                .getPort();
    }

    private static CompletableFuture<String> fetch(int port) {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .sendAsync(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .thenApply(HttpResponse::body);
    }

    private static String ask(int port, String version) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write(("GET / " + version + "\r\nHost: here\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static void failHalfWay(PrintWriter out) {
        out.print(ROWS);
        throw new IllegalStateException("the catalog is gone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.0", "HTTP/1.1\r\nVia: 1.1 near, 1.0 far"})
    void withoutChunksAnAnswerHasItsLengthOrIsAnError(String version) throws IOException {
        String whole = ask(serve(ContentTypes.TEXT_CSV_UTF8, out -> out.print(ROWS)), version);
        String cut = ask(serve(ContentTypes.TEXT_CSV_UTF8, DownloadsTest::failHalfWay), version);

        assertThat(whole.substring(0, 400)).contains(" 200 OK", "Content-Length: " + ROWS.length());
        assertThat(whole.endsWith("\r\n\r\n" + ROWS)).isTrue();
        assertThat(cut.lines().findFirst().orElseThrow()).contains(" 500 ");
    }

    @Test
    void withChunksAnAnswerThatIsCutOffFails() throws IOException {
        CompletableFuture<String> cut = fetch(serve(ContentTypes.TEXT_CSV_UTF8, DownloadsTest::failHalfWay));
        assertThatThrownBy(cut::join).hasCauseInstanceOf(IOException.class);
    }

    private static void findNothing() {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, 2 * IDLE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static Consumer<PrintWriter> sparse(Format format, String heading) {
        return out -> {
            try (Table table = format.open(List.of(new Column(heading, line -> 0)), out)) {
                assertThat(table).isNotNull();
                findNothing();
            }
        };
    }

    @Test
    void anExportThatFindsNothingOutlastsTheIdleTimeout() throws IOException {
        String heading = "a_heading_that_is_shorter_than_any_real_one";
        CompletableFuture<String> csv = fetch(serve(ContentTypes.TEXT_CSV_UTF8, sparse(Format.CSV, heading)));
        CompletableFuture<String> json = fetch(serve(ContentTypes.APPLICATION_JSON, sparse(Format.JSON, heading)));
        CompletableFuture<String> midway = fetch(serve(ContentTypes.APPLICATION_JSON, out -> {
            out.print(ROWS);
            findNothing();
            out.print(ROWS);
        }));

        assertThat(csv.join()).isEqualTo(heading + "\n");
        assertThat(json.join()).matches(" +\\[\\s*]\n");
        assertThat(midway.join().stripLeading().equals(ROWS + ROWS)).isTrue();
    }
}
