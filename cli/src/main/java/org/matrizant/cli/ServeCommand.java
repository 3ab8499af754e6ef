package org.matrizant.cli;

import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.matrizant.catalog.Catalog;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves a catalog. */
@Command(
        name = "serve",
        description = "Serves the explorer and the API over a catalog, which it does not change.",
        footer = {"  matrizant serve", "  matrizant serve --catalog mu.db --http-host 0.0.0.0 --token-file token"})
final class ServeCommand implements Action {
    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Option(names = "--http-host", paramLabel = "H", description = "The address to serve on (default: 127.0.0.1).")
    String host = "127.0.0.1";

    @Option(names = "--http-port", paramLabel = "P", description = "Its port (default: 8080; 0 for any that is free).")
    int port = 8080;

    @Mixin
    AccessOptions accessOptions = new AccessOptions();

    @Override
    public int run(Streams streams) throws IOException, InterruptedException {
        FusedMultiplyAdd.warn(streams);
        Endpoint at = new Endpoint(host, Converters.within("--http-port", port, 0, 65535));
        Access access = accessOptions.at(at, streams);
        try (Catalog catalog = catalogOption.open(streams);
                WebServer server = new WebServer(
                        at, new CollectorRegistry(), Optional::empty, new Api(() -> catalog, null, access))) {
            streams.err().println("Serving at " + server.url());
            new CountDownLatch(1).await();
        }
        return Main.DONE;
    }
}
