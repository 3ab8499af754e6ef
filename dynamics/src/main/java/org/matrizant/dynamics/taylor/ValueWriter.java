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
                assembly.room(OPERANDS_PER_METHOD));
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
        if (graph.node(place) instanceof Node.Call call) {
            code.apply(slots.value(place), call.function());
        } else if (graph.node(place) instanceof Node.Entire entire) {
            code.differentiate(slots.value(place), entire.function(), entire.order());
        } else if (graph.node(place) instanceof Node.Power power && halves(power) < 0) {
            code.raise(slots.value(place), power.factor());
        }
    }

    /** Twice the exponent's size, where {@link Elementary#power} takes a root and products; else −1. */
    private static int halves(Node.Power power) {
        double twice = 2 * Math.abs(power.factor());
        return twice == Math.rint(twice) && twice <= 16 ? (int) twice : -1;
    }

    private void power(Node.Power power) {
        if (power.factor() < 0) {
            code.number(1);
        }
        if (halves(power) % 2 == 1) {
            push(power.argument());
            code.root();
        } else {
            code.number(1);
        }
        for (int i = 0; i < halves(power) / 2; i++) {
            push(power.argument());
            code.multiply();
        }
        if (power.factor() < 0) {
            code.divide();
        }
    }

    private void compute(int place) {
        Node node = graph.node(place);
        if (node instanceof Node.Literal literal) {
            code.number(literal.value());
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
        } else if (node instanceof Node.Power power && halves(power) >= 0) {
            power(power);
        } else if (node instanceof Node.Composite composite) {
            push(composite.argument());
        } else {
            code.load(Code.ABSOLUTE, slots.source(node));
        }
    }

    private void linear(Node.Linear linear) {
        List<Node.Summand> summands = linear.summands();
        if (graph.isOffset(linear)) {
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
            twoSum(sum, code.keep());
            code.add();
            if (graph.isVariable(summand.series())) {
                push(summand.factor());
                code.load(Code.ABSOLUTE, slots.remainder(summand.series()));
                code.multiply();
                code.add();
            }
        }
        code.get(sum);
        code.add();
    }

    /** Adds a term to a sum, and pushes the {@link Rounding#error}. */
    private void twoSum(int sum, int term) {
        code.get(sum);
        int before = code.keep();
        code.get(sum);
        code.get(term);
        code.add();
        code.set(sum);
        int part = difference(sum, before);
        code.get(difference(before, difference(sum, part)));
        code.get(difference(term, part));
        code.add();
    }

    private int difference(int a, int b) {
        code.get(a);
        code.get(b);
        code.subtract();
        return code.keep();
    }
}
