package org.matrizant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;

/** Runs the comparisons. */
public final class Bench {
    private interface Comparison {
        void run(Workbench bench) throws Exception;
    }

    /** In the docs' encoding, whatever the locale. */
    private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Comparison> all = new LinkedHashMap<>();
        all.put("sweep", SweepComparison::run);
        all.put("families", FamilyComparison::run);
        all.put("orbit", StartComparison::run);
        all.put("dissipative", DissipativeComparison::run);
        all.put("kernel", bench -> KernelComparison.single());
        all.put("batch", bench -> KernelComparison.batched());
        all.put("corrector", CorrectorComparison::run);
        all.put("manifolds", StructureComparison::manifolds);
        all.put("tori", StructureComparison::tori);
        all.put("transition", TransitionComparison::run);
        all.put("methods", bench -> MethodComparison.run());
        all.put("workers", ClusterScaling::workers);
        all.put("coordinator", CoordinatorLoad::run);
        all.put("cluster", SimulatedCluster::run);
        all.put("size", SizeScaling::run);
        for (String name : arguments.length == 0 ? all.keySet() : List.of(arguments)) {
            try (Workbench bench = new Workbench()) {
                Names.pick("comparison", name, all).run(bench);
            }
            System.out.println();
        }
    }

    static void print(String format, Object... values) {
        OUT.println(String.format(Locale.ROOT, format, values));
    }

    /** Begins a table in Markdown, as docs/performance.md has it. */
    static void heading(String... columns) {
        print("| %s |%n%s|", String.join(" | ", columns), "|---".repeat(columns.length));
    }

    static void row(String label, Stream<String> cells) {
        print("| %s | %s |", label, String.join(" | ", cells.toList()));
    }

    /** This thread's processor time for one run of a task: the median, once the JIT has seen it for some seconds. */
    static double warmSeconds(Supplier<?> task, int seconds) {
        List<Double> times = new ArrayList<>();
        for (long end = System.nanoTime() + seconds * 1_000_000_000L; System.nanoTime() < end || times.size() < 4; ) {
            times.add(seconds(task));
        }
        return median(times.subList(times.size() / 2, times.size()).stream().mapToDouble(time -> time));
    }

    /** This thread's processor time for one run. */
    static double seconds(Supplier<?> task) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        requireNonNull(task.get());
        return (threads.getCurrentThreadCpuTime() - start) / 1e9;
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
