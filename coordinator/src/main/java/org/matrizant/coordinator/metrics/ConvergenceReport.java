package org.matrizant.coordinator.metrics;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Effort;

/** How the orbits of one segment converged. A worker tells it, so that the coordinator need not unpack them. */
public final class ConvergenceReport {
    final Method method;
    final Effort effort;
    /** The iterations and the residual of each orbit in turn. */
    final double[] orbits;

    private ConvergenceReport(Method method, Effort effort, double[] orbits) {
        this.method = method;
        this.effort = effort;
        this.orbits = orbits;
    }

    public static ConvergenceReport of(Method method, Effort effort, List<Orbit> orbits) {
        return new ConvergenceReport(
                method,
                effort,
                orbits.stream()
                        .flatMapToDouble(
                                orbit -> DoubleStream.of(orbit.convergence().iterations(), orbit.residual()))
                        .toArray());
    }

    public void write(DataOutputStream out) throws IOException {
        out.writeUTF(method.name());
        for (long count :
                new long[] {effort.integrations(), effort.taylorSteps(), effort.converged(), effort.rejectedSteps()}) {
            out.writeLong(count);
        }
        for (Correction.Cause cause : Correction.Cause.values()) {
            out.writeLong(effort.diverged().getOrDefault(cause, 0L));
        }
        ByteBuffer numbers = ByteBuffer.allocate(Double.BYTES * orbits.length);
        numbers.asDoubleBuffer().put(orbits);
        out.writeInt(orbits.length);
        out.write(numbers.array());
    }

    public static ConvergenceReport read(DataInputStream in) throws IOException {
        Method method = Method.valueOf(in.readUTF());
        long integrations = in.readLong();
        long taylorSteps = in.readLong();
        long converged = in.readLong();
        long rejectedSteps = in.readLong();
        Map<Correction.Cause, Long> diverged = new EnumMap<>(Correction.Cause.class);
        for (Correction.Cause cause : Correction.Cause.values()) {
            diverged.put(cause, in.readLong());
        }
        double[] orbits = new double[in.readInt()];
        ByteBuffer.wrap(in.readNBytes(Double.BYTES * orbits.length))
                .asDoubleBuffer()
                .get(orbits);
        return new ConvergenceReport(
                method, new Effort(integrations, taylorSteps, converged, diverged, rejectedSteps), orbits);
    }
}
