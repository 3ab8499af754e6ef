package org.matrizant.continuation.internal.torus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Crossings;
import org.matrizant.dynamics.propagation.Event;
import org.matrizant.dynamics.propagation.Observer;

/** The least and the greatest of each position and of each body's distance over a torus, to about five digits. */
final class Reach {
    private static final int LEAST_TRAJECTORIES = 64;

    /** In periods, so that an extreme at the circle itself lies within some flight. */
    private static final double FLIGHT = 1.25;

    private record Measure(ToDoubleFunction<State> value, Event rate) {}

    private Reach() {}

    /** The variables that are lengths; all where the equations have no such form. */
    static int positions(Model model) {
        return model.dynamics().frame().isPresent() ? model.dimension() / 2 : model.dimension();
    }

    /** The ranges of the positions, and then those of the distances. */
    static List<Range> of(Model model, CircleFlow flow, Circle circle) {
        List<Measure> measures = new ArrayList<>();
        int positions = positions(model);
        IntStream.range(0, positions)
                .forEach(i -> measures.add(new Measure(
                        state -> state.get(i),
                        positions < model.dimension()
                                ? Event.component(positions + i)
                                : state -> model.flow(State.of(state)).get(i))));
        model.bodies().forEach(body -> measures.add(new Measure(body::distance, Event.apsis(body))));
        List<State> starts = circle.series()
                .around(Math.max(LEAST_TRAJECTORIES, 2 * circle.nodes().size()), 0);
        double[][] highs = new double[measures.size()][starts.size()];
        double[][] negatedLows = new double[measures.size()][starts.size()];
        flow.follow(starts, FLIGHT * circle.period(), j -> {
            List<Observer> turns = new ArrayList<>();
            for (int i = 0; i < measures.size(); i++) {
                Measure measure = measures.get(i);
                double[] high = highs[i];
                double[] low = negatedLows[i];
                high[j] = measure.value().applyAsDouble(starts.get(j));
                low[j] = -high[j];
                turns.add(new Crossings(measure.rate(), (step, s, rising) -> {
                    double value = measure.value().applyAsDouble(step.stateAt(s));
                    high[j] = Math.max(high[j], value);
                    low[j] = Math.max(low[j], -value);
                    return true;
                }));
            }
            return step -> {
                turns.forEach(one -> one.observe(step));
                return true;
            };
        });
        return IntStream.range(0, measures.size())
                .mapToObj(i -> new Range(0 - peak(negatedLows[i]), peak(highs[i])))
                .toList();
    }

    /** Of the parabola through the greatest of some values round a circle and its two neighbours. */
    static double peak(double[] values) {
        int best = 0;
        for (int j = 1; j < values.length; j++) {
            best = values[j] > values[best] ? j : best;
        }
        double before = values[best] - values[(best + values.length - 1) % values.length];
        double after = values[best] - values[(best + 1) % values.length];
        return before + after > 0
                ? values[best] + (before - after) * (before - after) / (8 * (before + after))
                : values[best];
    }
}
