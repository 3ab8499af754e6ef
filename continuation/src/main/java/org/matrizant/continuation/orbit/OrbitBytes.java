package org.matrizant.continuation.orbit;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;

/**
 * The packed form of an orbit, in which catalogs store it and messages carry it: big-endian numbers in the order written
 * here. Enums go by their ordinals, so new constants are added last.
 */
@SuppressWarnings("EnumOrdinal") // a catalog of each released format is a test fixture, which pins them
public final class OrbitBytes {
    private static final byte LAYOUT = 1;
    private static final int REVERSIBLE = 1;
    private static final int BIFURCATES = 2;
    private static final int TRANSVERSE = 4;

    private OrbitBytes() {}

    /** The length of a packed orbit at which no family starts. */
    public static int size(int dimension, int bodies) {
        return 6 + 4 * Integer.BYTES + Double.BYTES * (dimension * (dimension + 2) + 11 + bodies);
    }

    private static int extra(int dimension) {
        return 3 + Double.BYTES * (dimension + 2);
    }

    public static byte[] pack(Orbit orbit) {
        int n = orbit.state().dimension();
        int bodies = orbit.leastDistances().size();
        Bifurcation branches = orbit.bifurcation();
        Closure closure = orbit.closure();
        int flags = (closure instanceof Closure.Reversible ? REVERSIBLE : 0)
                | (branches == null ? 0 : BIFURCATES | (branches.transverse() ? TRANSVERSE : 0));
        ByteBuffer out = ByteBuffer.allocate(size(n, bodies) + (branches == null ? 0 : extra(n)));
        for (int small : new int[] {
            LAYOUT,
            n,
            bodies,
            flags,
            orbit.kind().ordinal(),
            orbit.convergence().method().ordinal()
        }) {
            out.put((byte) small);
        }
        if (branches != null) {
            out.put((byte) branches.p()).put((byte) branches.q()).put((byte) branches.parities());
            put(out, branches.tangent().toArray());
        }
        if (closure instanceof Closure.Reversible reversible) {
            out.putInt(reversible.start().mask()).putInt(reversible.end().mask());
        } else if (closure instanceof Closure.Cyclic cyclic) {
            out.putInt(cyclic.twist().mask()).putInt(cyclic.held());
        }
        out.putInt(closure.plane().mask())
                .putDouble(closure.lead())
                .putInt(orbit.convergence().iterations());
        Stability stability = orbit.stability();
        put(out, orbit.state().toArray());
        put(out, orbit.period(), orbit.jacobi(), orbit.parameter());
        put(out, orbit.monodromy().toArray());
        put(out, stability.first(), stability.second(), stability.imaginary(), stability.index(), orbit.residual());
        put(out, orbit.convergence().state().toArray());
        put(out, orbit.convergence().period());
        orbit.leastDistances().forEach(out::putDouble);
        return out.putDouble(orbit.altitude()).array();
    }

    private static void put(ByteBuffer out, double... numbers) {
        for (double number : numbers) {
            out.putDouble(number);
        }
    }

    /**
     * Reads what {@link #pack} wrote.
     *
     * @throws IllegalArgumentException when the bytes are not an orbit
     */
    public static Orbit unpack(byte[] bytes) {
        if (bytes.length < 6
                || bytes[0] != LAYOUT
                || bytes.length != size(bytes[1], bytes[2]) + ((bytes[3] & BIFURCATES) == 0 ? 0 : extra(bytes[1]))) {
            throw new IllegalArgumentException("these " + bytes.length + " bytes are not a packed orbit");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, 1, bytes.length - 1);
        int n = in.get();
        int bodies = in.get();
        int flags = in.get();
        Kind kind = Kind.values()[in.get()];
        Method method = Method.values()[in.get()];
        Bifurcation branches = (flags & BIFURCATES) == 0
                ? null
                : new Bifurcation(in.get(), in.get(), (flags & TRANSVERSE) != 0, in.get(), State.of(take(in, n + 2)));
        Closure closure = closure(in, (flags & REVERSIBLE) != 0);
        int iterations = in.getInt();
        return new Orbit(
                kind,
                branches,
                closure,
                State.of(take(in, n)),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                Matrizant.ofRows(take(in, n * n)),
                new Stability(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()),
                in.getDouble(),
                new Convergence(method, State.of(take(in, n)), in.getDouble(), iterations),
                Arrays.stream(take(in, bodies)).boxed().toList(),
                in.getDouble());
    }

    private static Closure closure(ByteBuffer in, boolean reversible) {
        Reflection first = new Reflection(in.getInt());
        int second = in.getInt();
        Reflection plane = new Reflection(in.getInt());
        double lead = in.getDouble();
        return reversible
                ? new Closure.Reversible(first, new Reflection(second), plane, lead)
                : new Closure.Cyclic(first, plane, second);
    }

    private static double[] take(ByteBuffer in, int count) {
        double[] taken = new double[count];
        for (int i = 0; i < count; i++) {
            taken[i] = in.getDouble();
        }
        return taken;
    }
}
