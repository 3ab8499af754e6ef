package org.matrizant.cli.node;

import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.hotspot.DefaultExports;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.server.Route;
import org.jspecify.annotations.Nullable;
import org.matrizant.coordinator.http.Api;
import org.matrizant.coordinator.http.HttpServer;
import org.matrizant.coordinator.http.NodeRoutes;

/** A process's HTTP server. It has actors of its own, so that it outlives the node's lives in a cluster. */
public final class WebServer implements AutoCloseable {
    private final ActorSystem<Void> system = Actors.local();
    private final String url;

    public WebServer(Endpoint at, CollectorRegistry registry, Supplier<Optional<String>> hindrance, @Nullable Api api)
            throws IOException {
        DefaultExports.register(registry);
        Route node = new NodeRoutes(registry, hindrance).route();
        try {
            url = "http://"
                    + new Endpoint(
                            at.host(),
                            HttpServer.start(
                                            system, at.host(), at.port(), api == null ? node : node.orElse(api.route()))
                                    .getPort());
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    public String url() {
        return url;
    }

    @Override
    public void close() {
        system.terminate();
    }
}
