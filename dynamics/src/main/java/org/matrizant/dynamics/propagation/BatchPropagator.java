package org.matrizant.dynamics.propagation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.taylor.Batch;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/**
 * Integrates many orbits of one model at once, in Cartesian coordinates. A lane whose orbit has ended takes up the
 * next. Each orbit has the bits that a {@link Propagator} gives it. For one thread.
 */
public final class BatchPropagator {
    private final Model model;
    private final Precision precision;
    private final Batch batch;
    private final CartesianStep[] lanes;
    private long steps;
    private long integrations;

    public BatchPropagator(Model model, Variations variations, Precision precision, Lanes kind) {
        this.model = model;
        this.precision = precision;
        batch = Kernel.batched(model.equations(), variations, kind).batch(precision.order(), model.parameters());
        lanes = batch.lanes().stream()
                .map(series -> new CartesianStep(model, series, variations))
                .toArray(CartesianStep[]::new);
    }

    /** The arc of each start after {@code time}; none for one that meets a singularity or the work limit. */
    public List<Optional<Arc>> propagate(List<State> starts, double time) {
        List<Optional<Arc>> arcs = new ArrayList<>(Collections.nCopies(starts.size(), Optional.empty()));
        run(
                starts,
                i -> model,
                time,
                i -> step -> true,
                (step, i) -> arcs.set(i, Optional.of(step.arcAt(step.length()))));
        return arcs;
    }

    /** The same with the state alone, which needs no variations. */
    public List<Optional<State>> statesAfter(List<State> starts, double time) {
        List<Optional<State>> ends = new ArrayList<>(Collections.nCopies(starts.size(), Optional.empty()));
        run(
                starts,
                i -> model,
                time,
                i -> step -> true,
                (step, i) -> ends.set(i, Optional.of(step.stateAt(step.length()))));
        return ends;
    }

    /** Shows each step of each orbit to its observer. An orbit that cannot be followed further just ends. */
    public void follow(List<State> starts, double time, IntFunction<Observer> observerOf) {
        run(starts, i -> model, time, observerOf, (step, i) -> {});
    }

    /** The same in a forced model, where each orbit starts at a time of its own. A step's time counts from there. */
    public void follow(List<State> starts, IntToDoubleFunction epochOf, double time, IntFunction<Observer> observerOf) {
        run(starts, i -> model.at(epochOf.applyAsDouble(i)), time, observerOf, (step, i) -> {});
    }

    private void run(
            List<State> starts,
            IntFunction<Model> modelOf,
            double time,
            IntFunction<Observer> observerOf,
            ObjIntConsumer<Step> arrived) {
        @Nullable Observer[] observers = new Observer[lanes.length];
        int[] orbits = new int[lanes.length];
        int[] counts = new int[lanes.length];
        double[] lengths = new double[lanes.length];
        boolean[] last = new boolean[lanes.length];
        for (int next = 0, busy = 0; next < starts.size() || busy > 0; ) {
            for (int i = 0; i < lanes.length && next < starts.size(); i++) {
                if (observers[i] == null) {
                    lanes[i].use(modelOf.apply(next));
                    lanes[i].begin(0, starts.get(next), null);
                    observers[i] = observerOf.apply(next);
                    orbits[i] = next++;
                    counts[i] = 0;
                    integrations++;
                    busy++;
                }
            }
            batch.expand();
            for (int i = 0; i < lanes.length; i++) {
                lengths[i] = 0;
                try {
                    if (observers[i] != null) {
                        steps++;
                        last[i] = lanes[i].measure(time, precision.tolerance());
                        lengths[i] = lanes[i].length();
                    }
                } catch (PropagationException e) {
                    observers[i] = null;
                    busy--;
                }
            }
            batch.sumStates(lengths);
            for (int i = 0; i < lanes.length; i++) {
                Observer observer = observers[i];
                if (observer != null
                        && !(take(lanes[i], last[i], observer, orbits[i], arrived)
                                && ++counts[i] < precision.maxSteps())) {
                    observers[i] = null;
                    lengths[i] = 0;
                    busy--;
                }
            }
            batch.advanceVariations(lengths);
        }
    }

    /** Takes a lane's step but for its variations, and returns whether the orbit goes on. */
    private static boolean take(
            CartesianStep lane, boolean last, Observer observer, int orbit, ObjIntConsumer<Step> arrived) {
        try {
            if (!observer.observe(lane) || last) {
                arrived.accept(lane, orbit);
                return false;
            }
        } catch (PropagationException e) {
            return false;
        }
        lane.advanceState();
        return true;
    }

    public long steps() {
        return steps;
    }

    public long integrations() {
        return integrations;
    }
}
