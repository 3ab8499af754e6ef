package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.List;

/**
 * The orders above 0 read off a table, with the operations of {@link CoefficientWriter} in their order.
 * Safe to share between threads.
 */
final class SeriesTable {

    private static final int PRODUCT = 0;
    private static final int FIRST_SUMMAND = 1;
    private static final int SUMMAND = 2;
    private static final int QUOTIENT = 3;
    private static final int FUNCTION = 4;
    private static final int FIRST_TWO_SUMMANDS = 5;

    /** The numbers of an instruction: its operation, its node, two operands, and its lane or two more operands. */
    private static final int WORDS = 6;

    /** Order 0 and the present order of each node of one orbit, and its inner sums. */
    static final class Room {
        final double[] values;
        final double[] coefficients;
        final InnerSums sums;

        Room(int nodes, InnerSums sums) {
            values = new double[nodes];
            coefficients = new double[nodes];
            this.sums = sums;
        }
    }

    private final int[] instructions;
    private final double[] factors;

    private final InnerSums.Operands operands;
    private final int[] rates;
    private final int[] kept;
    private final int[] inputs;
    private final int values;
    private final int reciprocals;
    private final int state;
    private final int stride;

    SeriesTable(Plan plan) {
        SeriesGraph graph = plan.graph;
        List<Integer> words = new ArrayList<>();
        List<Integer> given = new ArrayList<>();
        factors = new double[graph.size()];
        for (int place = 0; place < graph.size(); place++) {
            Node node = graph.node(place);
            if (node instanceof Node.Input input) {
                given.addAll(List.of(place, WorkArray.index(plan.input(input.index()), 1)));
            } else if (graph.varies(place) && !graph.isVariable(place)) {
                words.addAll(instructions(plan, place));
                factors[place] = node instanceof Node.Composite composite ? composite.factor() : 1;
            }
        }
        operands = new InnerSums.Operands(plan.convolutions.lanes());
        instructions = array(words);
        inputs = array(given);

        rates = array(plan.rates);
        kept = array(List.copyOf(plan.kept.keySet()));
        values = WorkArray.index(plan.values.value(0), 1);
        reciprocals = WorkArray.index(plan.values.reciprocal(0), 1);
        state = WorkArray.index(plan.state(0), 1);
        stride = plan.stride;
    }

    private static int[] array(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    private static List<Integer> instructions(Plan plan, int place) {
        Node node = plan.graph.node(place);
        if (node instanceof Node.Linear linear) {
            List<Integer> words = new ArrayList<>();
            List<Node.Summand> moving = plan.graph.moving(linear);
            Node.Summand head = moving.get(0);
            Node.Summand second = moving.get(Math.min(1, moving.size() - 1));
            words.addAll(List.of(
                    moving.size() > 1 ? FIRST_TWO_SUMMANDS : FIRST_SUMMAND,
                    place,
                    head.factor(),
                    head.series(),
                    second.factor(),
                    second.series()));
            for (int i = 2; i < moving.size(); i++) {
                words.addAll(List.of(
                        SUMMAND, place, moving.get(i).factor(), moving.get(i).series(), 0, 0));
            }
            return words;
        }
        int first = node.operands().get(0);
        int lane = plan.convolutions.laneOf(place);
        return node instanceof Node.Composite
                ? List.of(FUNCTION, place, plan.graph.slope(place), first, lane, 0)
                : List.of(
                        node instanceof Node.Product ? PRODUCT : QUOTIENT,
                        place,
                        first,
                        node.operands().get(1),
                        lane,
                        0);
    }

    Room room(int order) {
        return new Room(factors.length, InnerSums.of(operands, order));
    }

    /** From the values in {@code work} to the series of the state and of the Jacobian there. */
    void expand(double[] work, Room room, int order) {
        System.arraycopy(work, values, room.values, 0, room.values.length);
        System.arraycopy(work, values, work, state, rates.length);
        publish(work, room.values, 0);
        for (int k = 1; k < order; k++) {
            compute(work, room, room.sums.sum(k), k);
            room.sums.feed(room.coefficients, k);
            publish(work, room.coefficients, k);
        }
    }

    private void compute(double[] work, Room room, double[] inner, int k) {
        int[] words = instructions;
        double[] value = room.values;
        double[] now = room.coefficients;

        for (int i = 0; i < rates.length; i++) {
            now[i] = work[state + k * stride + i];
        }
        for (int i = 0; i < inputs.length; i += 2) {
            now[inputs[i]] = work[inputs[i + 1] + k * stride];
        }
        double inverse = 1.0 / k;
        double last = 0;
        for (int i = 0; i < words.length; i += WORDS) {
            int operation = words[i];
            int node = words[i + 1];
            int a = words[i + 2];
            int b = words[i + 3];
            if (operation == PRODUCT) {
                last = Math.fma(value[a], now[b], Math.fma(value[b], now[a], inner[words[i + 4]]));
            } else if (operation == FIRST_TWO_SUMMANDS) {
                last = Math.fma(value[words[i + 4]], now[words[i + 5]], value[a] * now[b]);
            } else if (operation == SUMMAND) {
                last = Math.fma(value[a], now[b], last);
            } else if (operation == FIRST_SUMMAND) {
                last = value[a] * now[b];
            } else if (operation == QUOTIENT) {
                last = (now[a] - Math.fma(value[node], now[b], inner[words[i + 4]])) * work[reciprocals + node];
            } else {
                last = Math.fma(value[a], now[b], inner[words[i + 4]] * inverse) * factors[node];
            }
            now[node] = last;
        }
    }

    /** Order k of the Jacobian, and k + 1 of the state. */
    private void publish(double[] work, double[] now, int k) {
        int row = state + k * stride;
        for (int i = 0; i < kept.length; i++) {
            work[row + rates.length + i] = now[kept[i]];
        }
        double share = 1.0 / (k + 1);
        for (int i = 0; i < rates.length; i++) {
            work[row + stride + i] = now[rates[i]] * share;
        }
    }
}
