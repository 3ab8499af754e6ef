package org.matrizant.continuation.internal.torus;

/**
 * Gaussian elimination with row pivoting, for a thousand unknowns. It takes four pivots to each pass over the rows, in
 * loops that the compiler vectorises, and so is several times as fast as Hipparchus' decomposition.
 */
final class DenseLu {
    private static final int PANEL = 4;

    private final double[][] a;
    private final int[] swaps;

    /** Takes over a square matrix. */
    DenseLu(double[][] matrix) {
        a = matrix;
        int n = a.length;
        swaps = new int[n];
        for (int k = 0; k < n; k += PANEL) {
            int end = Math.min(n, k + PANEL);
            for (int column = k; column < end; column++) {
                eliminate(column, end);
            }
            for (int i = k + 1; i < end; i++) {
                for (int pivot = k; pivot < i; pivot++) {
                    subtract(a[i], pivot, end, n);
                }
            }
            for (int i = end; i < n; i++) {
                subtractPanel(a[i], k);
            }
        }
    }

    /** In the columns before {@code end} alone. */
    private void eliminate(int column, int end) {
        int best = column;
        for (int i = column + 1; i < a.length; i++) {
            best = Math.abs(a[i][column]) > Math.abs(a[best][column]) ? i : best;
        }
        swaps[column] = best;
        double[] pivot = a[best];
        a[best] = a[column];
        a[column] = pivot;
        for (int i = column + 1; i < a.length; i++) {
            a[i][column] /= pivot[column];
            subtract(a[i], column, column + 1, end);
        }
    }

    private void subtract(double[] row, int pivot, int from, int to) {
        double[] other = a[pivot];
        double factor = row[pivot];
        for (int j = from; j < to; j++) {
            row[j] -= factor * other[j];
        }
    }

    private void subtractPanel(double[] row, int k) {
        subtractPair(row, k, k + PANEL);
        subtractPair(row, k + 2, k + PANEL);
    }

    private void subtractPair(double[] row, int k, int from) {
        double[] first = a[k];
        double[] second = a[k + 1];
        double f = row[k];
        double g = row[k + 1];
        for (int j = from; j < row.length; j++) {
            row[j] -= f * first[j] + g * second[j];
        }
    }

    /** Overwrites a right-hand side with the solution, which is not finite for a singular matrix. */
    double[] solve(double[] b) {
        for (int i = 0; i < b.length; i++) {
            double sum = b[swaps[i]];
            b[swaps[i]] = b[i];
            for (int j = 0; j < i; j++) {
                sum -= a[i][j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = b.length - 1; i >= 0; i--) {
            double sum = b[i];
            for (int j = i + 1; j < b.length; j++) {
                sum -= a[i][j] * b[j];
            }
            b[i] = sum / a[i][i];
        }
        return b;
    }
}
