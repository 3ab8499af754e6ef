package org.matrizant.continuation.shooting;

import java.util.List;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.State;

/**
 * A vector of unknowns: a place in the space in which a family is a curve, or a direction there.
 *
 * @param state where the orbit starts
 * @param parameter the value of the one that is varied, or zero
 * @param nodes where the further legs of multiple shooting start
 * @param second the other parameter of a curve of bifurcations, or zero
 */
public record Point(State state, double period, double parameter, List<State> nodes, double second) {
    public Point {
        nodes = List.copyOf(nodes);
    }

    public Point(State state, double period, double parameter, List<State> nodes) {
        this(state, period, parameter, nodes, 0);
    }

    public Point(State state, double period) {
        this(state, period, 0, List.of());
    }

    /** An equilibrium has the period 1 here, which only fills the place. */
    public static Point of(Orbit orbit) {
        return new Point(
                orbit.state(),
                orbit.isSteady() ? 1 : orbit.period(),
                Double.isNaN(orbit.parameter()) ? 0 : orbit.parameter(),
                List.of(),
                orbit.second());
    }

    public Point plus(double factor, Point other) {
        State[] sums = new State[nodes.size()];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = nodes.get(i).plus(factor, other.nodes.get(i));
        }
        return new Point(
                state.plus(factor, other.state),
                period + factor * other.period,
                parameter + factor * other.parameter,
                List.of(sums),
                second + factor * other.second);
    }

    public Point minus(Point other) {
        return plus(-1, other);
    }

    public Point times(double factor) {
        State[] products = new State[nodes.size()];
        for (int i = 0; i < products.length; i++) {
            products[i] = nodes.get(i).times(factor);
        }
        return new Point(state.times(factor), period * factor, parameter * factor, List.of(products), second * factor);
    }

    public Point withState(State other) {
        return new Point(other, period, parameter, nodes, second);
    }

    public Point withPeriod(double other) {
        return new Point(state, other, parameter, nodes, second);
    }

    public Point withParameter(double other) {
        return new Point(state, period, other, nodes, second);
    }

    public Point withSecond(double other) {
        return new Point(state, period, parameter, nodes, other);
    }

    /** The same period and parameters on another mesh. */
    public Point withNodes(State start, List<State> further) {
        return new Point(start, period, parameter, further, second);
    }

    /** The start of leg i. */
    public State node(int i) {
        return i == 0 ? state : nodes.get(i - 1);
    }
}
