package org.matrizant.continuation.internal.floquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.dynamics.Matrizant;

class PeriodicSchurTest {
    private static RealMatrix orthogonal(Random random) {
        return new QRDecomposition(
                        Matrizant.of(5, (i, j) -> random.nextGaussian()).toMatrix())
                .getQ();
    }

    /** The factors are Qₖ₊₁ Tₖ Qₖᵀ with triangular Tₖ, so their product has the eigenvalues of the diagonal blocks'. */
    @Property(seed = "7", tries = 30)
    void eachEigenvalueHasItsRelativeAccuracy(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int count) {
        Random random = new Random(seed);
        double[] rates = {1.5, 0.2, 0.2, 0, -3};
        double turn = 1.0 / count;
        RealMatrix first = orthogonal(random);
        RealMatrix basis = first;
        List<RealMatrix> factors = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            RealMatrix triangle = Matrizant.of(
                            5, (i, j) -> i == j ? Math.exp(rates[i]) : j > i ? 0.3 * random.nextGaussian() : 0)
                    .toMatrix();
            double modulus = Math.exp(rates[1]);
            triangle.setSubMatrix(
                    new double[][] {
                        {modulus * Math.cos(turn), -modulus * Math.sin(turn)},
                        {modulus * Math.sin(turn), modulus * Math.cos(turn)}
                    },
                    1,
                    1);
            triangle.multiplyEntry(4, 4, k == 0 ? -1 : 1);
            RealMatrix next = k == count - 1 ? first : orthogonal(random);
            factors.add(next.multiply(triangle).multiplyTransposed(basis));
            basis = next;
        }

        List<Multiplier> found = PeriodicSchur.eigenvalues(factors);

        assertThat(found.stream().mapToDouble(Multiplier::logModulus).toArray())
                .containsExactly(Arrays.stream(rates).map(rate -> rate * count).toArray(), within(1e-10));
        assertThat(found.stream().mapToDouble(Multiplier::angle).toArray())
                .containsExactly(new double[] {0, 1, -1, 0, Math.PI}, within(1e-10));
    }
}
