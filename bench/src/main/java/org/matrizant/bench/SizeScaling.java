package org.matrizant.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;

/** A catalog of 100,000 orbits and one of a million, computed, exported and served in the same small heap. */
final class SizeScaling {
    private static final Map<String, String> HEAP = Map.of("JAVA_OPTS", "-Xmx96m");

    private SizeScaling() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        Bench.heading("Orbits", "`run`", "`export`", "Export by the API", "A query by Jacobi constant");
        for (int orbits : new int[] {100_000, 1_000_000}) {
            Path file = bench.write(
                    orbits + ".yaml",
                    "{system: earth-moon, families: [{name: lyapunov-l1, step: %1$s, until: {orbits: %2$d}}, {name: halo-l2-north, step: %1$s, until: {orbits: %2$d}}]}"
                            .formatted(2.0 / orbits, orbits / 2));
            String catalog = orbits + ".db";
            double run = bench.time(HEAP, Workbench.MATRIZANT, "run", file, "--catalog", catalog);
            double export = bench.time(HEAP, Workbench.MATRIZANT, "export", "--catalog", catalog);
            Process server =
                    bench.start("serve", HEAP, Workbench.MATRIZANT, "serve", "--catalog", catalog, "--http-port", 0);
            String url = bench.await("serve", "Serving at (\\S+)");
            double served = fetch(url + "/api/export");
            fetch(url + "/api/orbits?jacobi=3.15..3.151");
            Bench.print(
                    "| %,d | %.1f | %.1f | %.1f | %.2f |",
                    orbits, run, export, served, fetch(url + "/api/orbits?jacobi=3.12..3.121"));
            server.destroy();
        }
    }

    private static double fetch(String url) throws IOException, InterruptedException {
        HttpClient client = HttpClient.newHttpClient();
        long start = System.nanoTime();
        if (client.send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
                        .statusCode()
                != 200) {
            throw new IOException(url + " has failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
