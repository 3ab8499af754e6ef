package org.matrizant.continuation.shooting;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.dynamics.State;

/**
 * A nearly periodic orbit.
 *
 * @param direction corrections are orthogonal to it; without one the guess is rough, and each is the shortest possible
 * @param end about where the arc should end, if that is known
 */
public record Guess(
        Closure closure,
        Point point,
        @Nullable Point direction,
        @Nullable State end) {
    public static Guess rough(Closure closure, Point point) {
        return new Guess(closure, point, null, null);
    }
}
