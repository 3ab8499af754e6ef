package org.matrizant.continuation.algebra;

import org.matrizant.dynamics.Matrizant;

/**
 * Gaussian elimination with complete pivoting. Unlike Hipparchus' decomposition it works in place, and its least pivot
 * tells how near the matrix is to a singular one, which sets the rounding level of a determinant.
 */
public final class Lu {
    private final double[][] a;
    private final int[] rows;
    private final int[] columns;
    private double determinant = 1;
    private double leastPivot = Double.POSITIVE_INFINITY;

    /** Takes over a square matrix. */
    public Lu(double[][] matrix) {
        int n = matrix.length;
        a = matrix;
        rows = new int[n];
        columns = new int[n];
        for (int k = 0; k < n; k++) {
            double pivot = pivot(k);
            determinant *= pivot;
            leastPivot = Math.min(leastPivot, Math.abs(pivot));
            for (int i = k + 1; i < n && pivot != 0; i++) {
                double factor = a[i][k] / pivot;
                a[i][k] = factor;
                for (int j = k + 1; j < n && factor != 0; j++) {
                    a[i][j] -= factor * a[k][j];
                }
            }
        }
    }

    public static Lu of(Matrizant matrix) {
        double[][] entries = new double[matrix.dimension()][];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new double[entries.length];
            for (int j = 0; j < entries.length; j++) {
                entries[i][j] = matrix.get(i, j);
            }
        }
        return new Lu(entries);
    }

    private double pivot(int k) {
        int row = k;
        int column = k;
        double largest = 0;
        for (int i = k; i < a.length; i++) {
            double[] entries = a[i];
            for (int j = k; j < entries.length; j++) {
                if (Math.abs(entries[j]) > largest) {
                    largest = Math.abs(entries[j]);
                    row = i;
                    column = j;
                }
            }
        }
        rows[k] = row;
        columns[k] = column;
        double[] swapped = a[k];
        a[k] = a[row];
        a[row] = swapped;
        for (int i = 0; i < a.length && column != k; i++) {
            swap(a[i], k, column);
        }
        determinant *= (row == k) == (column == k) ? 1 : -1;
        return a[k][k];
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    public double determinant() {
        return determinant;
    }

    /** About the least singular value. */
    public double leastPivot() {
        return leastPivot;
    }

    /** How much the determinant can change when the entries change by {@code error}. */
    public double determinantError(double error) {
        return leastPivot == 0 ? error : Math.abs(determinant) * error / leastPivot;
    }

    /** Overwrites a right-hand side with the solution, which is not finite for a singular matrix. */
    public double[] solve(double[] b) {
        int n = a.length;
        for (int i = 0; i < n; i++) {
            swap(b, i, rows[i]);
        }
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < i; j++) {
                b[i] -= a[i][j] * b[j];
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            for (int j = i + 1; j < n; j++) {
                b[i] -= a[i][j] * b[j];
            }
            b[i] /= a[i][i];
        }
        for (int i = n - 1; i >= 0; i--) {
            swap(b, i, columns[i]);
        }
        return b;
    }

    /** The product A⁻¹B. */
    public Matrizant solve(Matrizant b) {
        int n = a.length;
        double[] entries = new double[n * n];
        for (int column = 0; column < n; column++) {
            double[] solved = solve(b.column(column).toArray());
            for (int row = 0; row < n; row++) {
                entries[row * n + column] = solved[row];
            }
        }
        return Matrizant.ofRows(entries);
    }
}
