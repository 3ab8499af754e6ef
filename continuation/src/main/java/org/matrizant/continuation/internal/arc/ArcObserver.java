package org.matrizant.continuation.internal.arc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.ClosestApproach;
import org.matrizant.dynamics.propagation.Observer;
import org.matrizant.dynamics.propagation.Step;

/** What is seen along an orbit while its arc is integrated. */
public final class ArcObserver implements Observer {
    private final List<ClosestApproach> approaches = new ArrayList<>();
    private final State origin;
    private final State units;
    private double[] first;
    private double[] last;
    private double time;
    private double rootFlow;
    private double extent;

    public ArcObserver(Model model, State origin, State units) {
        for (Body body : model.bodies()) {
            approaches.add(new ClosestApproach(body));
        }
        this.origin = origin;
        this.units = units;
        first = origin.toArray();
        last = origin.toArray();
    }

    /** Readies for a leg. */
    public ArcObserver from(State node) {
        last = node.toArray();
        return this;
    }

    @Override
    public boolean observe(Step step) {
        double[] spare = first;
        first = last;
        last = spare;
        step.stateAt(step.length(), last);
        for (int i = 0; i < approaches.size(); i++) {
            approaches.get(i).observe(step, first, last);
        }
        double duration = Math.abs(step.timeAt(step.length()) - step.start());
        time += duration;
        rootFlow += duration * Math.sqrt(step.flowNorm());
        for (int i = 0; i < last.length && extent < 1; i++) {
            extent = Math.max(extent, Math.abs(last[i] - origin.get(i)) / units.get(i));
        }
        return true;
    }

    /** The usual size of the vector field. The mean of its root stays finite through a collision. */
    public double typicalFlow() {
        return rootFlow / time * (rootFlow / time);
    }

    public double extent() {
        return extent < 1 ? extent : 1;
    }

    public List<ClosestApproach> approaches() {
        return approaches;
    }

    /** The least from each body. */
    public List<Double> distances() {
        return ofEach(ClosestApproach::distance);
    }

    /** As {@link Station#spins()}. */
    public List<State> spins() {
        return ofEach(ClosestApproach::angularMomentum);
    }

    private <T> List<T> ofEach(Function<ClosestApproach, T> reading) {
        List<T> readings = new ArrayList<>();
        for (ClosestApproach approach : approaches) {
            readings.add(reading.apply(approach));
        }
        return List.copyOf(readings);
    }
}
