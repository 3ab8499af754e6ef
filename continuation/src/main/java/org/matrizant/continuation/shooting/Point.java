package org.matrizant.continuation.shooting;

import org.matrizant.dynamics.State;

/** A place in the space in which a family is a curve, or a direction there: an initial state and a period. */
public record Point(State state, double period) {
    public Point plus(double factor, Point other) {
        return new Point(state.plus(factor, other.state), period + factor * other.period);
    }

    public Point minus(Point other) {
        return plus(-1, other);
    }

    public Point times(double factor) {
        return new Point(state.times(factor), period * factor);
    }
}
