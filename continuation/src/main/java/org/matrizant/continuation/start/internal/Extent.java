package org.matrizant.continuation.start.internal;

import java.util.Arrays;
import org.matrizant.continuation.internal.arc.Leg;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Crossings;
import org.matrizant.dynamics.propagation.Event;

/**
 * An orbit as it is seen from a state near it.
 *
 * @param nearest its point that lies nearest to that state
 * @param size for each component, a change that is as large as the orbit itself
 * @param loops how often in a period it crosses, in one sense, the plane across the flow at that state
 */
record Extent(State nearest, State size, int loops) {
    /** The orbit's own start stands for the state unless another point is nearer by this factor. */
    private static final double NEARER = 4;

    private static final int SAMPLES = 4;
    private static final double OVERLAP = 1.002;

    static Extent of(Solver solver, Orbit orbit, State from) {
        Model model = solver.model();
        State units = Metric.units(model, from);
        double[] low = orbit.state().toArray();
        double[] high = orbit.state().toArray();
        State[] nearest = {orbit.state()};
        double[] least = {orbit.state().minus(from).over(units).norm() / NEARER};
        Event abreast = Event.plane(model.flow(from).over(units).over(units), from);
        int[] crossings = {0};
        for (Leg leg : Leg.of(model, orbit)) {
            Crossings passes = new Crossings(abreast, (step, s, rising) -> {
                crossings[0]++;
                State state = step.stateAt(s);
                double distance = state.minus(from).over(units).norm();
                if (distance < least[0]) {
                    least[0] = distance;
                    nearest[0] = state;
                }
                return true;
            });
            solver.stateOnly(Point.of(orbit), orbit.closure())
                    .follow(leg.start().state(), OVERLAP * leg.duration(), step -> {
                        for (int k = 1; k <= SAMPLES; k++) {
                            State state = step.stateAt(step.length() * k / SAMPLES);
                            for (int i = 0; i < low.length && state.isFinite(); i++) {
                                low[i] = Math.min(low[i], state.get(i));
                                high[i] = Math.max(high[i], state.get(i));
                            }
                        }
                        return passes.observe(step);
                    });
        }
        return new Extent(
                nearest[0],
                size(model, State.of(high).minus(State.of(low)).times(0.5), units),
                Math.max(1, (crossings[0] - 1) / 2));
    }

    /** Positions share one size and velocities another. Beside a body, the distance from it is the most that counts. */
    private static State size(Model model, State radii, State units) {
        int n = radii.dimension();
        if (model.dynamics().frame().isEmpty()) {
            return State.of(n, i -> Math.max(radii.get(i), MatchTolerances.LEAST_RANGE * radii.maxNorm()));
        }
        double length = State.of(Arrays.copyOfRange(radii.toArray(), 0, n / 2)).norm();
        double speed = State.of(Arrays.copyOfRange(radii.toArray(), n / 2, n)).norm();
        return State.of(n, i -> Math.min(i < n / 2 ? length : speed, units.get(i)));
    }
}
