package org.matrizant.continuation.internal.system;

import org.matrizant.continuation.internal.tolerance.StepTolerances;

/**
 * What a defining system asks of the next step.
 *
 * @param turn the angle by which the tangent should turn in it, in radians
 * @param factor the most that its length may be, against the last one's
 */
public record StepBound(double turn, double factor) {
    public static final StepBound NONE = new StepBound(StepTolerances.TURN, Double.POSITIVE_INFINITY);
}
