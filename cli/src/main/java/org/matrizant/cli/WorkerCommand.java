package org.matrizant.cli;

import io.prometheus.client.CollectorRegistry;
import java.io.IOException;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.cli.node.Node;
import org.matrizant.cli.node.Remoting;
import org.matrizant.cli.node.WebServer;
import org.matrizant.cli.node.WorkerRole;
import org.matrizant.dynamics.taylor.Kernel;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a worker node. */
@Command(
        name = "worker",
        description = "Runs a node that computes. It may start before the coordinators, and drains on SIGTERM.",
        footer = {
            "  matrizant worker --seed 127.0.0.1:7355",
            "  matrizant worker --host 10.0.0.7 --seed 10.0.0.1:7355 --seed 10.0.0.2:7355 --tls-dir tls"
        })
final class WorkerCommand implements Action {
    @Mixin
    NodeOptions options = new NodeOptions();

    @Mixin
    ComputeOptions compute = new ComputeOptions();

    @Override
    public int run(Streams streams) throws IOException, InterruptedException {
        Remoting remoting = options.remoting(0);
        if (remoting.seeds().stream().allMatch(remoting.self()::equals)) {
            throw new BadInput("a worker needs --seed HOST:PORT, the address of a coordinator");
        }
        FusedMultiplyAdd.require("this worker does not join, since it would hold up each family that it took");
        Kernel.expectMuchWork();
        Logging.forNode(options.logStyle);
        CollectorRegistry registry = new CollectorRegistry();
        Node node = new Node(remoting, new WorkerRole(compute.apply(), registry));
        try (WebServer server = new WebServer(options.http(0), registry, node::hindrance, null)) {
            LoggerFactory.getLogger(Node.class).info("Serving at {}", server.url());
            node.run();
        }
        return Main.DONE;
    }
}
