package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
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
        OptionsBuilder options = new OptionsBuilder();
        for (RunResult result : new Runner(options.include(KernelBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            micros.put(
                    result.getParams().getParam("orbit")
                            + result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        System.out.printf("One period with the matrizant, %d lanes%n", Lanes.VECTOR.width());
        System.out.printf("%-8s %-10s %9s %14s %11s%n", "orbit", "integrator", "us", "against DOP853", "error in x");
        KernelBenchmark benchmark = new KernelBenchmark();
        for (KernelBenchmark.Case orbit : KernelBenchmark.Case.values()) {
            benchmark.orbit = orbit;
            Map<String, Double> ends = new TreeMap<>(
                    Map.of("dop853", benchmark.dop853(), "scalar", benchmark.scalar(), "vector", benchmark.vector()));
            double peer = requireNonNull(micros.get(orbit + "dop853"));
            ends.forEach((name, end) -> {
                double time = requireNonNull(micros.get(orbit + name));
                System.out.printf(
                        Locale.ROOT,
                        "%-8s %-10s %9.1f %14.1f %11.1e%n",
                        orbit,
                        name,
                        time,
                        peer / time,
                        Math.abs(end - orbit.endX));
            });
        }
    }
}
