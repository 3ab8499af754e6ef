package org.matrizant.dynamics.taylor;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;

/** Expressions compiled for evaluation at a point. Safe to share between threads. */
public final class Formulas {
    private final ValueSlots slots;
    private final int[] results;
    private final Routines routines;

    public Formulas(List<Expression> expressions, List<String> variables, List<String> parameters) {
        SeriesGraph graph = new SeriesGraph(variables, parameters, List.of());
        int[] places = expressions.stream().mapToInt(graph::lower).toArray();
        slots = new ValueSlots(variables.size(), parameters.size(), graph.size());
        results = Arrays.stream(places)
                .map(place -> WorkArray.index(slots.value(place), 1))
                .toArray();
        Assembly assembly = new Assembly(Lanes.SCALAR, 1);
        Assembly.Subroutine values = ValueWriter.write(assembly, graph, slots);
        assembly.implement("evaluate", code -> values.call(code, code.argument()));
        routines = assembly.load();
    }

    /** The value of each expression, in their order. */
    public State at(State point, List<Double> parameters) {
        double[] values = new double[results.length];
        evaluator(parameters).accept(point.toArray(), values);
        return State.of(values);
    }

    /** A function from a point to the values, for one thread, that allocates nothing. */
    public BiConsumer<double[], double[]> evaluator(List<Double> parameters) {
        double[] work = WorkArray.of(slots.size(), 1);
        for (int i = 0; i < slots.parameters(); i++) {
            work[WorkArray.index(slots.parameter(i), 1)] = parameters.get(i);
        }
        return (point, values) -> {
            System.arraycopy(point, 0, work, WorkArray.index(slots.state(0), 1), slots.dimension());
            routines.evaluate(work, 0);
            for (int i = 0; i < results.length; i++) {
                values[i] = work[results[i]];
            }
        };
    }
}
