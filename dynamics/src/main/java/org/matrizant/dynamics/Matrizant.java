package org.matrizant.dynamics;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** The matrix Φ = ∂x(t)/∂x(0) that solves the variational equations. Over one period it is the monodromy matrix. */
public final class Matrizant {
    private final int dimension;
    private final double[] entries;

    private Matrizant(int dimension, double[] entries) {
        this.dimension = dimension;
        this.entries = entries;
    }

    /** From the n² entries, row after row. */
    public static Matrizant ofRows(double... entries) {
        int dimension = (int) Math.sqrt(entries.length);
        if (dimension * dimension != entries.length) {
            throw new IllegalArgumentException(entries.length + " entries do not make a square matrix");
        }
        return new Matrizant(dimension, Arrays.copyOf(entries, entries.length));
    }

    /** An entry by its place. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    public static Matrizant of(int dimension, Entries entry) {
        double[] entries = new double[dimension * dimension];
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                entries[row * dimension + column] = entry.at(row, column);
            }
        }
        return new Matrizant(dimension, entries);
    }

    public static Matrizant identity(int dimension) {
        double[] entries = new double[dimension * dimension];
        for (int i = 0; i < entries.length; i += dimension + 1) {
            entries[i] = 1;
        }
        return new Matrizant(dimension, entries);
    }

    public int dimension() {
        return dimension;
    }

    public double get(int row, int column) {
        return entries[row * dimension + column];
    }

    public State column(int column) {
        double[] components = new double[dimension];
        for (int row = 0; row < dimension; row++) {
            components[row] = get(row, column);
        }
        return new State(components);
    }

    /** Carries a variation at the start to the end. */
    public State times(State variation) {
        double[] image = new double[dimension];
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                image[row] += get(row, column) * variation.get(column);
            }
        }
        return new State(image);
    }

    /** The matrizant of the arc {@code earlier} followed by this one. */
    public Matrizant times(Matrizant earlier) {
        double[] product = new double[entries.length];
        for (int row = 0; row < entries.length; row += dimension) {
            for (int k = 0; k < dimension; k++) {
                double factor = entries[row + k];
                for (int column = 0; column < dimension; column++) {
                    product[row + column] += factor * earlier.entries[k * dimension + column];
                }
            }
        }
        return new Matrizant(dimension, product);
    }

    public double trace() {
        double sum = 0;
        for (int i = 0; i < dimension; i++) {
            sum += get(i, i);
        }
        return sum;
    }

    /** The largest sum of magnitudes in a row. */
    public double norm() {
        double largest = 0;
        for (int row = 0; row < dimension; row++) {
            double sum = 0;
            for (int column = 0; column < dimension; column++) {
                sum += Math.abs(get(row, column));
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /** The entries, row after row. */
    public double[] toArray() {
        return Arrays.copyOf(entries, entries.length);
    }

    public RealMatrix toMatrix() {
        RealMatrix matrix = new Array2DRowRealMatrix(dimension, dimension);
        for (int i = 0; i < entries.length; i++) {
            matrix.setEntry(i / dimension, i % dimension, entries[i]);
        }
        return matrix;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrizant matrizant && Arrays.equals(entries, matrizant.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.toString(entries);
    }
}
