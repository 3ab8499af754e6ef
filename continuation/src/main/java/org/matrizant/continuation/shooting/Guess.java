package org.matrizant.continuation.shooting;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Closure;

/**
 * A nearly periodic orbit.
 *
 * @param direction corrections are orthogonal to it; without one each is the shortest possible
 */
public record Guess(
        Closure closure,
        Layout layout,
        Point point,
        @Nullable Point direction,
        Quality quality) {
    /** How good a guess is taken to be. */
    public enum Quality {
        /** It closes as well as can be integrated. At a branch point Newton's step is all noise, so none is taken. */
        EXACT,

        /** If Newton's method does not converge at once, a shorter step is the cure. */
        PREDICTED,

        /** It is worth many damped steps. */
        LOOSE,

        /** Its period is rough too, so each arc ends at a section and not at a time. */
        ROUGH
    }

    public static Guess rough(Closure closure, Point point) {
        return new Guess(closure, Layout.PLAIN, point, null, Quality.ROUGH);
    }

    public Guess as(Quality other) {
        return new Guess(closure, layout, point, direction, other);
    }

    public Guess at(Point other) {
        return new Guess(closure, layout, other, direction, quality);
    }

    public Guess across(@Nullable Point other) {
        return new Guess(closure, layout, point, other, quality);
    }
}
