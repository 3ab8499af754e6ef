package org.matrizant.coordinator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.exporter.common.TextFormat;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.Route;

/** What every node serves, with no token: none of it names a campaign or changes anything. */
public final class NodeRoutes extends AllDirectives {
    private final CollectorRegistry registry;
    private final Supplier<Optional<String>> hindrance;

    /**
     * Serves a node's metrics and probes.
     *
     * @param hindrance says why the node is not ready, while it is not
     */
    public NodeRoutes(CollectorRegistry registry, Supplier<Optional<String>> hindrance) {
        this.registry = registry;
        this.hindrance = hindrance;
    }

    public Route route() {
        return concat(
                path("metrics", () -> get(() -> Blocking.complete(this::metrics))),
                path("healthz", () -> get(() -> complete("alive\n"))),
                path(
                        "readyz",
                        () -> get(() -> hindrance
                                .get()
                                .<Route>map(why -> complete(StatusCodes.SERVICE_UNAVAILABLE, why + "\n"))
                                .orElseGet(() -> complete("ready\n")))));
    }

    private HttpResponse metrics() throws IOException {
        StringWriter text = new StringWriter();
        TextFormat.write004(text, registry.metricFamilySamples());
        return HttpResponse.create()
                .withEntity(
                        ContentTypes.parse(TextFormat.CONTENT_TYPE_004),
                        text.toString().getBytes(UTF_8));
    }
}
