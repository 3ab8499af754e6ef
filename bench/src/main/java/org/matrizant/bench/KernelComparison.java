package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.matrizant.dynamics.taylor.Lanes;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link KernelBenchmark}, and prints each integrator's time, ratio and error. */
final class KernelComparison {
    private KernelComparison() {}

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
                    result.getPrimaryResult().getScore());
        }
        Bench.print("One period with the matrizant, %d lanes", Lanes.VECTOR.width());
        Bench.print("%-8s %-16s %9s %14s %11s", "orbit", "integrator", "us", "against DOP853", "error in x");
        KernelBenchmark benchmark = new KernelBenchmark();
        for (KernelBenchmark.Case orbit : KernelBenchmark.Case.values()) {
            benchmark.orbit = orbit;
            ToDoubleFunction<String> time = name -> requireNonNull(micros.get(orbit + name));
            new TreeMap<>(Map.of(
                            "dop853",
                            benchmark.dop853(),
                            "scalar",
                            benchmark.scalar(),
                            "vector",
                            benchmark.vector(),
                            "batched",
                            benchmark.batched(),
                            "vectorAligned",
                            benchmark.vectorAligned(),
                            "batchedAligned",
                            benchmark.batchedAligned(),
                            "batchedAligned13",
                            benchmark.batchedAligned13()))
                    .forEach((name, end) -> Bench.print(
                            "%-8s %-16s %9.1f %14.1f %11.1e",
                            orbit,
                            name,
                            time.applyAsDouble(name),
                            time.applyAsDouble("dop853") / time.applyAsDouble(name),
                            Math.abs(end - orbit.endX)));
            Bench.print(
                    "%-8s in the plane, the model typed in takes %.2f times as long as the built-in one",
                    orbit, time.applyAsDouble("typedIn") / time.applyAsDouble("builtIn"));
        }
    }
}
