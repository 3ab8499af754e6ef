package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.RestrictedProblem;

/** Drives AUTO-07p, as Debian's package has it, on the restricted problem. */
final class Auto {
    private static final int BRANCH_POINT = 6;

    /** A mesh of 100 intervals with 5 points each closes an orbit to about 1e-12. */
    private static final String CONSTANTS = """
            NDIM=6, IPS=2, ILP=0, ISP=3, JAC=1, NPAR=37, IID=0, NMX=3000, NPR=9999
            ICP=[1,11,3,4,5,21,22,23,24,25,26,27,31,32,33,34,35,36,37]
            NTST=100, NCOL=5, IAD=3, ITMX=10, ITNW=7, NWTN=3, EPSL=1e-9, EPSU=1e-9, EPSS=1e-5
            DS=0.001, DSMIN=1e-5, DSMAX=0.01, IADS=1, THL={11: 0.0}
            """;

    /** A value of one of AUTO's parameters, at which a family ends. */
    record Stop(int parameter, double value) {
        static Stop jacobi(double value) {
            return new Stop(3, value);
        }

        /** At a least distance from the primary (0) or the secondary (1). */
        static Stop distance(int body, double value) {
            return new Stop(4 + body, value);
        }

        static Stop period(double value) {
            return new Stop(11, value);
        }
    }

    record Row(int type, int label, double jacobi, ClosureCheck.Claim orbit) {}

    record Run(double mu, List<Row> rows, Workbench.Cost cost) {
        Row last() {
            return rows.get(rows.size() - 1);
        }
    }

    private final Workbench bench;

    Auto(Workbench bench) throws IOException, InterruptedException {
        this.bench = bench;
        bench.compile("restricted", "-fopenmp /usr/lib/auto-07p/lib/*.o");
    }

    static List<ClosureCheck.Claim> orbits(Collection<Run> runs) {
        return runs.stream().flatMap(run -> run.rows().stream()).map(Row::orbit).toList();
    }

    static Workbench.Cost cost(Collection<Run> runs) {
        return runs.stream().map(Run::cost).reduce(Workbench.Cost::plus).orElseThrow();
    }

    /** Traces the planar or the vertical family of a collinear point. */
    Run fromMode(double mu, int point, boolean vertical, List<Stop> stops) throws IOException, InterruptedException {
        double x = requireNonNull(Equilibria.of(RestrictedProblem.spatial(mu)).get("L" + point))
                .get(0);
        bench.write("mode", mu + " " + x + " " + (vertical ? 2 : 1) + "\n");
        Run run = run(mu, "IRS=0, ISW=1", stops);
        Files.move(bench.folder.resolve("fort.8"), bench.folder.resolve("fort.3"), StandardCopyOption.REPLACE_EXISTING);
        return run;
    }

    /** Leaves the last family that began at a mode, at its branch point nearest to a Jacobi constant. */
    Run fromBranch(Run parent, double jacobi, List<Stop> stops) throws IOException, InterruptedException {
        Row birth = parent.rows().stream()
                .filter(row -> row.type() == BRANCH_POINT)
                .min(Comparator.comparingDouble(row -> Math.abs(row.jacobi() - jacobi)))
                .filter(row -> Math.abs(row.jacobi() - jacobi) < 1e-4)
                .orElseThrow(() -> new IOException(
                        "AUTO has missed the branch point at C = " + jacobi + " for mu = " + parent.mu()));
        return run(parent.mu(), "IRS=" + birth.label() + ", ISW=-1, PAR={2: " + parent.mu() + "}", stops);
    }

    private Run run(double mu, String start, List<Stop> stops) throws IOException, InterruptedException {
        List<String> values = stops.stream()
                .map(stop -> stop.parameter() + ": " + stop.value())
                .toList();
        bench.write("constants", CONSTANTS + start + "\nUZSTOP={" + String.join(", ", values) + "}\n");
        Workbench.Cost cost = bench.cost(Map.of("OMP_NUM_THREADS", "1"), "sh", "-c", "exec ./restricted <constants");
        List<Row> rows = new ArrayList<>();
        for (String line : Files.readAllLines(bench.folder.resolve("fort.7"))) {
            if (!line.strip().startsWith("0") && !line.isBlank()) {
                double[] cells = Pattern.compile("\\s+")
                        .splitAsStream(line.strip())
                        .mapToDouble(cell -> Double.parseDouble(cell.replaceFirst("(\\d)([-+]\\d{3})$", "$1E$2")))
                        .toArray();
                int high = cells.length - 14;
                rows.add(new Row(
                        (int) cells[2] % 10,
                        (int) cells[3],
                        cells[high - 3],
                        new ClosureCheck.Claim(
                                mu,
                                State.of(6, i -> cells[high + i] + cells[high + 7 + i]),
                                cells[high + 6] + cells[high + 13])));
            }
        }
        return new Run(mu, rows, cost);
    }
}
