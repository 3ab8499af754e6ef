package org.matrizant.dynamics.taylor;

import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.dynamics.expression.Elementary;

/** Generates order 0: the value of every node. */
final class ValueWriter {
    private static final int OPERANDS_PER_METHOD = 120;

    private final SeriesGraph graph;
    private final ValueSlots slots;
    private final Code code;

    private ValueWriter(SeriesGraph graph, ValueSlots slots, Code code) {
        this.graph = graph;
        this.slots = slots;
        this.code = code;
    }

    static Assembly.Subroutine write(Assembly assembly, SeriesGraph graph, ValueSlots slots) {
        List<List<Integer>> runs = Assembly.runs(
                IntStream.range(0, graph.size()).boxed().toList(),
                place -> 1 + graph.node(place).operands().size(),
                OPERANDS_PER_METHOD);
        return assembly.sequence("values", runs.size(), i -> code -> {
            ValueWriter writer = new ValueWriter(graph, slots, code);
            runs.get(i).forEach(writer::write);
        });
    }

    /** Pushes the value of a node that has been computed. */
    static void push(Code code, SeriesGraph graph, ValueSlots slots, int place) {
        if (graph.node(place) instanceof Node.Literal literal) {
            code.number(literal.value());
        } else {
            code.load(Code.ABSOLUTE, slots.value(place));
        }
    }

    private void push(int place) {
        push(code, graph, slots, place);
    }

    private void write(int place) {
        if (graph.node(place) instanceof Node.Quotient quotient) {
            code.store(Code.ABSOLUTE, slots.reciprocal(place), () -> {
                code.number(1);
                push(quotient.denominator());
                code.divide();
            });
        }
        code.store(Code.ABSOLUTE, slots.value(place), () -> compute(place));
    }

    private void compute(int place) {
        Node node = graph.node(place);
        if (node instanceof Node.Literal literal) {
            code.number(literal.value());
        } else if (node instanceof Node.Parameter parameter) {
            code.load(Code.ABSOLUTE, slots.parameter(parameter.index()));
        } else if (node instanceof Node.Variable variable) {
            code.load(Code.ABSOLUTE, slots.state(variable.index()));
        } else if (node instanceof Node.Linear linear) {
            linear(linear);
        } else if (node instanceof Node.Product product) {
            push(product.left());
            push(product.right());
            code.multiply();
        } else if (node instanceof Node.Quotient quotient) {
            push(quotient.numerator());
            code.load(Code.ABSOLUTE, slots.reciprocal(place));
            code.multiply();
        } else if (node instanceof Node.Power power) {
            push(power.argument());
            code.number(power.factor());
            code.invoke(Elementary.class, "power", 2);
        } else if (node instanceof Node.Call call) {
            code.elementary(call.function(), () -> push(call.argument()));
        }
    }

    private void linear(Node.Linear linear) {
        List<Node.Summand> summands = linear.summands();
        if (summands.stream().allMatch(s -> !graph.varies(s.series()) || isVariable(s))) {
            compensated(summands);
            return;
        }
        for (Node.Summand summand : summands) {
            push(summand.factor());
            push(summand.series());
        }
        code.multiply();
        for (int i = 1; i < summands.size(); i++) {
            code.fma();
        }
    }

    /**
     * Sums an offset such as x − 1 + μ as if in twice the precision, with what rounding left out of x. The distance
     * from a body then keeps its relative accuracy however close the orbit passes.
     */
    private void compensated(List<Node.Summand> summands) {
        code.number(0);
        int sum = code.keep();
        code.number(0);
        for (Node.Summand summand : summands) {
            push(summand.factor());
            push(summand.series());
            code.multiply();
            int term = code.keep();
            code.get(sum);
            code.get(term);
            code.get(sum);
            code.get(term);
            code.add();
            code.set(sum);
            code.get(sum);
            code.invoke(Rounding.class, "error", 3);
            code.add();
            if (isVariable(summand)) {
                push(summand.factor());
                code.load(Code.ABSOLUTE, slots.remainder(summand.series()));
                code.multiply();
                code.add();
            }
        }
        code.get(sum);
        code.add();
    }

    private boolean isVariable(Node.Summand summand) {
        return graph.node(summand.series()) instanceof Node.Variable;
    }
}
