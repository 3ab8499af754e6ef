package org.matrizant.dynamics.taylor;

/**
 * The doubles that generated code works on. Java 17 cannot align one array, but with
 * {@code -XX:ObjectAlignmentInBytes=64} it aligns all, and then no vector lies across two cache lines.
 */
final class WorkArray {
    /** Fills up the line that begins with the array's header of 16 bytes. */
    private static final int LEAD = 6;

    private WorkArray() {}

    /** Room for slots of {@code orbits} doubles each. */
    static double[] of(int slots, int orbits) {
        return new double[index(slots, orbits)];
    }

    static int index(int slot, int orbits) {
        return LEAD + slot * orbits;
    }
}
