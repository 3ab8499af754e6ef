package org.matrizant.cli;

import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.cli.node.CoordinatorRole;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.Node;
import org.matrizant.cli.node.Remoting;
import org.matrizant.cli.node.WebServer;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a coordinator node. */
@Command(
        name = "coordinator",
        description = "Runs a node that serves the API and gives out work. Of several, on PostgreSQL, one is active.",
        footer = {
            "  matrizant coordinator --port 7355 --http-port 8080",
            "  matrizant coordinator --host 10.0.0.1 --seed 10.0.0.1:7355 --seed 10.0.0.2:7355 \\",
            "      --tls-dir tls --token-file token --catalog 'jdbc:postgresql://db/orbits?user=orbits'"
        })
final class CoordinatorCommand implements Action {
    @Mixin
    NodeOptions options = new NodeOptions();

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    AccessOptions accessOptions = new AccessOptions();

    @Override
    public int run(Streams streams) throws IOException, InterruptedException {
        FusedMultiplyAdd.warn(streams);
        Remoting remoting = options.remoting(7355);
        Endpoint http = options.http(8080);
        Access access = accessOptions.at(http, streams);
        if (!Catalog.isShared(catalogOption.location())
                && remoting.seeds().stream().anyMatch(seed -> !seed.equals(remoting.self()))) {
            throw new BadInput("a coordinator on SQLite is its own only seed, " + remoting.self()
                    + "; several need --catalog jdbc:postgresql:...");
        }
        Logging.forNode(options.logStyle);
        CollectorRegistry registry = new CollectorRegistry();
        CoordinatorRole role = new CoordinatorRole(() -> catalogOption.openOrCreate(streams), registry);
        Node node = new Node(remoting, role);
        try (WebServer server =
                new WebServer(http, registry, node::hindrance, new Api(role::catalog, role::workers, access))) {
            LoggerFactory.getLogger(Node.class).info("Serving at {}", server.url());
            node.run();
        }
        return Main.DONE;
    }
}
