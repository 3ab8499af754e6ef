package org.matrizant.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A catalog of 100,000 orbits and one of a million, computed, exported and served in the same small heap. */
final class SizeScaling {
    private static final Map<String, String> HEAP = Map.of("JAVA_OPTS", "-Xmx96m");

    /** What the columns of queries ask for. */
    private static final List<String> QUERIES = List.of(
            "orbits?jacobi=3.12..3.121",
            "orbits?period=3.3..3.301",
            "orbits?stability=500..501",
            "orbits?kind=branch",
            "curve?family=lyapunov-l1&campaign=%d");

    private static final int REPEATS = 200;
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private SizeScaling() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        Bench.heading(
                "Orbits",
                "`run`",
                "`export`",
                "Export by the API",
                "By Jacobi constant",
                "By period",
                "By stability",
                "By kind",
                "A curve");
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
            List<String> cells = new ArrayList<>();
            for (double seconds : new double[] {run, export, served}) {
                cells.add(String.format(Locale.ROOT, "%.1f s", seconds));
            }
            for (String query : QUERIES) {
                double[] times = new double[REPEATS];
                for (int i = 0; i < REPEATS; i++) {
                    times[i] = fetch(url + "/api/" + query.formatted(orbits));
                }
                cells.add(String.format(Locale.ROOT, "%.1f ms", 1000 * Bench.median(DoubleStream.of(times))));
            }
            Bench.row(String.format(Locale.ROOT, "%,d", orbits), cells.stream());
            server.destroy();
        }
    }

    private static double fetch(String url) throws IOException, InterruptedException {

        long start = System.nanoTime();
        if (CLIENT.send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
                        .statusCode()
                != 200) {
            throw new IOException(url + " has failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
