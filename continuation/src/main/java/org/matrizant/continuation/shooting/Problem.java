package org.matrizant.continuation.shooting;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.arc.LocalUnits;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.model.Model;

/**
 * The equations of which a family is the solution curve.
 *
 * @param base the model of the first orbit
 * @param highestMultiple q-fold branch points are looked for up to this q
 * @param held the value of what {@code vary} holds
 */
public record Problem(
        Model base,
        Coordinates coordinates,
        int highestMultiple,
        @Nullable Vary vary,
        double held) {
    public static final int DEFAULT_MULTIPLE = 4;

    public static Problem of(Model model) {
        return new Problem(model, Coordinates.AUTO, DEFAULT_MULTIPLE, null, 0);
    }

    /** With a parameter set free, and with this period or this Jacobi constant held. */
    public Problem varying(Vary how, double period, double jacobi) {
        return new Problem(base, coordinates, highestMultiple, how, how.hold() == Vary.Hold.PERIOD ? period : jacobi);
    }

    public Vary.Hold hold() {
        return vary == null ? Vary.Hold.NOTHING : vary.hold();
    }

    public Model modelAt(Point point) {
        return vary == null ? base : base.with(vary.parameter(), point.parameter());
    }

    public Metric metric(Point point) {
        return metric(Layout.PLAIN, point);
    }

    public Metric metric(Station station) {
        return metric(station.layout(), station.point());
    }

    /** The local units about a point that is laid out in this way. */
    public Metric metric(Layout layout, Point point) {
        double first = vary == null ? 0 : base.parameter(vary.parameter());
        // A family that turns back may go much further than it was sent.
        double span = vary == null ? 1 : Math.max(Math.abs(vary.to() - first), Math.abs(point.parameter() - first));
        return new Metric(
                LocalUnits.at(layout, modelAt(point), point.state()),
                point.period(),
                span > 0 ? span : 1,
                LocalUnits.areOwn(layout) && !point.nodes().isEmpty()
                        ? 1.0 / point.nodes().size()
                        : 0);
    }

    /** The quantity that turns back at a fold. */
    public double level(Orbit orbit) {
        return vary == null ? orbit.jacobi() : orbit.parameter();
    }
}
