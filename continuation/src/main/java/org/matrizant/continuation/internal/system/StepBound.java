package org.matrizant.continuation.internal.system;

/**
 * What a defining system asks of the next step.
 *
 * @param turn the angle by which the tangent should turn in it, in radians
 * @param factor the most that its length may be, against the last one's
 */
public record StepBound(double turn, double factor) {
    /** In radians, the turn of the tangent that a step aims at. */
    static final double TURN = 0.05;

    public static final StepBound NONE = new StepBound(TURN, Double.POSITIVE_INFINITY);
}
