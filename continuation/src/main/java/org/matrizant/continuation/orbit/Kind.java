package org.matrizant.continuation.orbit;

/** What sets an orbit apart in its family. */
public enum Kind implements Labelled {
    REGULAR,
    /** The Jacobi constant turns back. */
    FOLD,
    /** Another family of the same period passes through. */
    BRANCH
}
