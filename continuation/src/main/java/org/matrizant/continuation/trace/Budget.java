package org.matrizant.continuation.trace;

/** How much one segment may do. It ends with the step that uses up either number. */
public record Budget(int orbits, long taylorSteps) {
    public static final Budget UNLIMITED = new Budget(Integer.MAX_VALUE, Long.MAX_VALUE);
}
