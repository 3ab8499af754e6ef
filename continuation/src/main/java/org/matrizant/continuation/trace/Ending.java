package org.matrizant.continuation.trace;

import org.matrizant.continuation.orbit.Labelled;

/** Why a family goes no further at one of its ends. */
public record Ending(Reason reason, String detail) {
    /** The kinds of end. */
    public enum Reason implements Labelled {
        /** A limit was reached; a wider one goes on. */
        LIMIT,
        /** The family is a loop. */
        CLOSED,
        /** It ends on another family. */
        JOINED,
        /** Its orbits shrink to a point. */
        EQUILIBRIUM,
        /** Its orbits run into a body. */
        COLLISION,
        /** No step, however short, succeeds. */
        STALLED,
        /** It could not be started, or its work could not be done. */
        FAILED,
        /** The system has no such family. */
        ABSENT
    }

    @Override
    public String toString() {
        return reason.label() + " (" + detail + ")";
    }
}
