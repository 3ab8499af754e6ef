package org.matrizant.continuation.orbit;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;

/**
 * The packed form of an orbit, in which catalogs store it and messages carry it: big-endian numbers in the order
 * written here. Enums go by their ordinals, so new constants are added last.
 */
@SuppressWarnings("EnumOrdinal") // a catalog of each released format is a test fixture, which pins them
public final class OrbitBytes {
    private static final byte LAYOUT = 1;
    private static final byte REVERSIBLE = 0;
    private static final byte CYCLIC = 1;

    private OrbitBytes() {}

    /** The length of a packed orbit. */
    public static int size(int dimension, int bodies) {
        return 4 + (1 + 3 * Integer.BYTES) + Integer.BYTES + Double.BYTES * (dimension * (dimension + 2) + 8 + bodies);
    }

    public static byte[] pack(Orbit orbit) {
        int n = orbit.state().dimension();
        ByteBuffer out = ByteBuffer.allocate(size(n, orbit.leastDistances().size()));
        out.put(LAYOUT).put((byte) n).put((byte) orbit.leastDistances().size()).put((byte)
                orbit.kind().ordinal());
        if (orbit.closure() instanceof Closure.Reversible reversible) {
            out.put(REVERSIBLE)
                    .putInt(reversible.start().mask())
                    .putInt(reversible.end().mask());
        } else if (orbit.closure() instanceof Closure.Cyclic cyclic) {
            out.put(CYCLIC).putInt(cyclic.twist().mask()).putInt(cyclic.held());
        }
        out.putInt(orbit.closure().plane().mask()).putInt(orbit.convergence().iterations());
        Stability stability = orbit.stability();
        DoubleBuffer numbers = out.asDoubleBuffer();
        numbers.put(orbit.state().toArray())
                .put(orbit.period())
                .put(orbit.jacobi())
                .put(orbit.monodromy().toArray());
        numbers.put(stability.first())
                .put(stability.second())
                .put(stability.imaginary())
                .put(stability.index());
        numbers.put(orbit.residual())
                .put(orbit.convergence().state().toArray())
                .put(orbit.convergence().period());
        orbit.leastDistances().forEach(numbers::put);
        return out.array();
    }

    /**
     * Reads what {@link #pack} wrote.
     *
     * @throws IllegalArgumentException when the bytes are not an orbit
     */
    public static Orbit unpack(byte[] bytes) {
        if (bytes.length < 4 || bytes[0] != LAYOUT || bytes.length != size(bytes[1], bytes[2])) {
            throw new IllegalArgumentException("these " + bytes.length + " bytes are not a packed orbit");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, 1, bytes.length - 1);
        int n = in.get();
        int bodies = in.get();
        Kind kind = Kind.values()[in.get()];
        Closure closure = closure(in);
        int iterations = in.getInt();
        DoubleBuffer numbers = in.asDoubleBuffer();
        return new Orbit(
                kind,
                closure,
                State.of(take(numbers, n)),
                numbers.get(),
                numbers.get(),
                Matrizant.ofRows(take(numbers, n * n)),
                new Stability(numbers.get(), numbers.get(), numbers.get(), numbers.get()),
                numbers.get(),
                new Convergence(State.of(take(numbers, n)), numbers.get(), iterations),
                Arrays.stream(take(numbers, bodies)).boxed().toList());
    }

    private static Closure closure(ByteBuffer in) {
        boolean reversible = in.get() == REVERSIBLE;
        Reflection first = new Reflection(in.getInt());
        int second = in.getInt();
        Reflection plane = new Reflection(in.getInt());
        return reversible
                ? new Closure.Reversible(first, new Reflection(second), plane)
                : new Closure.Cyclic(first, plane, second);
    }

    private static double[] take(DoubleBuffer numbers, int count) {
        double[] taken = new double[count];
        numbers.get(taken);
        return taken;
    }
}
