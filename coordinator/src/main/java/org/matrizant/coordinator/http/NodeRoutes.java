package org.matrizant.coordinator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.exporter.common.TextFormat;
import java.io.IOException;
import java.io.StringWriter;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.Route;

/** What every node serves. */
public final class NodeRoutes extends AllDirectives {
    private final CollectorRegistry registry;

    public NodeRoutes(CollectorRegistry registry) {
        this.registry = registry;
    }

    public Route route() {
        return path("metrics", () -> get(() -> Blocking.complete(this::metrics)));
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
