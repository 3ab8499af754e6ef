package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.taylor.Lanes;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link KernelBenchmark} or {@link BatchBenchmark}, and prints each integrator's time, ratio and error. */
final class KernelComparison {
    private record Row<B, R>(String method, String label, Function<B, R> end) {}

    private static final List<Row<KernelBenchmark, Double>> SINGLE = List.of(
            new Row<>("dop853", "DOP853 at 1e-13", KernelBenchmark::dop853),
            new Row<>("scalar", "Scalar", KernelBenchmark::scalar),
            new Row<>("vector", "Vector", KernelBenchmark::vector),
            new Row<>("vectorAligned", "Vector, on a worker", KernelBenchmark::vectorAligned));

    private static final List<Row<BatchBenchmark, double[]>> BATCHED = List.of(
            new Row<>("dop853", "DOP853 at 1e-13", BatchBenchmark::dop853),
            new Row<>("single", "Vector, one after another", BatchBenchmark::single),
            new Row<>("batched", "Batched", BatchBenchmark::batched),
            new Row<>("batchedAligned", "Batched, on a worker", BatchBenchmark::batchedAligned),
            new Row<>("batchedLikeThePeer", "Batched, on a worker, at 1e-13", BatchBenchmark::batchedLikeThePeer));

    private final Map<String, Double> micros = new HashMap<>();

    private KernelComparison(Class<?> benchmark) throws RunnerException {
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            // Other work on the machine only ever slows an iteration, so the best one counts.
            micros.put(
                    result.getParams().getParam("orbit")
                            + result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getMin());
        }
    }

    private double time(Enum<?> orbit, String method) {
        return requireNonNull(micros.get(orbit + method));
    }

    private String cells(Enum<?> orbit, String method, double error) {
        double own = time(orbit, method);
        return String.format(Locale.ROOT, "%,.0f | %.1f | %.0e", own, time(orbit, "dop853") / own, error);
    }

    static void single() throws RunnerException {
        KernelComparison times = new KernelComparison(KernelBenchmark.class);
        KernelBenchmark benchmark = new KernelBenchmark();
        Bench.heading("Integrator", "L1 halo, µs", "Ratio", "Error", "L2 NRHO, µs", "Ratio", "Error");
        for (Row<KernelBenchmark, Double> row : SINGLE) {
            Bench.row(row.label(), Stream.of(KernelBenchmark.Case.values()).map(orbit -> {
                benchmark.orbit = orbit;
                return times.cells(orbit, row.method(), Math.abs(row.end().apply(benchmark) - orbit.endX));
            }));
        }
        KernelBenchmark.Case halo = KernelBenchmark.Case.L1_HALO;
        Bench.print(
                "%nWith %d lanes. In the plane, the model typed in takes %.2f times as long as the built-in one.",
                Lanes.VECTOR.width(), times.time(halo, "typedIn") / times.time(halo, "builtIn"));
    }

    static void batched() throws RunnerException {
        KernelComparison times = new KernelComparison(BatchBenchmark.class);
        BatchBenchmark benchmark = new BatchBenchmark();
        Bench.heading("Integrator", "L1 halos, µs", "Ratio", "Difference", "L2 halos, µs", "Ratio", "Difference");
        for (Row<BatchBenchmark, double[]> row : BATCHED) {
            Bench.row(row.label(), Stream.of(BatchBenchmark.Case.values()).map(orbit -> {
                benchmark.orbit = orbit;
                benchmark.spread();
                State difference = State.of(row.end().apply(benchmark)).minus(State.of(benchmark.single()));
                return times.cells(orbit, row.method(), difference.maxNorm());
            }));
        }
    }
}
