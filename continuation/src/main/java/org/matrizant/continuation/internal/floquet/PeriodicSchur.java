package org.matrizant.continuation.internal.floquet;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.tolerance.MultiplierTolerances;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.dynamics.Matrizant;

/**
 * The eigenvalues of a product of matrices that is never formed, each to relative accuracy. Orthogonal iteration through
 * the factors makes all of them triangular, but for blocks of eigenvalues of like modulus (Lust 2001).
 */
final class PeriodicSchur {
    private static final int MOST_SWEEPS = 80;

    /** The logarithm of the ratio of moduli that one block may hold. */
    private static final double SPREAD = 6;

    private PeriodicSchur() {}

    /** By falling modulus, for the factors in the order in which they act. */
    static List<Multiplier> eigenvalues(List<RealMatrix> factors) {
        int n = factors.get(0).getRowDimension();
        RealMatrix basis = MatrixUtils.createRealIdentityMatrix(n);
        for (int sweep = 1; ; sweep++) {
            RealMatrix first = basis;
            List<RealMatrix> triangles = new ArrayList<>();
            for (RealMatrix factor : factors) {
                QRDecomposition parts = new QRDecomposition(factor.multiply(basis));
                triangles.add(parts.getR());
                basis = parts.getQ();
            }
            RealMatrix turn = first.transposeMultiply(basis);
            triangles.add(turn);
            List<Multiplier> all = new ArrayList<>();
            boolean resolved = true;
            for (int from = 0, to = 1; to <= n; to++) {
                if (to == n
                        || turn.getSubMatrix(to, n - 1, 0, to - 1).getNorm1()
                                < MultiplierTolerances.INVARIANT_SUBSPACE) {
                    List<Multiplier> block = ofBlock(triangles, from, to);
                    resolved &= block.get(0).logModulus()
                                            - block.get(block.size() - 1).logModulus()
                                    < SPREAD
                            || block.size() == 1;
                    all.addAll(block);
                    from = to;
                }
            }
            if (resolved || sweep == MOST_SWEEPS) {
                all.sort(Multiplier.LARGEST_FIRST);
                return all;
            }
        }
    }

    private static List<Multiplier> ofBlock(List<RealMatrix> factors, int from, int to) {
        Matrizant product = Matrizant.identity(to - from);
        long exponent = 0;
        for (RealMatrix factor : factors) {
            int power = Math.getExponent(product.norm());
            exponent += power;
            product = Matrizant.of(to - from, (i, j) -> Math.scalb(factor.getEntry(from + i, from + j), -power))
                    .times(product);
        }
        double logScale = exponent * FastMath.log(2);
        return Spectrum.eigenvalues(product).stream()
                .map(value -> Multiplier.of(value, 0))
                .map(scaled -> new Multiplier(scaled.logModulus() + logScale, scaled.angle(), 0))
                .sorted(Multiplier.LARGEST_FIRST)
                .toList();
    }
}
