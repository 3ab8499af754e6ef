package org.matrizant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;

/** How many cores of workers one core of the coordinator feeds, and what an orbit takes on disk, with real processes. */
final class CoordinatorLoad {
    static final String SWEEP =
            "{system: {mu: 0.008}, families: [lyapunov-l1, lyapunov-l2, vertical-l1, halo-l1-north],"
                    + " sweep: {mu: {from: 0.008, to: 0.016, count: 200}}}";
    /** The coordinator has so little to do that its JIT takes two sweeps to warm. */
    private static final int ROUNDS = 5;
    /** Each so manyth family is traced again, and held against the catalog. */
    private static final int CHECKED = 41;

    private CoordinatorLoad() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        int port = Workbench.freePort();
        Process coordinator = bench.start(
                "coordinator", Map.of(), Workbench.MATRIZANT, "coordinator", "--port", port, "--http-port", 0);
        String url = bench.await("coordinator", "Serving at (\\S+)");
        Process worker = bench.start("worker", Map.of(), Workbench.MATRIZANT, "worker", "--seed", "127.0.0.1:" + port);
        bench.await("worker", "(Joined) the cluster");
        Bench.heading("Sweep", "CPU seconds of the worker", "Of the coordinator", "Worker cores that a core feeds");
        for (int round = 1; round <= ROUNDS; round++) {
            double feeding = -seconds(coordinator);
            double working = -seconds(worker);
            bench.time(
                    Map.of(),
                    Workbench.MATRIZANT,
                    "submit",
                    bench.write("sweep" + round + ".yaml", SWEEP),
                    "--url",
                    url);
            bench.await("coordinator", "(done) campaign=\"sweep" + round + "\"");
            feeding += seconds(coordinator);
            working += seconds(worker);
            Bench.print("| %d | %.1f | %.2f | %.1f |", round, working, feeding, working / feeding);
        }
        coordinator.destroy();
        coordinator.waitFor();
        Path file = bench.folder.resolve(Workbench.CATALOG);
        long orbits;
        try (Catalog catalog = Catalog.open(file.toString())) {
            orbits = catalog.campaigns().summaries().stream()
                    .mapToLong(CampaignSummary::orbits)
                    .sum();
            check(catalog);
        }
        // Closing has emptied the write-ahead log into the file.
        Bench.print(
                "%n%,d orbits take %.0f bytes each, and read back to the bit",
                orbits, Files.size(file) / (double) orbits);
    }

    private static void check(Catalog catalog) throws IOException {
        List<StoredFamily> families =
                catalog.families().matching(Selection.ofCampaign("sweep1")).toList();
        for (int i = 0; i < families.size(); i += CHECKED) {
            StoredFamily family = families.get(i);
            if (!catalog.orbits()
                    .of(family, Selection.ALL)
                    .map(StoredOrbit::orbit)
                    .toList()
                    .equals(family.family().trace().orbits())) {
                throw new IOException(family.name() + " is not stored as it is computed");
            }
        }
    }

    private static double seconds(Process process) {
        return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
