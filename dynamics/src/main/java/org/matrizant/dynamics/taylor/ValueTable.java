package org.matrizant.dynamics.taylor;

import java.util.List;
import org.matrizant.dynamics.expression.Elementary;

/** Order 0 read off a table, with the operations of {@link ValueWriter} in their order. Safe to share between threads. */
final class ValueTable {
    private static final int LITERAL = 0;
    private static final int COPY = 1;
    private static final int SUM = 2;
    private static final int OFFSET = 3;
    private static final int PRODUCT = 4;
    private static final int QUOTIENT = 5;
    private static final int FUNCTION = 6;

    private final Node[] nodes;
    private final int[] operations;

    /** For each node, the places in the array of what it reads. */
    private final int[][] operands;

    private final int values;
    private final int reciprocals;
    private final int remainders;
    private final int dimension;

    ValueTable(SeriesGraph graph, ValueSlots slots) {
        values = WorkArray.index(slots.value(0), 1);
        reciprocals = WorkArray.index(slots.reciprocal(0), 1);
        remainders = WorkArray.index(slots.remainder(0), 1);
        dimension = slots.dimension();
        nodes = new Node[graph.size()];
        operations = new int[nodes.length];
        operands = new int[nodes.length][];
        for (int place = 0; place < nodes.length; place++) {
            Node node = graph.node(place);
            nodes[place] = node;
            operations[place] = operation(graph, node);
            operands[place] = operations[place] == COPY
                    ? new int[] {WorkArray.index(slots.source(node), 1)}
                    : places(node.operands());
        }
    }

    private int[] places(List<Integer> of) {
        int[] places = new int[of.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = values + of.get(i);
        }
        return places;
    }

    private static int operation(SeriesGraph graph, Node node) {
        if (node instanceof Node.Linear linear) {
            return graph.isOffset(linear) ? OFFSET : SUM;
        }
        if (node instanceof Node.Product) {
            return PRODUCT;
        }
        if (node instanceof Node.Quotient) {
            return QUOTIENT;
        }
        return node instanceof Node.Composite ? FUNCTION : node instanceof Node.Literal ? LITERAL : COPY;
    }

    void evaluate(double[] work) {
        for (int place = 0; place < nodes.length; place++) {
            int[] from = operands[place];
            work[values + place] = switch (operations[place]) {
                case LITERAL -> ((Node.Literal) nodes[place]).value();
                case COPY -> work[from[0]];
                case SUM -> sum(work, from);
                case OFFSET -> offset(work, from);
                case PRODUCT -> work[from[0]] * work[from[1]];
                case QUOTIENT -> {
                    work[reciprocals + place] = 1 / work[from[1]];
                    yield work[from[0]] * work[reciprocals + place];
                }
                default -> function(nodes[place], work[from[0]]);
            };
        }
    }

    /** Over pairs of a factor and a series. */
    private static double sum(double[] work, int[] from) {
        double sum = work[from[from.length - 2]] * work[from[from.length - 1]];
        for (int i = from.length - 4; i >= 0; i -= 2) {
            sum = Math.fma(work[from[i]], work[from[i + 1]], sum);
        }
        return sum;
    }

    private double offset(double[] work, int[] from) {
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < from.length; i += 2) {
            double term = work[from[i]] * work[from[i + 1]];
            lost += Rounding.error(sum, term, sum + term);
            sum += term;
            int variable = from[i + 1] - values;
            if (variable < dimension) {
                lost += work[from[i]] * work[remainders + variable];
            }
        }
        return lost + sum;
    }

    private static double function(Node node, double argument) {
        if (node instanceof Node.Call call) {
            return call.function().of(argument);
        }
        return node instanceof Node.Entire entire
                ? entire.function().derivative(entire.order(), argument)
                : Elementary.power(argument, ((Node.Power) node).factor());
    }
}
