package org.matrizant.coordinator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpProtocols;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.ResponseEntity;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.japi.Pair;
import org.apache.pekko.stream.KillSwitches;
import org.apache.pekko.stream.UniqueKillSwitch;
import org.apache.pekko.stream.javadsl.Flow;
import org.apache.pekko.stream.javadsl.Keep;
import org.apache.pekko.stream.javadsl.StreamConverters;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers of any length, of which a part never looks whole. */
final class Downloads {
    private static final int AT_ONCE = 8;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** So many pauses fit into the idle timeout. Proxies have a shorter one than this server. */
    private static final int PAUSES = 8;

    /** A hop of HTTP/1.0, as a proxy notes it in Via. */
    private static final Pattern OLD_HOP = Pattern.compile("(^|,)\\s*(HTTP/)?1\\.0\\s");

    private static final Logger LOG = LoggerFactory.getLogger(Downloads.class);

    private final AtomicInteger running = new AtomicInteger();

    /**
     * Answers with what {@code content} writes.
     *
     * @param fileName a constant, never a user's text; null for an answer that is no download
     */
    HttpResponse answer(HttpRequest request, ContentType type, @Nullable String fileName, Consumer<Writer> content) {
        return bytes(request, type, fileName, bytes -> {
            Writer out = new OutputStreamWriter(bytes, UTF_8);
            content.accept(out);
            try {
                out.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The same for what may be no text. */
    HttpResponse bytes(
            HttpRequest request, ContentType type, @Nullable String fileName, Consumer<OutputStream> content) {
        if (running.get() >= AT_ONCE) {
            return Answers.error(StatusCodes.TOO_MANY_REQUESTS, AT_ONCE + " exports are running; try again")
                    .addHeader(RawHeader.create("Retry-After", "5"));
        }
        try {
            return HttpResponse.create()
                    .addHeader(RawHeader.create(
                            "Content-Disposition", fileName == null ? "inline" : "attachment; filename=" + fileName))
                    .withEntity(hasNoChunks(request) ? spooled(type, content) : chunked(type, content));
        } catch (Spool.Exceeded e) {
            return needsChunks(e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            LOG.warn(
                    "An export for HTTP/1.0 cannot be written to {}: {}",
                    System.getProperty("java.io.tmpdir"),
                    e.toString());
            return needsChunks("the server's temporary folder, which HTTP/1.0 needs, is full or cannot be written");
        }
    }

    private static HttpResponse needsChunks(@Nullable String cause) {
        return Answers.error(
                StatusCodes.get(505), cause + "; use HTTP/1.1, in a proxy too (for nginx: proxy_http_version 1.1)");
    }

    /** In HTTP/1.0 a body of unknown length ends where the connection does, for whatever reason. */
    private static boolean hasNoChunks(HttpRequest request) {
        return request.protocol().equals(HttpProtocols.HTTP_1_0)
                || StreamSupport.stream(request.getHeaders().spliterator(), false)
                        .anyMatch(header -> header.is("via")
                                && OLD_HOP.matcher(header.value()).find());
    }

    private ResponseEntity spooled(ContentType type, Consumer<OutputStream> content) throws IOException {
        Spool spool = new Spool();
        running.incrementAndGet();
        try {
            write(spool, content);
        } catch (IOException | RuntimeException e) {
            spool.discard();
            throw e;
        } finally {
            running.decrementAndGet();
        }
        return HttpEntities.create(
                type,
                spool.length(),
                StreamConverters.fromInputStream(spool::content, 1 << 16).mapMaterializedValue(sent -> {
                    running.incrementAndGet();
                    return sent.whenComplete((result, failure) -> running.decrementAndGet());
                }));
    }

    /** Written by a thread of its own, which waits for the client. If that fails, the last chunk never comes. */
    private ResponseEntity chunked(ContentType type, Consumer<OutputStream> content) {
        return HttpEntities.createChunked(
                type,
                StreamConverters.asOutputStream(PATIENCE)
                        .viaMat(KillSwitches.single(), Keep.both())
                        .via(Flow.fromMaterializer((materializer, attributes) -> Trickle.every(
                                materializer
                                        .system()
                                        .settings()
                                        .config()
                                        .getDuration("pekko.http.server.idle-timeout")
                                        .dividedBy(PAUSES),
                                type.equals(ContentTypes.APPLICATION_JSON))))
                        .mapMaterializedValue(pipe -> {
                            running.incrementAndGet();
                            Thread writer = new Thread(() -> feed(pipe, content), "matrizant-download");
                            writer.setDaemon(true);
                            writer.start();
                            return writer;
                        }));
    }

    private void feed(Pair<OutputStream, UniqueKillSwitch> pipe, Consumer<OutputStream> content) {
        try {
            write(pipe.first(), content);
        } catch (IOException | RuntimeException e) {
            LOG.warn("A download was broken off: {}", e.getMessage());
            pipe.second().abort(e);
        } finally {
            running.decrementAndGet();
        }
    }

    /** It closes the stream only when all has been written. */
    private static void write(OutputStream bytes, Consumer<OutputStream> content) throws IOException {
        OutputStream out = new BufferedOutputStream(bytes, 1 << 16);
        content.accept(out);
        out.close();
    }
}
