package org.matrizant.continuation.manifold;

import org.jspecify.annotations.Nullable;

/**
 * Where a trajectory ends: at whichever of these comes first.
 *
 * @param time how long it is flown at most, either way; NaN for as long as the manifold needs to leave its orbit
 * @param section an equation in the variables and parameters, perhaps with inequalities: {@code y = 0, x < 0}
 * @param crossings the number of the cut of that section which ends it
 * @param surface whether a body ends it, where its radius is known
 */
public record Stop(double time, @Nullable String section, int crossings, boolean surface) {
    /** At a surface, or once the manifold has left its orbit. */
    public static final Stop DEFAULT = new Stop(Double.NaN, null, 1, true);

    public Stop {
        if (time <= 0 || Double.isInfinite(time) || crossings < 1) {
            throw new IllegalArgumentException("the time and the number of crossings must be finite and above 0");
        }
    }

    public Stop after(double duration) {
        return new Stop(duration, section, crossings, surface);
    }

    /** At a section's cut with this number, from 1. */
    public Stop at(String equation, int crossing) {
        return new Stop(time, equation, crossing, surface);
    }

    /** With the bodies as points. */
    public Stop throughBodies() {
        return new Stop(time, section, crossings, false);
    }
}
