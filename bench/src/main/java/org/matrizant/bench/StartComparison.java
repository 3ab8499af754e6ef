package org.matrizant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The time until a user has an L2 halo, beside release 0.1.0. Each command follows the whole family. */
final class StartComparison {
    private static final int ROUNDS = 11;
    private static final String FAMILY = " --system earth-moon --family halo-l2-north";

    private record Row(String label, Path launcher, String arguments, List<Workbench.Cost> costs) {
        Row(String label, Path launcher, String arguments) {
            this(label, launcher, arguments, new ArrayList<>());
        }
    }

    private StartComparison() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        List<Row> rows = List.of(
                new Row("`matrizant run` of 0.1.0", Release.launcher(bench), "run" + FAMILY),
                new Row("`matrizant run`", Workbench.MATRIZANT, "run" + FAMILY),
                new Row("`matrizant orbit --at jacobi=3.1`", Workbench.MATRIZANT, "orbit --at jacobi=3.1" + FAMILY));
        for (int round = 0; round < ROUNDS; round++) {
            for (Row row : rows) {
                Files.deleteIfExists(bench.folder.resolve(Workbench.CATALOG));
                Stream<Object> command = Stream.concat(
                        Stream.of(row.launcher()), Stream.of(row.arguments().split(" ", -1)));
                row.costs().add(bench.cost(Map.of(), command.toArray()));
            }
        }
        double released = Workbench.Cost.median(rows.get(0).costs()).elapsed();
        Bench.heading("", "Seconds", "Share", "CPU seconds");
        for (Row row : rows) {
            Workbench.Cost cost = Workbench.Cost.median(row.costs());
            Bench.print(
                    "| %s | %.2f | %.2f | %.2f |",
                    row.label(), cost.elapsed(), cost.elapsed() / released, cost.processor());
        }
    }
}
