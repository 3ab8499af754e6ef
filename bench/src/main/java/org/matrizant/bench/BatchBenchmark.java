package org.matrizant.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.propagation.BatchPropagator;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Different members of a family with their matrizants. They take unlike numbers of steps, so lanes stand idle. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(BatchBenchmark.ORBITS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 30, time = 50, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 2,
        jvmArgs = KernelBenchmark.VECTORS,
        jvmArgsPrepend = {"-XX:+UseSerialGC", "-Xms400m", "-Xmx400m", "-XX:+AlwaysPreTouch"})
public class BatchBenchmark {
    static final int ORBITS = 32;

    private static final Model MODEL = NamedSystem.EARTH_MOON.definition().model();

    /** The families, which are taken from their birth to the Moon's surface. */
    public enum Case {
        L1_HALOS("halo-l1-north"),
        L2_HALOS("halo-l2-south");

        private final String family;

        Case(String family) {
            this.family = family;
        }
    }

    /** About the longest period of an L1 halo. */
    private static final double TIME = 2.75;

    @Param
    public Case orbit = Case.L1_HALOS;

    private final HandWrittenVariations peer = new HandWrittenVariations(NamedSystem.EARTH_MOON.mu());
    private final Propagator single = new Propagator(MODEL, Variations.MATRIZANT, Regularization.NONE);
    private final BatchPropagator full = batch(Precision.FULL);
    private final BatchPropagator likeThePeer =
            batch(new Precision(KernelBenchmark.TOLERANCE, Precision.FULL.maxSteps()));
    private List<State> starts = List.of();

    private static BatchPropagator batch(Precision precision) {
        return new BatchPropagator(MODEL, Variations.MATRIZANT, precision, Lanes.VECTOR);
    }

    @Setup
    public void spread() {
        List<State> all =
                Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn(orbit.family)).trace().orbits().stream()
                        .takeWhile(member -> member.altitude() > 0)
                        .map(Orbit::state)
                        .toList();
        starts = IntStream.range(0, ORBITS)
                .mapToObj(i -> all.get(i * (all.size() - 1) / (ORBITS - 1)))
                .toList();
    }

    @Benchmark
    public double[] dop853() {
        return starts.stream()
                .mapToDouble(start -> peer.integrate(start, TIME, KernelBenchmark.TOLERANCE)[0])
                .toArray();
    }

    @Benchmark
    public double[] single() {
        return starts.stream()
                .mapToDouble(start -> single.propagate(start, TIME).state().get(0))
                .toArray();
    }

    @Benchmark
    public double[] batched() {
        return ends(full);
    }

    @Benchmark
    @Fork(jvmArgs = {KernelBenchmark.VECTORS, KernelBenchmark.ALIGNED})
    public double[] batchedAligned() {
        return ends(full);
    }

    @Benchmark
    @Fork(jvmArgs = {KernelBenchmark.VECTORS, KernelBenchmark.ALIGNED})
    public double[] batchedLikeThePeer() {
        return ends(likeThePeer);
    }

    private double[] ends(BatchPropagator batch) {
        return batch.propagate(starts, TIME).stream()
                .mapToDouble(arc -> arc.orElseThrow().state().get(0))
                .toArray();
    }
}
