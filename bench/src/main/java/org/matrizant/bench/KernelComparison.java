package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
            new Row("dop853", "DOP853, 1e-13", KernelBenchmark::dop853),
            new Row("scalar", "scalar", KernelBenchmark::scalar),
            new Row("vector", "vector", KernelBenchmark::vector),
            new Row("vectorAligned", "vector, on a worker", KernelBenchmark::vectorAligned),
            new Row("batched", "batched", KernelBenchmark::batched),
            new Row("batchedAligned", "batched, on a worker", KernelBenchmark::batchedAligned),
            new Row("batchedLikeThePeer", "batched, on a worker, 1e-13", KernelBenchmark::batchedLikeThePeer));

    private KernelComparison() {}

    /** Other work on the machine only ever slows an iteration, so each JVM counts with its best one. */
    private static double undisturbed(RunResult result) {
        return Bench.median(result.getBenchmarkResults().stream()
                .mapToDouble(fork -> fork.getPrimaryResult().getStatistics().getMin()));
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
        Bench.print("One period with the matrizant, %d lanes", Lanes.VECTOR.width());
        Bench.print("%-8s %-28s %9s %14s %11s", "orbit", "integrator", "us", "against DOP853", "error in x");
        KernelBenchmark benchmark = new KernelBenchmark();
        for (KernelBenchmark.Case orbit : KernelBenchmark.Case.values()) {
            benchmark.orbit = orbit;
            ToDoubleFunction<String> time = name -> requireNonNull(micros.get(orbit + name));
            for (Row row : ROWS) {
                Bench.print(
                        "%-8s %-28s %9.1f %14.1f %11.1e",
                        orbit,
                        row.label(),
                        time.applyAsDouble(row.method()),
                        time.applyAsDouble("dop853") / time.applyAsDouble(row.method()),
                        Math.abs(row.end().applyAsDouble(benchmark) - orbit.endX));
            }
            Bench.print(
                    "%-8s in the plane, the model typed in takes %.2f times as long as the built-in one",
                    orbit, time.applyAsDouble("typedIn") / time.applyAsDouble("builtIn"));
        }
    }
}
