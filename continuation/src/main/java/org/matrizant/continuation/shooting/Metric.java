package org.matrizant.continuation.shooting;

import java.util.Arrays;
import java.util.Optional;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/**
 * The local units of a family, in which one step length suits every system: the distance to the nearest body, the speed
 * (or the frame's at that distance), the period, and the span of the parameter that is varied.
 *
 * @param nodeWeight that of each further node of multiple shooting, beside the start's 1. It is above zero for a cycle,
 *     whose start may hardly move while the rest of it changes
 * @param second the unit of {@link Point#second()}
 */
public record Metric(State state, double period, double parameter, double nodeWeight, double second) {
    public Metric(State state, double period, double parameter, double nodeWeight) {
        this(state, period, parameter, nodeWeight, 1);
    }

    public Metric(State state, double period, double parameter) {
        this(state, period, parameter, 0);
    }

    /** The unit of each component at a state. */
    public static State units(Model model, State x) {
        int n = x.dimension();
        Optional<Body> nearest = model.nearestBody(x);
        if (nearest.isEmpty()) {
            double size = model.size(x);
            return State.of(n, i -> size);
        }
        double length = nearest.get().distance(x);
        double square = 0;
        for (int i = n / 2; i < n; i++) {
            square += x.get(i) * x.get(i);
        }
        double speed = Math.max(length, Math.sqrt(square));
        double[] units = new double[n];
        Arrays.fill(units, 0, n / 2, length);
        Arrays.fill(units, n / 2, n, speed);
        return State.of(units);
    }

    public State scaled(State vector) {
        return vector.over(state);
    }

    public double dot(Point a, Point b) {
        double sum = a.period() * b.period() / (period * period)
                + a.parameter() * b.parameter() / (parameter * parameter)
                + a.second() * b.second() / (second * second);
        for (int i = 0; i < state.dimension(); i++) {
            sum += a.state().get(i) * b.state().get(i) / (state.get(i) * state.get(i));
        }
        for (int node = 0; nodeWeight > 0 && node < a.nodes().size(); node++) {
            sum += nodeWeight * scaled(a.nodes().get(node)).dot(scaled(b.nodes().get(node)));
        }
        return sum;
    }

    public double norm(Point vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** The vector with unit length, unless it has none. */
    public Point unit(Point vector) {
        double norm = norm(vector);
        return norm == 0 ? vector : vector.times(1 / norm);
    }

    /** The size of an orbit with this flow, in local units: the radius of a circle run at that rate in a period. */
    public double amplitude(State flow) {
        return scaled(flow).norm() * period / (2 * Math.PI);
    }
}
