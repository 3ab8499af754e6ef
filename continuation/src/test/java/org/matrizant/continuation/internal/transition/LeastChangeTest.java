package org.matrizant.continuation.internal.transition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

class LeastChangeTest {
    @Property(tries = 40, seed = "8")
    void itIsTheDenseSolution(
            @ForAll @IntRange(min = 1, max = 7) int legs,
            @ForAll @DoubleRange(min = 0, max = 3) double damping,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] slopes = new double[legs][];
        RealMatrix jacobian = MatrixUtils.createRealMatrix(6 * legs, 7 * (legs + 1));
        for (int leg = 0; leg < legs; leg++) {
            slopes[leg] = random.doubles(48, -2, 2).toArray();
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 7; j++) {
                    jacobian.setEntry(6 * leg + i, 7 * leg + j, slopes[leg][7 * i + j]);
                }
                jacobian.setEntry(6 * leg + i, 7 * leg + 7 + i, -1);
                jacobian.setEntry(6 * leg + i, 7 * leg + 13, slopes[leg][42 + i]);
            }
        }
        RealVector gaps = new ArrayRealVector(random.doubles(6L * legs, -1, 1).toArray());
        RealVector dense = jacobian.transpose()
                .operate(new LUDecomposition(jacobian.multiplyTransposed(jacobian)
                                .add(MatrixUtils.createRealIdentityMatrix(6 * legs)
                                        .scalarMultiply(damping)))
                        .getSolver()
                        .solve(gaps))
                .mapMultiply(-1);

        LeastChange least = new LeastChange(slopes, damping);

        assertThat(least.of(gaps.toArray())).containsExactly(dense.toArray(), within(1e-9));
        assertThat(least.gapsAfter(gaps.toArray(), dense.toArray()))
                .containsExactly(gaps.add(jacobian.operate(dense)).toArray(), within(1e-9));
    }
}
