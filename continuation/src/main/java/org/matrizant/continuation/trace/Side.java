package org.matrizant.continuation.trace;

import org.matrizant.continuation.orbit.Labelled;

/** The two ways along a family from its first orbit, which has index 0. */
public enum Side implements Labelled {
    /** Towards negative indices. */
    BACKWARD,
    FORWARD;

    /** The index of the orbit that follows {@code count} others on this side. */
    public int index(int count) {
        return this == FORWARD ? count : -1 - count;
    }

    public Side other() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }
}
