package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server of a test's own, which it may stop. */
final class TestPostgres {
    private final Path data = Files.createTempDirectory("matrizant-postgres");
    private final int port = TestCluster.freePort();
    private final Path folder;
    private final List<?> prefix;
    private final String address;
    final String url;

    /** Starts the server, by way of a command prefix that may enter a network namespace. */
    TestPostgres(Path folder, List<?> prefix, String address) throws IOException, InterruptedException {
        this.folder = folder;
        this.prefix = prefix;
        this.address = address;
        url = control("start");
    }

    String control(String action) throws IOException, InterruptedException {
        return Launched.tool(
                        folder,
                        Stream.concat(
                                        prefix.stream(),
                                        Stream.of(
                                                Launched.HOME.resolve("deploy/local-postgres"),
                                                action,
                                                data,
                                                port,
                                                address))
                                .toArray())
                .succeeded()
                .strip();
    }

    void remove() throws IOException, InterruptedException {
        control("stop");
        Launched.tool(folder, "rm", "-r", data).succeeded();
    }
}
