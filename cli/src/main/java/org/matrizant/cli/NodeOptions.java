package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.Remoting;
import picocli.CommandLine.Option;

/** A node's addresses and logs. */
final class NodeOptions {
    @Option(
            names = "--host",
            paramLabel = "H",
            description = "The address by which other nodes know this one (default: 127.0.0.1).")
    String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "P",
            description = "Its port (default: 7355 for a coordinator, any free one for a worker).")
    @Nullable
    Integer port;

    @Option(
            names = "--bind-host",
            paramLabel = "H",
            description = "The address to listen on (default: that of --host).")
    @Nullable
    String bindHost;

    @Option(names = "--seed", paramLabel = "H:P", split = ",", description = "A coordinator; may be repeated.")
    List<Endpoint> seeds = new ArrayList<>();

    @Option(
            names = "--http-host",
            paramLabel = "H",
            description = "The address for HTTP (default: the one listened on).")
    @Nullable
    String httpHost;

    @Option(
            names = "--http-port",
            paramLabel = "P",
            description = "The port for HTTP (default: 8080 for a coordinator, any free one for a worker).")
    @Nullable
    Integer httpPort;

    @Option(
            names = "--tls-dir",
            paramLabel = "DIR",
            description = "A folder with tls.crt, tls.key and ca.crt, for mutual TLS between nodes.")
    @Nullable
    Path tls;

    @Option(
            names = "--tls-peer",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Lets certificates of this name join, where they share none with this node's; * stands for any text.")
    List<String> peers = new ArrayList<>();

    @Option(names = "--insecure-no-tls", description = "Let anyone who can reach the port join the cluster.")
    boolean noTls;

    @Option(names = "--log-format", paramLabel = "F", description = "text (the default) or json.")
    Logging.Style logStyle = Logging.Style.TEXT;

    private String listened() {
        return requireNonNullElse(bindHost, host);
    }

    Remoting remoting(int defaultPort) {
        Endpoint bound =
                new Endpoint(listened(), Converters.within("--port", requireNonNullElse(port, defaultPort), 0, 65535));
        if (host.matches("0\\.0\\.0\\.0|\\[?::]?")) {
            throw new BadInput(
                    "--host is the address by which other nodes reach this one; " + host + " belongs in --bind-host");
        }
        if (!bound.isLoopback() && tls == null && !noTls) {
            throw new BadInput("a node on " + bound.host()
                    + " can be reached from other machines: give --tls-dir, or --insecure-no-tls");
        }
        if (tls == null && !peers.isEmpty()) {
            throw new BadInput("--tls-peer goes with --tls-dir");
        }
        return new Remoting(new Endpoint(host, bound.port()), bound.host(), seeds, tls, peers);
    }

    Endpoint http(int defaultPort) {
        return new Endpoint(
                requireNonNullElse(httpHost, listened()),
                Converters.within("--http-port", requireNonNullElse(httpPort, defaultPort), 0, 65535));
    }
}
