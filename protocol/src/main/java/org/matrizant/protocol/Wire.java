package org.matrizant.protocol;

import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.dynamics.model.SystemDefinition;

/** What the transport allows. */
public final class Wire {
    /** Artery drops a larger message, with only a line in the log. */
    public static final int FRAME_BYTES = 256 * 1024;

    /** The orbits' share of a frame. The rest is for the frontier, and for the special orbits of the last step. */
    private static final int ORBIT_BYTES = FRAME_BYTES / 2;

    /** About a quarter of a second, so that workers drain quickly and campaigns take turns. */
    private static final long TAYLOR_STEPS = 100_000;

    private Wire() {}

    /** The most that one segment of a system's family may do. */
    public static Budget budget(SystemDefinition system) {
        return new Budget(
                ORBIT_BYTES
                        / OrbitBytes.size(
                                system.variables().size(), system.bodyNames().size()),
                TAYLOR_STEPS);
    }
}
