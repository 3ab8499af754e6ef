package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.matrizant.dynamics.taylor.Lanes;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link KernelBenchmark}, and prints each integrator's time, ratio and error. */
final class KernelComparison {
    private record Row(String method, String label, ToDoubleFunction<KernelBenchmark> end) {}

    private static final List<Row> ROWS = List.of(
            new Row("dop853", "DOP853 at 1e-13", KernelBenchmark::dop853),
            new Row("scalar", "Scalar", KernelBenchmark::scalar),
            new Row("vector", "Vector", KernelBenchmark::vector),
            new Row("vectorAligned", "Vector, on a worker", KernelBenchmark::vectorAligned),
            new Row("batched", "Batched, for each orbit", KernelBenchmark::batched),
            new Row("batchedAligned", "Batched, on a worker", KernelBenchmark::batchedAligned),
            new Row("batchedLikeThePeer", "Batched, on a worker, at 1e-13", KernelBenchmark::batchedLikeThePeer));

    private KernelComparison() {}

    /** Other work on the machine only ever slows an iteration, so the best one counts. */
    private static double undisturbed(RunResult result) {
        return result.getPrimaryResult().getStatistics().getMin();
    }

    static void run() throws RunnerException {
        Map<String, Double> micros = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(KernelBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            micros.put(
                    result.getParams().getParam("orbit")
                            + result.getPrimaryResult().getLabel(),
                    undisturbed(result));
        }
        ToDoubleBiFunction<KernelBenchmark.Case, String> time =
                (orbit, name) -> requireNonNull(micros.get(orbit + name));
        KernelBenchmark benchmark = new KernelBenchmark();
        Bench.heading("Integrator", "L1 halo, µs", "Ratio", "Error", "L2 NRHO, µs", "Ratio", "Error");
        for (Row row : ROWS) {
            List<String> cells = new ArrayList<>();
            for (KernelBenchmark.Case orbit : KernelBenchmark.Case.values()) {
                benchmark.orbit = orbit;
                double own = time.applyAsDouble(orbit, row.method());
                cells.add(String.format(
                        Locale.ROOT,
                        "%,.0f | %.1f | %.0e",
                        own,
                        time.applyAsDouble(orbit, "dop853") / own,
                        Math.abs(row.end().applyAsDouble(benchmark) - orbit.endX)));
            }
            Bench.row(row.label(), cells.stream());
        }
        KernelBenchmark.Case halo = KernelBenchmark.Case.L1_HALO;
        Bench.print(
                "%nWith %d lanes. In the plane, the model typed in takes %.2f times as long as the built-in one.",
                Lanes.VECTOR.width(), time.applyAsDouble(halo, "typedIn") / time.applyAsDouble(halo, "builtIn"));
    }
}
