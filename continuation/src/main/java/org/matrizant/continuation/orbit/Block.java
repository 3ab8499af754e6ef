package org.matrizant.continuation.orbit;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.matrizant.continuation.algebra.Lu;
import org.matrizant.continuation.internal.tolerance.MultiplierTolerances;
import org.matrizant.dynamics.Matrizant;

/**
 * One block of a return map's derivative, with the trivial multipliers removed: the one within the orbit's plane, or
 * the one across it.
 */
public final class Block {
    private final Matrizant matrix;
    private final double sum;
    private final double product;

    /**
     * Reads a block.
     *
     * @param minors the sum of its principal 2×2 minors, when that is known better than from its entries; else NaN
     */
    Block(Matrizant matrix, double minors) {
        this.matrix = matrix;
        sum = matrix.trace();
        double own = 0;
        for (int i = 0; i < matrix.dimension(); i++) {
            for (int j = 0; j < i; j++) {
                own += matrix.get(i, i) * matrix.get(j, j) - matrix.get(i, j) * matrix.get(j, i);
            }
        }
        product = (Double.isNaN(minors) ? own : minors) - 2;
    }

    public int dimension() {
        return matrix.dimension();
    }

    double norm() {
        return matrix.norm();
    }

    /** The sum of the indices, when the multipliers come in reciprocal pairs. */
    public double sum() {
        return sum;
    }

    /** The product of the two indices of a block of four. */
    public double product() {
        return product;
    }

    /** (k₁ − k₂)² of a block of four. */
    public double discriminant() {
        double excess = Math.abs(sum) - 4;
        if (Math.abs(excess) < MultiplierTolerances.NEARLY_PARABOLIC) {
            // With all multipliers near ±1, as in Kepler's problem, det(B ∓ I) = (k₁ ∓ 2)(k₂ ∓ 2) keeps far more
            // digits.
            Lu lu = shifted(Math.signum(sum));
            if (lu.determinantError(1) < 1) {
                return excess * excess - 4 * lu.determinant();
            }
        }
        return sum * sum - 4 * product;
    }

    /** Whether k₁ = k₂ to rounding, as a symmetry may make them. The root of that rounding would split them. */
    boolean hasDoubleIndex() {
        return Math.abs(Math.abs(sum) - 4) >= MultiplierTolerances.NEARLY_PARABOLIC
                && Math.abs(discriminant()) < 200 * Math.ulp(1.0) * Math.min(100, Math.max(1, norm() * norm()));
    }

    /** The elimination of B − σI. */
    public Lu shifted(double sigma) {
        return Lu.of(Matrizant.of(dimension(), (i, j) -> matrix.get(i, j) - (i == j ? sigma : 0)));
    }

    public List<Complex> multipliers() {
        return eigenvalues(matrix);
    }

    static List<Complex> eigenvalues(Matrizant matrix) {
        if (matrix.dimension() < 2) {
            return matrix.dimension() == 0 ? List.of() : List.of(new Complex(matrix.get(0, 0)));
        }
        // Hipparchus' real decomposition insists on eigenvectors, which a Jordan block does not have.
        RealMatrix schur = new SchurTransformer(matrix.toMatrix()).getT();
        List<Complex> values = new ArrayList<>();
        while (values.size() < matrix.dimension()) {
            int i = values.size();
            if (i + 1 == matrix.dimension()
                    || Math.abs(schur.getEntry(i + 1, i))
                            <= MultiplierTolerances.DEFLATION
                                    * (Math.abs(schur.getEntry(i, i)) + Math.abs(schur.getEntry(i + 1, i + 1)))) {
                values.add(new Complex(schur.getEntry(i, i)));
            } else {
                double half = (schur.getEntry(i, i) - schur.getEntry(i + 1, i + 1)) / 2;
                Complex root = new Complex(half * half + schur.getEntry(i, i + 1) * schur.getEntry(i + 1, i)).sqrt();
                values.add(root.add(schur.getEntry(i, i) - half));
                values.add(root.negate().add(schur.getEntry(i, i) - half));
            }
        }
        return values;
    }
}
