package org.matrizant.dynamics.taylor;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;

/** Expressions made ready for evaluation at a point. Like a {@link Kernel} they are interpreted at first. Safe to share between threads. */
public final class Formulas {
    /** Interpreting so many evaluations costs about what generating a class and warming it does. */
    private static final int PATIENCE = 100_000;

    private final SeriesGraph graph;
    private final ValueSlots slots;
    private final int[] results;
    private final ValueTable table;
    private volatile @Nullable Routines compiled;

    /** Threads may lose each other's counts, which only puts off the compiling. */
    private int interpreted;

    public Formulas(List<Expression> expressions, List<String> variables, List<String> parameters) {
        graph = new SeriesGraph(variables, parameters, List.of());
        int[] places = expressions.stream().mapToInt(graph::lower).toArray();
        slots = new ValueSlots(variables.size(), parameters.size(), graph.size());
        results = Arrays.stream(places)
                .map(place -> WorkArray.index(slots.value(place), 1))
                .toArray();
        table = new ValueTable(graph, slots);
    }

    synchronized void compile() {
        if (compiled == null) {
            Assembly assembly = new Assembly(Lanes.SCALAR, 1);
            Assembly.Subroutine values = ValueWriter.write(assembly, graph, slots);
            assembly.implement("evaluate", code -> values.call(code, code.argument()));
            compiled = assembly.load();
        }
    }

    /** The value of each expression, in their order. */
    public State at(State point, List<Double> parameters) {
        double[] work = room(parameters);
        for (int i = 0; i < slots.dimension(); i++) {
            work[WorkArray.index(slots.state(i), 1)] = point.get(i);
        }
        double[] values = new double[results.length];
        evaluate(work, values);
        return State.of(values);
    }

    /** A function from a point to the values, for one thread, that allocates nothing. */
    public BiConsumer<double[], double[]> evaluator(List<Double> parameters) {
        double[] work = room(parameters);
        return (point, values) -> {
            System.arraycopy(point, 0, work, WorkArray.index(slots.state(0), 1), slots.dimension());
            evaluate(work, values);
        };
    }

    private double[] room(List<Double> parameters) {
        double[] work = WorkArray.of(slots.size(), 1);
        for (int i = 0; i < slots.parameters(); i++) {
            work[WorkArray.index(slots.parameter(i), 1)] = parameters.get(i);
        }
        return work;
    }

    private void evaluate(double[] work, double[] values) {
        Routines routines = compiled;
        if (routines != null) {
            routines.evaluate(work, 0);
        } else {
            table.evaluate(work);
            if (++interpreted > PATIENCE) {
                compile();
            }
        }
        for (int i = 0; i < results.length; i++) {
            values[i] = work[results[i]];
        }
    }
}
