package org.matrizant.continuation.shooting;

import java.util.Optional;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/**
 * The local units of a family, in which one step length suits every system: the distance to the nearest body, the
 * speed (or the frame's at that distance), and the period.
 */
public record Metric(State state, double period) {
    public static Metric at(Model model, Point point) {
        State x = point.state();
        int n = x.dimension();
        Optional<Body> nearest = model.nearestBody(x);
        if (nearest.isEmpty()) {
            return new Metric(State.of(n, i -> Math.max(1, x.maxNorm())), point.period());
        }
        double length = nearest.get().distance(x);
        double speed = Math.max(length, State.of(n / 2, i -> x.get(n / 2 + i)).norm());
        return new Metric(State.of(n, i -> i < n / 2 ? length : speed), point.period());
    }

    public State scaled(State vector) {
        return State.of(vector.dimension(), i -> vector.get(i) / state.get(i));
    }

    public double dot(Point a, Point b) {
        return scaled(a.state()).dot(scaled(b.state())) + a.period() / period * (b.period() / period);
    }

    public double norm(Point vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public Point unit(Point vector) {
        return vector.times(1 / norm(vector));
    }

    /** The size of an orbit with this flow, in local units: the radius of a circle run at that rate in a period. */
    public double amplitude(State flow) {
        return scaled(flow).norm() * period / (2 * Math.PI);
    }
}
