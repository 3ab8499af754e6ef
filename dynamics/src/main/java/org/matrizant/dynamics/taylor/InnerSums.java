package org.matrizant.dynamics.taylor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sums Σ aⱼbₖ₋ⱼ of an interpreted kernel, for one thread. As in {@link InnerSumWriter} each runs from the middle
 * outwards, in a rising and a falling half.
 */
abstract sealed class InnerSums {
    /** From so many lanes on, the JIT's vector loops repay their lead-in. */
    private static final int MANY = 96;

    /** The nodes on the left and on the right of each lane, and the lanes whose left one is taken times its order. */
    static final class Operands {
        final int[] left;
        final int[] right;
        final int[] weighted;

        Operands(List<Convolutions.Lane> lanes) {
            left = lanes.stream().mapToInt(Convolutions.Lane::left).toArray();
            right = lanes.stream().mapToInt(Convolutions.Lane::right).toArray();
            weighted = IntStream.range(0, left.length)
                    .filter(lane -> lanes.get(lane).weighted())
                    .toArray();
        }
    }

    static InnerSums of(Operands operands, int order) {
        return operands.left.length < MANY ? new Few(operands, order) : new Many(operands, order);
    }

    /** Takes order k of the operands from the coefficients of the nodes. */
    abstract void feed(double[] coefficients, int k);

    /** The sum of each lane for order k, from the orders 1 to k − 1. The array is used again. */
    abstract double[] sum(int k);

    /** Takes four lanes at a time, in registers. An order holds their left operands, then their right ones, and so on. */
    private static final class Few extends InnerSums {
        private static final int BLOCK = 4;

        private final int[] nodes;
        private final int[] weighted;
        private final double[] series;
        private final double[] sums;

        Few(Operands operands, int order) {
            nodes = new int[2 * BLOCK * ((operands.left.length + BLOCK - 1) / BLOCK)];
            for (int lane = 0; lane < operands.left.length; lane++) {
                nodes[place(lane)] = operands.left[lane];
                nodes[place(lane) + BLOCK] = operands.right[lane];
            }
            weighted = operands.weighted;
            series = new double[nodes.length * order];
            sums = new double[nodes.length / 2];
        }

        private static int place(int lane) {
            return lane + lane / BLOCK * BLOCK;
        }

        @Override
        void feed(double[] coefficients, int k) {
            int row = k * nodes.length;
            for (int i = 0; i < nodes.length; i++) {
                series[row + i] = coefficients[nodes[i]];
            }
            for (int lane : weighted) {
                series[row + place(lane)] *= k;
            }
        }

        @Override
        double[] sum(int k) {
            for (int block = 0; block < nodes.length; block += 2 * BLOCK) {
                sum(series, sums, block, nodes.length, k);
            }
            return sums;
        }

        private static void sum(double[] s, double[] inner, int block, int row, int k) {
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

    /** Takes one term of all lanes at a time. The JIT makes vector code of a loop only where its arrays share one index. */
    private static final class Many extends InnerSums {
        private final Operands operands;
        private final double[][] left;
        private final double[][] right;
        private final double[] rising;
        private final double[] falling;

        Many(Operands operands, int order) {
            this.operands = operands;
            rising = new double[operands.left.length];
            falling = new double[rising.length];
            left = new double[order][rising.length];
            right = new double[order][rising.length];
        }

        @Override
        void feed(double[] coefficients, int k) {
            gather(coefficients, operands.left, left[k]);
            gather(coefficients, operands.right, right[k]);
            for (int lane : operands.weighted) {
                left[k][lane] *= k;
            }
        }

        private static void gather(double[] coefficients, int[] nodes, double[] to) {
            for (int i = 0; i < nodes.length; i++) {
                to[i] = coefficients[nodes[i]];
            }
        }

        @Override
        double[] sum(int k) {
            Arrays.fill(rising, 0);
            Arrays.fill(falling, 0);
            for (int low = k / 2; low > 0; low--) {
                add(left[k - low], right[low], rising);
                if (2 * low < k) {
                    add(left[low], right[k - low], falling);
                }
            }
            for (int i = 0; i < rising.length; i++) {
                rising[i] += falling[i];
            }
            return rising;
        }

        private static void add(double[] a, double[] b, double[] sums) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] = Math.fma(a[i], b[i], sums[i]);
            }
        }
    }
}
