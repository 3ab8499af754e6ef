package org.matrizant.continuation.event;

import java.util.function.ToDoubleFunction;

/**
 * A function along a family whose zeros are special points.
 *
 * @param noise what rounding may have done to a value
 */
record TestFunction<T>(ToDoubleFunction<T> value, ToDoubleFunction<T> noise) {
    double at(T point) {
        return value.applyAsDouble(point);
    }

    boolean isClear(T point) {
        return Math.abs(at(point)) > noise.applyAsDouble(point);
    }

    /** A zero that lies exactly on a point belongs to the interval that ends there. */
    boolean crosses(T before, T after) {
        double a = at(before);
        double b = at(after);
        return (a < 0 && b >= 0) || (a > 0 && b <= 0);
    }

    /** The same, unless both values are noise. */
    boolean changesSign(T before, T after) {
        return crosses(before, after) && (isClear(before) || isClear(after));
    }
}
