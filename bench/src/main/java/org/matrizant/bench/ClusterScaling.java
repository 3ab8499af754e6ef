package org.matrizant.bench;

import java.io.IOException;
import java.util.Map;

/** Two worker processes of one thread each, against one. */
final class ClusterScaling {
    private static final String CAMPAIGN =
            "{system: {mu: 0.01}, families: [resonant-1-3-b, resonant-1-4-c], sweep: {mu: {from: 0.008, to: 0.014, count: 8}}}";

    private ClusterScaling() {}

    static void workers(Workbench bench) throws IOException, InterruptedException {
        String seed = "127.0.0.1:" + Workbench.freePort();
        bench.start(
                "coordinator",
                Map.of(),
                Workbench.MATRIZANT,
                "coordinator",
                "--port",
                seed.substring(seed.indexOf(':') + 1),
                "--http-port",
                0);
        String url = bench.await("coordinator", "Serving at (\\S+)");
        Bench.print("A campaign of 16 resonant families, on warm workers of one thread each");
        double alone = Double.NaN;
        for (int count = 1; count <= 2; count++) {
            bench.start("worker" + count, Map.of(), Workbench.MATRIZANT, "worker", "--seed", seed, "--threads", 1);
            bench.await("worker" + count, "(Joined) the cluster");
            seconds(bench, url, "warm" + count);
            double seconds = seconds(bench, url, "timed" + count);
            alone = count == 1 ? seconds : alone;
            Bench.print("%d workers %7.1f s %5.2f times", count, seconds, alone / seconds);
        }
    }

    private static double seconds(Workbench bench, String url, String name) throws IOException, InterruptedException {
        bench.time(Map.of(), Workbench.MATRIZANT, "submit", bench.write(name + ".yaml", CAMPAIGN), "--url", url);
        long start = System.nanoTime();
        bench.await("coordinator", "(done) campaign=\"" + name + "\"");
        return (System.nanoTime() - start) / 1e9;
    }
}
