package org.matrizant.coordinator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.japi.Pair;
import org.apache.pekko.stream.KillSwitches;
import org.apache.pekko.stream.UniqueKillSwitch;
import org.apache.pekko.stream.javadsl.Keep;
import org.apache.pekko.stream.javadsl.StreamConverters;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers of any length. Each is written by a thread of its own, which waits for the client. */
final class Downloads {
    private static final int AT_ONCE = 8;
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Logger LOG = LoggerFactory.getLogger(Downloads.class);

    private final AtomicInteger running = new AtomicInteger();

    /**
     * Streams what {@code content} writes. If that fails the connection is broken off, so that a part never looks whole.
     *
     * @param fileName a constant, never a user's text; null for an answer that is no download
     */
    HttpResponse stream(ContentType type, @Nullable String fileName, Consumer<Writer> content) {
        if (running.get() >= AT_ONCE) {
            return Answers.error(StatusCodes.TOO_MANY_REQUESTS, AT_ONCE + " exports are running; try again")
                    .addHeader(RawHeader.create("Retry-After", "5"));
        }
        return HttpResponse.create()
                .addHeader(RawHeader.create(
                        "Content-Disposition", fileName == null ? "inline" : "attachment; filename=" + fileName))
                .withEntity(HttpEntities.createChunked(
                        type,
                        StreamConverters.asOutputStream(PATIENCE)
                                .viaMat(KillSwitches.single(), Keep.both())
                                .mapMaterializedValue(pipe -> {
                                    running.incrementAndGet();
                                    Thread writer = new Thread(() -> write(pipe, content), "matrizant-download");
                                    writer.setDaemon(true);
                                    writer.start();
                                    return writer;
                                })));
    }

    private void write(Pair<OutputStream, UniqueKillSwitch> pipe, Consumer<Writer> content) {
        try {
            Writer out = new OutputStreamWriter(new BufferedOutputStream(pipe.first(), 1 << 16), UTF_8);
            content.accept(out);
            out.close();
        } catch (IOException | RuntimeException e) {
            LOG.warn("A download was broken off: {}", e.getMessage());
            pipe.second().abort(e);
        } finally {
            running.decrementAndGet();
        }
    }
}
