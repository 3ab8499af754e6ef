package org.matrizant.bench;

import java.io.IOException;
import java.util.Map;

/** Two worker processes of one thread each, against one. */
final class ClusterScaling {
    private static final String CAMPAIGN =
            "{system: {mu: 1e-5}, families: [{name: long-l4, until: {orbits: 100}}], sweep: {mu: {from: 1e-5, to: 2e-5, count: 80}}}";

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
        Bench.print("A campaign of 80 families with periods near 600, on warm workers of one thread each");
        double alone = Double.NaN;
        for (int count = 1; count <= 2; count++) {
            bench.start("worker" + count, Map.of(), Workbench.MATRIZANT, "worker", "--seed", seed, "--threads", 1);
            bench.await("worker" + count, "(Joined) the cluster");
            // On few cores the JIT of a new worker takes processor time from both, for most of a minute.
            seconds(bench, url, "cold" + count);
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
