package org.matrizant.continuation.search.internal;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.continuation.internal.tolerance.SearchTolerances;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.BatchPropagator;
import org.matrizant.dynamics.propagation.Crossings;
import org.matrizant.dynamics.propagation.Event;
import org.matrizant.dynamics.propagation.Observer;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.propagation.PropagationException;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/** Orbits that leave the x-axis at right angles with one Jacobi constant, followed in the plane to their returns. */
final class Shots {
    /** An orbit is given up after this many steps for each crossing, as when it is caught in close passes. */
    private static final int STEPS = 250;

    /** An orbit at the x-axis. */
    record Return(double time, double x, double vx, double vy) {}

    private final Model model;
    private final double jacobi;
    private final Propagator single;
    private final BatchPropagator batch;

    private final double horizon;

    Shots(Model planar, double jacobi, int crossings, double horizon) {
        this.horizon = horizon;
        this.model = planar;
        this.jacobi = jacobi;
        Precision precision = new Precision(SearchTolerances.INTEGRATION, STEPS * crossings);
        single = new Propagator(planar, Variations.NONE, precision, Lanes.preferred(), Regularization.NONE);
        batch = new BatchPropagator(planar, Variations.NONE, precision, Lanes.preferred());
    }

    /** Not finite where the Jacobi constant allows no motion. */
    State start(double x, int sign) {
        return State.of(x, 0, 0, sign * Math.sqrt(model.jacobi(State.of(x, 0, 0, 0)) - jacobi));
    }

    /** The first returns of each start, as many as it has of those wanted. */
    List<List<Return>> returns(List<State> starts, int wanted) {
        List<List<Return>> all =
                starts.stream().<List<Return>>map(start -> new ArrayList<>()).toList();
        batch.follow(starts, horizon, i -> watcher(all.get(i), wanted));
        return all;
    }

    List<Return> returns(State start, int wanted) {
        List<Return> found = new ArrayList<>();
        try {
            single.follow(start, horizon, watcher(found, wanted));
            return found;
        } catch (PropagationException e) {
            return found;
        }
    }

    private static Observer watcher(List<Return> found, int wanted) {
        return new Crossings(Event.component(1), 1, (step, s, rising) -> {
            State state = step.stateAt(s);
            found.add(new Return(step.timeAt(s), state.get(0), state.get(2), state.get(3)));
            return found.size() < wanted;
        });
    }

    Effort with(Effort other) {
        return new Effort(
                other.integrations() + single.integrations() + batch.integrations(),
                other.taylorSteps() + single.steps() + batch.steps(),
                other.converged(),
                other.diverged(),
                other.rejectedSteps());
    }
}
