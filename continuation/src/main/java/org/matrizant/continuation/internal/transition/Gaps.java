package org.matrizant.continuation.internal.transition;

/**
 * What is left between the legs of a trajectory.
 *
 * @param position the widest gap, in km
 * @param velocity the widest in km/s
 * @param time of the widest in position
 * @param open how many are wider than is allowed
 */
public record Gaps(double position, double velocity, double time, int open) {
    Gaps with(double miss, double kick, double at, boolean isOpen) {
        return new Gaps(
                Math.max(position, miss),
                Math.max(velocity, kick),
                miss > position ? at : time,
                open + (isOpen ? 1 : 0));
    }
}
