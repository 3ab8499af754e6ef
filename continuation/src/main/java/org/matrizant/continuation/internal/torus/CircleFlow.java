package org.matrizant.continuation.internal.torus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.BatchPropagator;
import org.matrizant.dynamics.propagation.Observer;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/** Flies all the nodes of circles at once, in the batched kernel. For one thread. */
final class CircleFlow {
    /** The points that are probed from one node to the next. */
    private static final int PROBES = 4;

    /** A node has met a singularity, or the work limit. */
    static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The greatest distance of φ(u(θ)) from u(θ + ρ), in one flight over the whole period. */
    record Errors(double atNodes, double anywhere) {}

    private final Centre centre;
    private final BatchPropagator states;
    private final BatchPropagator variations;

    CircleFlow(Centre centre) {
        this.centre = centre;
        states = new BatchPropagator(centre.model, Variations.NONE, Precision.FULL, Lanes.preferred());
        variations = new BatchPropagator(centre.model, Variations.MATRIZANT, Precision.FULL, Lanes.preferred());
    }

    List<State> after(List<State> starts, double time) {
        return states.statesAfter(starts, time).stream()
                .map(end -> end.orElseThrow(Lost::new))
                .toList();
    }

    List<Arc> arcs(List<State> starts, double time) {
        return variations.propagate(starts, time).stream()
                .map(arc -> arc.orElseThrow(Lost::new))
                .toList();
    }

    void follow(List<State> starts, double time, IntFunction<Observer> observerOf) {
        states.follow(starts, time, observerOf);
    }

    /** Of a circle that is invariant. */
    Mesh mesh(Circle circle) {
        List<List<State>> images = new ArrayList<>();
        for (List<State> nodes = circle.nodes(); images.size() < centre.segments - 1; images.add(nodes)) {
            nodes = after(nodes, circle.period() / centre.segments);
        }
        return new Mesh(circle, images);
    }

    Errors errors(Circle circle) {
        FourierSeries series = circle.series();
        int count = PROBES * circle.nodes().size();
        List<State> gaps = Circle.plus(
                after(series.around(count, 0), circle.period()), -1, series.around(count, circle.rotation()));
        double[] errors = gaps.stream()
                .mapToDouble(gap -> gap.minus(centre.winding).norm())
                .toArray();
        return new Errors(
                IntStream.range(0, circle.nodes().size())
                        .mapToDouble(j -> errors[PROBES * j])
                        .max()
                        .orElseThrow(),
                Arrays.stream(errors).max().orElseThrow());
    }

    long steps() {
        return states.steps() + variations.steps();
    }
}
