package org.matrizant.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.continuation.orbit.Orbit;

/** Six families in each of a hundred systems: the whole {@code matrizant run} beside AUTO, in processor time. */
final class SweepComparison {
    private static final int SYSTEMS = 100;

    /** AUTO does one system from the middle of each run of this many. */
    private static final int STRIDE = 10;

    /** The sweep runs again after this many of AUTO's systems, since a shared machine changes its speed. */
    private static final int TURN = 2;

    // Both programs end a family at these.
    private static final double LYAPUNOV_PERIOD = 5;
    private static final double VERTICAL_JACOBI = 2;
    private static final double HALO_JACOBI = 2.9;
    private static final double HALO_PERIOD = 2;

    /** Ours ends on its last orbit before a limit, and AUTO on the limit: they differ by a step, in C and in ln T. */
    private static final double SAME_END = 0.05;

    private static final double[] MUS = IntStream.range(0, SYSTEMS)
            .mapToDouble(i -> 0.001 * Math.pow(100, i / (SYSTEMS - 1.0)))
            .toArray();

    private SweepComparison() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        bench.write("sweep.yaml", campaign());
        bench.matrizantRun("sweep.yaml", 1);
        Path traced = Files.move(bench.folder.resolve(Workbench.CATALOG), bench.folder.resolve("traced.db"));
        List<Workbench.Cost> ourCosts = new ArrayList<>();
        Auto auto = new Auto(bench);
        List<Auto.Run> runs = new ArrayList<>();
        List<ClosureCheck.Claim> ours = new ArrayList<>();
        long stored;
        try (Catalog catalog = Catalog.open(traced.toString())) {
            stored = catalog.campaigns().summary("sweep").orbits();
            for (int i = STRIDE / 2; i < SYSTEMS; i += STRIDE) {
                if (i / STRIDE % TURN == 1) {
                    ourCosts.add(bench.matrizantRun("sweep.yaml", 1));
                }
                double mu = MUS[i];
                for (int point = 1; point <= 2; point++) {
                    List<Orbit> lyapunov = orbits(catalog, "lyapunov-l" + point, mu);
                    List<Orbit> halo = orbits(catalog, "halo-l" + point + "-north", mu);
                    List<Orbit> vertical = orbits(catalog, "vertical-l" + point, mu);
                    Auto.Run planar = auto.fromMode(mu, point, false, List.of(Auto.Stop.period(LYAPUNOV_PERIOD)));
                    runs.add(endingWith(lyapunov, planar));
                    runs.add(endingWith(
                            halo,
                            auto.fromBranch(
                                    planar,
                                    halo.get(0).jacobi(),
                                    List.of(Auto.Stop.jacobi(HALO_JACOBI), Auto.Stop.period(HALO_PERIOD)))));
                    runs.add(endingWith(
                            vertical, auto.fromMode(mu, point, true, List.of(Auto.Stop.jacobi(VERTICAL_JACOBI)))));
                    List.of(lyapunov, halo, vertical)
                            .forEach(family -> family.forEach(orbit -> ours.add(ClosureCheck.Claim.of(mu, orbit))));
                }
            }
        }

        Workbench.Cost ourCost = Workbench.Cost.median(ourCosts);
        ClosureCheck closure = new ClosureCheck(bench);
        List<ClosureCheck.Claim> theirs = Auto.orbits(runs);
        double theirSeconds = Auto.cost(runs).processor();
        double theirRate = theirs.size() / theirSeconds;
        double theirSystem = theirSeconds * STRIDE / SYSTEMS;
        double ourRate = stored / ourCost.processor();
        double ourSystem = ourCost.processor() / SYSTEMS;
        Bench.heading(
                "",
                "Systems",
                "Orbits",
                "CPU seconds",
                "Orbits a CPU second",
                "Ratio",
                "CPU seconds a system",
                "Ratio",
                "Median closure");
        String row = "| %s | %d | %,d | %.1f | %,.0f | %.1f | %.2f | %.1f | %.0e |";
        Bench.print(
                row,
                "The whole `matrizant run`",
                SYSTEMS,
                stored,
                ourCost.processor(),
                ourRate,
                ourRate / theirRate,
                ourSystem,
                theirSystem / ourSystem,
                closure.median(ours));
        Bench.print(
                row,
                "AUTO-07p",
                SYSTEMS / STRIDE,
                theirs.size(),
                theirSeconds,
                theirRate,
                1.0,
                theirSystem,
                1.0,
                closure.median(theirs));
    }

    private static String campaign() {
        String families = IntStream.of(1, 2)
                .mapToObj(point -> """
                        - {name: lyapunov-l%1$s, until: {period: {max: %2$s}}}
                        - {name: vertical-l%1$s, until: {jacobi: {min: %3$s}}}
                        - {name: halo-l%1$s-north, until: {jacobi: {min: %4$s}, period: {min: %5$s}}}
                        """.formatted(point, LYAPUNOV_PERIOD, VERTICAL_JACOBI, HALO_JACOBI, HALO_PERIOD))
                .collect(joining());
        return "system: {mu: " + MUS[0] + "}\nsweep: {mu: " + Arrays.toString(MUS) + "}\nfamilies:\n" + families;
    }

    private static List<Orbit> orbits(Catalog catalog, String family, double mu) {
        return catalog.orbits()
                .of(catalog.families().named("sweep", family + "@mu=" + Numbers.plain(mu)), Selection.ALL)
                .map(StoredOrbit::orbit)
                .toList();
    }

    /** A program that has stopped early, or has left the family, would be timed on other work. */
    private static Auto.Run endingWith(List<Orbit> ours, Auto.Run run) throws IOException {
        Orbit last = ours.get(ours.size() - 1);
        if (!(Math.abs(run.last().jacobi() - last.jacobi()) < SAME_END
                && Math.abs(Math.log(run.last().orbit().period() / last.period())) < SAME_END)) {
            throw new IOException("AUTO ends at " + run.last() + ", and Matrizant at C = " + last.jacobi() + ", T = "
                    + last.period());
        }
        return run;
    }
}
