package org.matrizant.continuation.internal.torus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.dynamics.State;

class CircleAlgebraTest {
    @Property(tries = 60, seed = "16")
    void eliminationSolvesSystemsOfAnySize(@ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = new double[n][];
        Arrays.setAll(matrix, i -> random.doubles(n, -1, 1).toArray());
        matrix[0][0] = n > 1 ? 0 : 1;
        double[] right = random.doubles(n).toArray();
        RealMatrix kept = MatrixUtils.createRealMatrix(matrix);
        assertThat(kept.operate(new DenseLu(matrix).solve(right.clone()))).containsExactly(right, within(1e-10));
    }

    @Property(tries = 60, seed = "16")
    void aSeriesGivesBackItsPolynomial(
            @ForAll @IntRange(min = 1, max = 127) int k, @ForAll @DoubleRange(min = -7, max = 7) double angle) {
        int count = 2 * k + 1;
        List<State> nodes = IntStream.range(0, count)
                .mapToObj(j -> State.of(3 + Math.sin(k * 2 * Math.PI * j / count + 1)))
                .toList();
        FourierSeries series = new FourierSeries(nodes);
        assertThat(series.at(angle).get(0)).isCloseTo(3 + Math.sin(k * angle + 1), within(1e-12));
        assertThat(series.derivativeAt(angle).get(0)).isCloseTo(k * Math.cos(k * angle + 1), within(1e-10));
        double[] weights = FourierSeries.shiftWeights(count, angle);
        assertThat(IntStream.range(0, count)
                        .mapToDouble(
                                j -> weights[(count - j) % count] * nodes.get(j).get(0))
                        .sum())
                .isCloseTo(3 + Math.sin(k * angle + 1), within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({
        "0.0626, 0.2, 16, 'resonance (1:16,'",
        "0.0626, 0.2, 0, stalled",
        "0.071, 0.2, 16, stalled",
        "0.004, 0.07, 0, 'resonance (0:1,'",
        "0.004, 0.005, 0, stalled"
    })
    void aResonanceIsNamedOnlyWhereItShows(double turns, double turnsOfTheOrbit, int bump, String ending) {
        List<State> nodes = IntStream.range(0, 61)
                .mapToObj(j -> State.of(IntStream.rangeClosed(1, 30)
                        .mapToDouble(
                                k -> (k == bump ? 20 : 1) * Math.pow(0.6, k) * Math.cos(k * FourierSeries.angle(j, 61)))
                        .sum()))
                .toList();
        TorusFront front = new TorusFront(
                List.of(new Circle(nodes, 1, 2 * Math.PI * turns)),
                5,
                0.01,
                61,
                List.of(Breakdown.NO_CONVERGENCE),
                null);
        assertThat(Breakdown.of(front, 2 * Math.PI * turnsOfTheOrbit).toString())
                .startsWith(ending);
    }
}
