package org.matrizant.dynamics.taylor;

import java.util.Arrays;

/** The variations read off a table, with the operations of {@link VariationWriter} in their order. Safe to share between threads. */
final class VariationTable {
    /** The columns that one loop takes: as many as hide the wait for a multiply-add. What lies beyond the last is read in vain. */
    static final int BLOCK = 8;

    /** For each row of the Jacobian, pairs of the places of an entry and of the row of Φ that it multiplies. */
    private final int[][] constant;

    private final int[][] varying;

    /** The place of each row's derivative by the parameter, and how many coefficients it has. */
    private final int[] forcing;

    private final int[] forcedOrders;
    private final int columns;
    private final int stride;
    private final int first;
    private final int summed;
    private final int time;

    VariationTable(Plan plan) {
        columns = plan.columns;
        stride = plan.stride;
        first = WorkArray.index(plan.variations(0), 1);
        summed = WorkArray.index(plan.summed(0), 1);
        time = WorkArray.index(plan.time(), 1);
        int rows = columns == 0 ? 0 : plan.dimension;
        constant = new int[rows][0];
        varying = new int[rows][0];
        forcing = new int[rows];
        forcedOrders = new int[rows];
        for (Plan.Entry entry : plan.jacobian) {
            int row = entry.row();
            boolean varies = plan.graph.varies(entry.node());
            int place = WorkArray.index(varies ? plan.jacobian(entry.node()) : plan.values.value(entry.node()), 1);
            if (entry.column() == plan.dimension) {
                forcing[row] = place;
                forcedOrders[row] = varies ? Integer.MAX_VALUE : 1;
            } else {
                int[][] kind = varies ? varying : constant;
                int end = kind[row].length;
                kind[row] = Arrays.copyOf(kind[row], end + 2);
                kind[row][end] = place;
                kind[row][end + 1] = first + entry.column() * columns;
            }
        }
    }

    /** Whether each product has a sum of its own in generated code, as it has here. */
    boolean sumsAlike() {
        return Arrays.stream(varying).allMatch(pairs -> pairs.length / 2 <= VariationWriter.ACCUMULATORS);
    }

    void expand(double[] work, int order) {
        for (int k = 0; k < order; k++) {
            double scale = 1.0 / (k + 1);
            for (int row = 0; row < forcing.length; row++) {
                for (int column = 0; column < columns; column += BLOCK) {
                    next(work, row, column, k, scale);
                }
            }
        }
    }

    /** A block of one row of Φₖ₊₁. */
    private void next(double[] work, int row, int column, int k, double scale) {
        int top = k * stride;
        double t0 = 0;
        double t1 = 0;
        double t2 = 0;
        double t3 = 0;
        double t4 = 0;
        double t5 = 0;
        double t6 = 0;
        double t7 = 0;
        int[] pairs = constant[row];
        for (int i = 0; i != pairs.length; i += 2) {
            double factor = work[pairs[i]];
            int at = top + pairs[i + 1] + column;
            t0 = Math.fma(factor, work[at], t0);
            t7 = Math.fma(factor, work[at + 7], t7);
            t1 = Math.fma(factor, work[at + 1], t1);
            t2 = Math.fma(factor, work[at + 2], t2);
            t3 = Math.fma(factor, work[at + 3], t3);
            t4 = Math.fma(factor, work[at + 4], t4);
            t5 = Math.fma(factor, work[at + 5], t5);
            t6 = Math.fma(factor, work[at + 6], t6);
        }
        if (k < forcedOrders[row]) {
            double factor = work[top + forcing[row]];
            int own = columns - 1 - column;
            t0 = Math.fma(factor, own == 0 ? 1 : 0, t0);
            t1 = Math.fma(factor, own == 1 ? 1 : 0, t1);
            t2 = Math.fma(factor, own == 2 ? 1 : 0, t2);
            t3 = Math.fma(factor, own == 3 ? 1 : 0, t3);
            t4 = Math.fma(factor, own == 4 ? 1 : 0, t4);
            t5 = Math.fma(factor, own == 5 ? 1 : 0, t5);
            t6 = Math.fma(factor, own == 6 ? 1 : 0, t6);
            t7 = Math.fma(factor, own == 7 ? 1 : 0, t7);
        }
        pairs = varying[row];
        for (int i = 0; i != pairs.length; i += 2) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            double s4 = 0;
            double s5 = 0;
            double s6 = 0;
            double s7 = 0;
            for (int entry = pairs[i], j = entry + top, at = pairs[i + 1] + column;
                    j >= entry;
                    j -= stride, at += stride) {
                double factor = work[j];
                s0 = Math.fma(factor, work[at], s0);
                s7 = Math.fma(factor, work[at + 7], s7);
                s1 = Math.fma(factor, work[at + 1], s1);
                s2 = Math.fma(factor, work[at + 2], s2);
                s3 = Math.fma(factor, work[at + 3], s3);
                s4 = Math.fma(factor, work[at + 4], s4);
                s5 = Math.fma(factor, work[at + 5], s5);
                s6 = Math.fma(factor, work[at + 6], s6);
            }
            t0 += s0;
            t1 += s1;
            t2 += s2;
            t3 += s3;
            t4 += s4;
            t5 += s5;
            t6 += s6;
            t7 += s7;
        }
        int to = first + top + stride + row * columns + column;
        int left = columns - column;
        work[to] = t0 * scale;
        store(work, to, 1, left, t1 * scale);
        store(work, to, 2, left, t2 * scale);
        store(work, to, 3, left, t3 * scale);
        store(work, to, 4, left, t4 * scale);
        store(work, to, 5, left, t5 * scale);
        store(work, to, 6, left, t6 * scale);
        store(work, to, 7, left, t7 * scale);
    }

    private static void store(double[] work, int block, int column, int columns, double value) {
        if (column < columns) {
            work[block + column] = value;
        }
    }

    /** Horner's rule on all entries side by side. */
    void sum(double[] work, int order) {
        int count = forcing.length * columns;
        double t = work[time];
        Arrays.fill(work, summed, summed + count, 0);
        for (int row = first + order * stride; row >= first; row -= stride) {
            for (int i = 0; i < count; i++) {
                work[summed + i] = Math.fma(work[summed + i], t, work[row + i]);
            }
        }
    }
}
