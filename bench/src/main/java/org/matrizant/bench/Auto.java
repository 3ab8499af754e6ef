package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.matrizant.dynamics.State;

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

    record Row(int type, int label, double jacobi, State state, double period) {}

    record Run(List<Row> rows, double seconds) {}

    private final Workbench bench;
    private final double mu;

    Auto(Workbench bench, double mu) throws IOException, InterruptedException {
        this.bench = bench;
        this.mu = mu;
        try (InputStream source = requireNonNull(Auto.class.getResourceAsStream("restricted.f90"))) {
            Files.copy(source, bench.folder.resolve("restricted.f90"));
        }
        bench.time(
                Map.of(),
                "sh",
                "-c",
                "gfortran -O2 -fopenmp -ffree-line-length-none restricted.f90 /usr/lib/auto-07p/lib/*.o -o auto");
    }

    Run fromMode(double x, boolean vertical, double lastJacobi) throws IOException, InterruptedException {
        bench.write("mode", mu + " " + x + " " + (vertical ? 2 : 1) + "\n");
        Run run = run("IRS=0, ISW=1", lastJacobi);
        Files.move(bench.folder.resolve("fort.8"), bench.folder.resolve("fort.3"), StandardCopyOption.REPLACE_EXISTING);
        return run;
    }

    /** Leaves the last family that began at a mode, at its branch point nearest to a Jacobi constant. */
    Run fromBranch(Run parent, double jacobi, double lastJacobi) throws IOException, InterruptedException {
        Row birth = parent.rows().stream()
                .filter(row -> row.type() == BRANCH_POINT)
                .min(Comparator.comparingDouble(row -> Math.abs(row.jacobi() - jacobi)))
                .orElseThrow();
        return run("IRS=" + birth.label() + ", ISW=-1, PAR={2: " + mu + "}", lastJacobi);
    }

    /** Stops at the Earth's surface, 1e-3 from the Moon's centre, or at a Jacobi constant. */
    private Run run(String start, double lastJacobi) throws IOException, InterruptedException {
        bench.write("constants", CONSTANTS + start + "\nUZSTOP={3: " + lastJacobi + ", 4: 0.0166, 5: 0.001}\n");
        double seconds = bench.time(Map.of("OMP_NUM_THREADS", "1"), "sh", "-c", "exec ./auto <constants");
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
                        State.of(6, i -> cells[high + i] + cells[high + 7 + i]),
                        cells[high + 6] + cells[high + 13]));
            }
        }
        return new Run(rows, seconds);
    }
}
