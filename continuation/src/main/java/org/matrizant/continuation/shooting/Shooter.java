package org.matrizant.continuation.shooting;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.Event;
import org.matrizant.dynamics.propagation.Propagator;

/**
 * Integrates the arc that a {@link Closure} needs. The arc ends on a plane across the flow, not at a fixed time:
 * near a body, a small error in time is a large and far from linear error in the state.
 */
final class Shooter {
    /** The fraction of an arc's time by which its end may slide. */
    private static final double WINDOW = 0.25;

    private final Model model;
    private final Propagator propagator;

    Shooter(Model model, Propagator propagator) {
        this.model = model;
        this.propagator = propagator;
    }

    /** The arc from {@code point}, which is expected to end near {@code end}. */
    Arc shoot(Closure closure, Point point, @Nullable State end) {
        double time = point.period() / closure.parts();
        return propagator.propagateToEvent(point.state(), section(closure, point, end), time, WINDOW * time);
    }

    private Event section(Closure closure, Point point, @Nullable State end) {
        int n = model.dimension();
        if (closure instanceof Closure.Reversible reversible) {
            Reflection reversor = reversible.end();
            State normal = end == null
                    ? State.axis(
                            n,
                            Integer.numberOfTrailingZeros(
                                    reversor.mask() & ~closure.plane().mask()))
                    : reversor.flippedPart(normal(reversor.fixedPart(end), point));
            return Event.plane(normal, State.zero(n));
        }
        State target = ((Closure.Cyclic) closure).twist().apply(point.state());
        return Event.plane(normal(target, point), target);
    }

    /** The normal of the plane that is orthogonal to the flow in local units. */
    private State normal(State at, Point point) {
        Metric metric = Metric.at(model, new Point(at, point.period()));
        return metric.scaled(metric.scaled(model.flow(at)));
    }
}
