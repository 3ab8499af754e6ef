package org.matrizant.continuation.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.continuation.internal.tolerance.EventTolerances;

/** Event location on made-up functions, which are followed from 0 to 4 in steps of 1. */
class ZerosTest {
    private static final double NOISE = 1e-14;

    private static Probes<Double> step(double from) {
        return new Probes<>(from, 1, from + 1, (before, after, place) -> new Probes.Probe<>(place, from + place));
    }

    private static TestFunction<Double> noisy(DoubleUnaryOperator function) {
        return new TestFunction<>(function::applyAsDouble, x -> NOISE);
    }

    private static double[] zeros(DoubleUnaryOperator function) {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(from -> Zeros.of(
                                step(from),
                                noisy(function),
                                from == 0 ? null : new Dip.Value(-1, function.applyAsDouble(from - 1)))
                        .stream()
                        .map(root -> from + root.place()))
                .mapToDouble(x -> x)
                .sorted()
                .toArray();
    }

    /** A factor that keeps a function from being a polynomial. */
    private static double bend(double x) {
        return 2 + Math.sin(0.4 * x);
    }

    @Property(seed = "1", tries = 200)
    void aSimpleZeroIsFoundOnce(@ForAll @DoubleRange(min = 0.001, max = 4) @Scale(6) double root) {
        assertThat(zeros(x -> (x - root) * bend(x))).containsExactly(new double[] {root}, within(1e-7));
    }

    @Property(seed = "2", tries = 300)
    void aClosePairIsTwoZeros(
            @ForAll @DoubleRange(min = 0.01, max = 3.5) @Scale(6) double first,
            @ForAll @IntRange(min = 1, max = 9) int closeness) {
        double gap = Math.pow(3, -closeness);

        assertThat(zeros(x -> (x - first) * (x - first - gap) * bend(x)))
                .containsExactly(new double[] {first, first + gap}, within(gap / 10));
    }

    @Property(seed = "3", tries = 300)
    void aDoubleRootIsOneZero(@ForAll @DoubleRange(min = 0.01, max = 3.99) @Scale(6) double root) {
        assertThat(zeros(x -> -(x - root) * (x - root) * bend(x))).containsExactly(new double[] {root}, within(1e-5));
    }

    @Property(seed = "4", tries = 200)
    void aNearMissIsNone(@ForAll @DoubleRange(min = 0, max = 4) @Scale(6) double place) {
        assertThat(zeros(x -> ((x - place) * (x - place) + 1e-9) * bend(x))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-17, -1e-17, 1e-15, -1e-15})
    void aZeroAtTheEndOfAStepBelongsToOneStep(double rounding) {
        assertThat(zeros(x -> (x - 2) * bend(x) + rounding)).containsExactly(new double[] {2}, within(1e-12));
        assertThat(zeros(x -> (x - 2) * (x - 2) * bend(x) + rounding)).containsExactly(new double[] {2}, within(1e-5));
    }

    @Test
    void aSecondZeroJustAfterOneAtAStepsEndIsFound() {
        assertThat(zeros(x -> (x - 2) * (x - 2.4) * bend(x))).containsExactly(new double[] {2, 2.4}, within(1e-7));
    }

    @Test
    void aPairJustAfterASimpleZeroIsFound() {
        assertThat(zeros(x -> (x - 0.5) * (x - 1.6) * (x - 1.62)))
                .containsExactly(new double[] {0.5, 1.6, 1.62}, within(1e-7));
    }

    @Test
    void aTripleRootIsOneZero() {
        assertThat(zeros(x -> Math.pow(x - 1.37, 3) * bend(x))).containsExactly(new double[] {1.37}, within(1e-2));
    }

    @Test
    void noiseHasNoZeros() {
        assertThat(zeros(x -> NOISE / 2 * Math.sin(7 * x + 1))).isEmpty();
    }

    @Test
    void aZeroThatIsTooSteepToInterpolateIsRefined() {
        TestFunction<Double> steep = noisy(x -> Math.tanh(1e9 * (x - 0.3141)));
        Probes<Double> probes = step(0);

        assertThat(Zeros.first(probes, steep, 0)).isCloseTo(0.3141, within(EventTolerances.LAST_BRACKET));
        Zeros.refine(probes, steep, x -> Math.abs(steep.at(x)) < 1e-6);

        assertThat(probes.points()).anyMatch(x -> Math.abs(steep.at(x)) < 1e-6);
    }
}
