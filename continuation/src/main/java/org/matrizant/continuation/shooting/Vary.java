package org.matrizant.continuation.shooting;

import org.matrizant.continuation.orbit.Labelled;

/**
 * Continuation in a parameter (Ortega, after Siegel and Moser).
 *
 * @param to the value at which the family ends
 */
public record Vary(String parameter, double to, Hold hold) {
    /** What keeps the value that it has on the first orbit. */
    public enum Hold implements Labelled {
        /** For a system with no integral, whose orbits are isolated. */
        NOTHING,
        PERIOD,
        JACOBI
    }
}
