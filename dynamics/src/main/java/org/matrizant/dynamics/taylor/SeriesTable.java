package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.List;

/**
 * The orders above 0 read off a table, with the operations of {@link InnerSumWriter} and {@link CoefficientWriter} in
 * their order. Safe to share between threads.
 */
final class SeriesTable {
    /** The inner sums that one loop takes. */
    private static final int BLOCK = 4;

    private static final int PRODUCT = 0;
    private static final int FIRST_SUMMAND = 1;
    private static final int SUMMAND = 2;
    private static final int QUOTIENT = 3;
    private static final int FUNCTION = 4;

    /** The numbers of an instruction: its operation, its node, two operands, and its lane. */
    private static final int WORDS = 5;

    /** One order of one orbit, by node or by lane, and the operands of the inner sums for all orders. */
    static final class Room {
        final double[] values;
        final double[] coefficients;
        final double[] inner;
        final double[] operands;

        Room(int nodes, int lanes, int order) {
            values = new double[nodes];
            coefficients = new double[nodes];
            inner = new double[lanes];
            operands = new double[2 * lanes * order];
        }
    }

    private final int[] instructions;
    private final double[] factors;

    /** For each block of lanes, the nodes on the left and then those on the right. */
    private final int[] operands;

    private final int[] weighted;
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
        List<Convolutions.Lane> lanes = plan.convolutions.lanes();
        operands = new int[2 * BLOCK * ((lanes.size() + BLOCK - 1) / BLOCK)];
        List<Integer> timesOrder = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            int left = lane + lane / BLOCK * BLOCK;
            operands[left] = lanes.get(lane).left();
            operands[left + BLOCK] = lanes.get(lane).right();
            if (lanes.get(lane).weighted()) {
                timesOrder.add(left);
            }
        }
        instructions = array(words);
        inputs = array(given);
        weighted = array(timesOrder);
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
            for (Node.Summand summand : plan.graph.moving(linear)) {
                words.addAll(List.of(
                        words.isEmpty() ? FIRST_SUMMAND : SUMMAND, place, summand.factor(), summand.series(), 0));
            }
            return words;
        }
        int first = node.operands().get(0);
        int lane = plan.convolutions.laneOf(place);
        return node instanceof Node.Composite
                ? List.of(FUNCTION, place, plan.graph.slope(place), first, lane)
                : List.of(
                        node instanceof Node.Product ? PRODUCT : QUOTIENT,
                        place,
                        first,
                        node.operands().get(1),
                        lane);
    }

    Room room(int order) {
        return new Room(factors.length, operands.length / 2, order);
    }

    /** From the values in {@code work} to the series of the state and of the Jacobian there. */
    void expand(double[] work, Room room, int order) {
        System.arraycopy(work, values, room.values, 0, room.values.length);
        System.arraycopy(work, values, work, state, rates.length);
        publish(work, room.values, 0);
        for (int k = 1; k < order; k++) {
            for (int block = 0; block < operands.length; block += 2 * BLOCK) {
                sumInner(room.operands, room.inner, block, operands.length, k);
            }
            compute(work, room, k);
            feed(room, k);
            publish(work, room.coefficients, k);
        }
    }

    private void compute(double[] work, Room room, int k) {
        int[] words = instructions;
        double[] value = room.values;
        double[] now = room.coefficients;
        double[] inner = room.inner;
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

    private void feed(Room room, int k) {
        int row = k * operands.length;
        double[] now = room.coefficients;
        double[] to = room.operands;
        for (int i = 0; i < operands.length; i++) {
            to[row + i] = now[operands[i]];
        }
        for (int place : weighted) {
            to[row + place] *= k;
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

    /** Σ aⱼbₖ₋ⱼ from the middle outwards, in a rising and a falling half. */
    private static void sumInner(double[] s, double[] inner, int block, int row, int k) {
        int low = block + ((k - 1) >> 1) * row;
        int high = block + (k - ((k - 1) >> 1)) * row;
        double rising0 = 0;
        double rising1 = 0;
        double rising2 = 0;
        double rising3 = 0;
        if ((k & 1) == 0) {
            rising0 = Math.fma(s[low + row], s[low + row + 4], 0);
            rising1 = Math.fma(s[low + row + 1], s[low + row + 5], 0);
            rising2 = Math.fma(s[low + row + 2], s[low + row + 6], 0);
            rising3 = Math.fma(s[low + row + 3], s[low + row + 7], 0);
        }
        double falling0 = 0;
        double falling1 = 0;
        double falling2 = 0;
        double falling3 = 0;
        for (; low > block; low -= row, high += row) {
            rising0 = Math.fma(s[high], s[low + 4], rising0);
            falling3 = Math.fma(s[low + 3], s[high + 7], falling3);
            rising3 = Math.fma(s[high + 3], s[low + 7], rising3);
            falling0 = Math.fma(s[low], s[high + 4], falling0);
            rising1 = Math.fma(s[high + 1], s[low + 5], rising1);
            falling1 = Math.fma(s[low + 1], s[high + 5], falling1);
            rising2 = Math.fma(s[high + 2], s[low + 6], rising2);
            falling2 = Math.fma(s[low + 2], s[high + 6], falling2);
        }
        inner[block / 2] = rising0 + falling0;
        inner[block / 2 + 1] = rising1 + falling1;
        inner[block / 2 + 2] = rising2 + falling2;
        inner[block / 2 + 3] = rising3 + falling3;
    }
}
