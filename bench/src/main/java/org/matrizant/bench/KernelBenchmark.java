package org.matrizant.bench;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.matrizant.dynamics.model.SystemDefinition;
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
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One period of an Earth-Moon orbit with its 6×6 matrizant. The heap is touched beforehand: DOP853 allocates much, and
 * would lose a third of its speed to fresh pages.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 30, time = 50, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 2,
        jvmArgs = KernelBenchmark.VECTORS,
        jvmArgsPrepend = {"-XX:+UseSerialGC", "-Xms400m", "-Xmx400m", "-XX:+AlwaysPreTouch"})
public class KernelBenchmark {
    private static final double MU = NamedSystem.EARTH_MOON.mu();

    static final String VECTORS = "--add-modules=jdk.incubator.vector";

    /** As the launcher starts a worker. */
    static final String ALIGNED = "-XX:ObjectAlignmentInBytes=64";

    /** That of the peer, and of the search's batches. */
    static final double TOLERANCE = 1e-13;

    private static final State LYAPUNOV = State.of(0.8189, 0, 0, 0.1745);

    /** The orbits, each with the x at which it ends. */
    public enum Case {
        L1_HALO(0.8233832430275673, 0.011119166862915583, 0.12836097250130557, 2.743, 0.82339174923685),
        L2_NRHO(1.0221, -0.1821, -0.1033, 1.5112, 1.02192914937343);

        private final double x;
        private final double z;
        private final double vy;
        final double time;
        final double endX;

        Case(double x, double z, double vy, double time, double endX) {
            this.x = x;
            this.z = z;
            this.vy = vy;
            this.time = time;
            this.endX = endX;
        }

        State start() {
            return State.of(x, 0, z, 0, vy, 0);
        }
    }

    @Param
    public Case orbit = Case.L1_HALO;

    private final HandWrittenVariations peer = new HandWrittenVariations(MU);
    private final Propagator vector = propagator(Lanes.VECTOR);
    private final Propagator scalar = propagator(Lanes.SCALAR);

    private final Propagator builtIn = new Propagator(RestrictedProblem.planar(MU));
    private final Propagator typedIn = new Propagator(SystemDefinition.Planar.of(
                    "1",
                    "(x^2 + y^2)/2 + (1 - mu)/sqrt((x + mu)^2 + y^2) + mu/sqrt((x - 1 + mu)^2 + y^2)",
                    Map.of("mu", MU))
            .model());

    private static Propagator propagator(Lanes lanes) {
        return new Propagator(
                RestrictedProblem.spatial(MU), Variations.MATRIZANT, Precision.FULL, lanes, Regularization.NONE);
    }

    @Benchmark
    public double dop853() {
        return peer.integrate(orbit.start(), orbit.time, TOLERANCE)[0];
    }

    @Benchmark
    public double vector() {
        return vector.propagate(orbit.start(), orbit.time).state().get(0);
    }

    @Benchmark
    public double scalar() {
        return scalar.propagate(orbit.start(), orbit.time).state().get(0);
    }

    @Benchmark
    @Fork(jvmArgs = {VECTORS, ALIGNED})
    public double vectorAligned() {
        return vector();
    }

    @Benchmark
    public double builtIn() {
        return builtIn.propagate(LYAPUNOV, orbit.time).state().get(0);
    }

    @Benchmark
    public double typedIn() {
        return typedIn.propagate(LYAPUNOV, orbit.time).state().get(0);
    }
}
