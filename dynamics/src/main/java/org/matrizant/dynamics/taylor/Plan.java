package org.matrizant.dynamics.taylor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The series that a kernel computes, and where each lives in its work array. */
final class Plan {
    /**
     * An entry of the Jacobian that is not zero.
     *
     * @param column the state variable it is taken by, or the dimension for the derivative by the parameter
     */
    record Entry(int row, int column, int node) {}

    final SeriesGraph graph;
    final List<Integer> rates;
    final List<Entry> jacobian;
    final Convolutions convolutions;
    final ValueSlots values;
    final int dimension;
    final int width;

    /** The columns of variations: none, those of the matrizant, or one more for a parameter. */
    final int columns;

    /** The lanes of the convolutions, and of a row of variations, filled up to whole vectors. */
    final int paddedLanes;

    final int paddedColumns;

    /** From one order to the next, among the series and among the variations alike. */
    final int stride;

    /** The varying nodes of the Jacobian, each with its place among them. */
    final Map<Integer, Integer> kept;

    private record Operand(int node, boolean weighted) {}

    /** With no lanes side by side, convolutions that share a series share its slot. */
    private final Map<Operand, Integer> operands = new HashMap<>();

    private final int operandSlots;

    /** The place of the time among the parameters, or −1. The last variable is then a clock, which no caller sees. */
    final int clock;

    /** The place of each input among the parameters. */
    final int[] inputs;

    /** One with no lanes side by side. */
    Plan(Equations given, Variations variations) {
        Equations equations = given.suspended();
        clock = given.time() == null ? -1 : given.parameters().indexOf(given.time());
        List<String> variables = equations.variables();
        width = 1;
        dimension = variables.size();
        graph = new SeriesGraph(variables, equations.parameters(), equations.inputs());
        inputs = equations.inputs().stream()
                .mapToInt(equations.parameters()::indexOf)
                .toArray();
        rates = equations.rates().stream()
                .map(rate -> graph.lower(variations.restricted(rate, variables)))
                .toList();
        List<String> by = variations.symbols(equations);
        columns = by.size();
        jacobian = new ArrayList<>();
        kept = new LinkedHashMap<>();
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < columns; column++) {
                if (column == given.dimension() && clock >= 0) {
                    continue; // nothing is varied by the clock
                }
                int node = graph.lower(
                        variations.restricted(equations.rates().get(row).derivative(by.get(column)), variables));
                if (!graph.isLiteral(node, 0)) {
                    jacobian.add(new Entry(row, column, node));
                }
                if (graph.varies(node)) {
                    kept.putIfAbsent(node, kept.size());
                }
            }
        }
        convolutions = new Convolutions(graph);
        values = new ValueSlots(dimension, equations.parameters().size(), graph.size());
        paddedLanes = convolutions.lanes().size();
        paddedColumns = columns;
        for (Convolutions.Lane lane : convolutions.lanes()) {
            operands.putIfAbsent(new Operand(lane.left(), lane.weighted()), operands.size());
            operands.putIfAbsent(new Operand(lane.right(), false), operands.size());
        }
        operandSlots = operands.size();
        stride = slotsOfAnOrder();
    }

    private Plan(Plan narrow, int width) {
        this.width = width;
        graph = narrow.graph;
        rates = narrow.rates;
        jacobian = narrow.jacobian;
        convolutions = narrow.convolutions;
        values = narrow.values;
        dimension = narrow.dimension;
        columns = narrow.columns;
        kept = narrow.kept;
        clock = narrow.clock;
        inputs = narrow.inputs;
        paddedLanes = padded(convolutions.lanes().size());
        paddedColumns = padded(columns);
        operandSlots = 2 * paddedLanes;
        stride = slotsOfAnOrder();
    }

    /** The same series, laid out for vectors of this many lanes. */
    Plan widened(int lanes) {
        return lanes == 1 ? this : new Plan(this, lanes);
    }

    private int slotsOfAnOrder() {
        return operandSlots + dimension * paddedColumns + padded(dimension + kept.size() + inputs.length);
    }

    private int padded(int count) {
        return (count + width - 1) / width * width;
    }

    /** Passes a coefficient from one generated method to a later one. */
    int scratch(int node) {
        return values.size() + node;
    }

    /** The time at which the series are summed. */
    int time() {
        return scratch(graph.size());
    }

    int innerSum(int lane) {
        return padded(time() + 1) + lane;
    }

    /** A row with 1 in the parameter's column and 0 elsewhere. */
    int parameterMask() {
        return innerSum(paddedLanes);
    }

    /** A row of the summed variations. */
    int summed(int row) {
        return parameterMask() + (1 + row) * paddedColumns;
    }

    /** One entry's share of the next order of a column, as a batch computes it ahead. */
    int share(Entry entry, int column) {
        return summed(dimension) + jacobian.indexOf(entry) * columns + column;
    }

    private int firstOperand() {
        return summed(dimension) + (width == 1 ? jacobian.size() * columns : 0);
    }

    // The rest is repeated for each order k, at k · stride further on.

    int left(int lane) {
        return firstOperand()
                + (width > 1
                        ? lane
                        : operand(
                                convolutions.lanes().get(lane).left(),
                                convolutions.lanes().get(lane).weighted()));
    }

    int right(int lane) {
        return firstOperand()
                + (width > 1
                        ? paddedLanes + lane
                        : operand(convolutions.lanes().get(lane).right(), false));
    }

    private int operand(int node, boolean weighted) {
        return requireNonNull(operands.get(new Operand(node, weighted)));
    }

    int variations(int row) {
        return firstOperand() + operandSlots + row * paddedColumns;
    }

    int state(int i) {
        return variations(dimension) + i;
    }

    int jacobian(int node) {
        return state(dimension) + requireNonNull(kept.get(node));
    }

    int input(int i) {
        return state(dimension) + kept.size() + i;
    }

    int size(int order) {
        return firstOperand() + (order + 1) * stride;
    }
}
