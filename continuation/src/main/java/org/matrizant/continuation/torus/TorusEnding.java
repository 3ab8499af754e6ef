package org.matrizant.continuation.torus;

import org.matrizant.continuation.orbit.Labelled;

/** Why a family of tori goes no further. */
public record TorusEnding(Reason reason, String detail) {
    /** The kinds of end. */
    public enum Reason implements Labelled {
        /** It has as many tori as were asked for. */
        LIMIT,
        /** The next torus would touch a body's surface. */
        SURFACE,
        /** It would pass a point mass too closely. */
        COLLISION,
        /** The tori thin down to another periodic orbit. */
        PERIODIC_ORBIT,
        /** They break up where their frequencies are in resonance, and none was found beyond. */
        RESONANCE,
        /** The next would need more nodes than the limit. */
        NODES,
        /** The flow magnifies rounding beyond the error that is promised. */
        PRECISION,
        /** No step succeeds, and none of the other causes is seen. */
        STALLED
    }

    @Override
    public String toString() {
        return reason.label() + " (" + detail + ")";
    }
}
