package org.matrizant.dynamics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The root finder on made-up functions. */
class BracketTest {
    private static final double TOLERANCE = 1e-15;

    private int evaluations;

    /** Counts the evaluations, and allows none outside the interval. */
    private double root(DoubleUnaryOperator function, double from, double to) {
        evaluations = 0;
        return Bracket.root(
                x -> {
                    assertThat(x).isBetween(Math.min(from, to), Math.max(from, to));
                    assertThat(++evaluations).isLessThan(2000);
                    return function.applyAsDouble(x);
                },
                from,
                to,
                TOLERANCE);
    }

    @Test
    void aSimpleRootTakesFewEvaluationsFromEitherSide() {
        assertThat(root(Math::cos, 1, 2)).isEqualTo(Math.PI / 2);
        assertThat(evaluations).isLessThanOrEqualTo(9);
        assertThat(root(Math::cos, 2, 1)).isEqualTo(Math.PI / 2);
        assertThat(evaluations).isLessThanOrEqualTo(9);
    }

    @Test
    void withNoToleranceItEndsAtNeighbouringDoubles() {
        assertThat(Bracket.root(x -> x * x - 2, 0, 2, 0)).isCloseTo(Math.sqrt(2), within(Math.ulp(1.0)));
        assertThat(Bracket.root(x -> x < 0 ? -1 : 1, -1, 2, 0)).isCloseTo(0, within(2 * Double.MIN_VALUE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-17, -1e-17})
    void aRootAtAnEndIsFoundWhereverRoundingPutsIt(double rounding) {
        assertThat(root(x -> x - 1 + rounding, 1, 2)).isEqualTo(1);
        assertThat(root(x -> x - 2 + rounding, 1, 2)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-8, 1e-13})
    void eachOfAClosePairIsFoundFromBetweenThem(double gap) {
        DoubleUnaryOperator pair = x -> (x - 0.3) * (x - (0.3 + gap));

        assertThat(root(pair, 0, 0.3 + gap / 2)).isCloseTo(0.3, within(TOLERANCE));
        assertThat(root(pair, 0.3 + gap / 2, 1)).isCloseTo(0.3 + gap, within(TOLERANCE));
        assertThat(root(pair, 1, 0.3 + gap / 2)).isCloseTo(0.3 + gap, within(TOLERANCE));
    }

    @Test
    void aTouchIsNoChangeOfSign() {
        Bracket bracket = new Bracket();
        bracket.reset(0, 0.09, 1, 0.49);

        assertThat(bracket.changesSign()).isFalse();
        assertThat(root(x -> (x - 0.3) * (x - 0.3), 0.3, 1)).isEqualTo(0.3);
    }

    @Test
    void aNearTouchDoesNotHoldTheSearchUp() {
        assertThat(root(x -> ((x - 0.3) * (x - 0.3) + 1e-30) * (x - 0.9), 1, 0.3))
                .isCloseTo(0.9, within(TOLERANCE));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 9, 15})
    void aFlatRootIsFound(int order) {
        assertThat(root(x -> Math.pow(x - 0.3, order), 0, 1)).isCloseTo(0.3, within(TOLERANCE));
    }

    @Test
    void aHugeValueAtOneEndDoesNotMakeTheOtherARoot() {
        assertThat(root(x -> Math.expm1(200 * (0.3 - x)), 0, 1)).isCloseTo(0.3, within(TOLERANCE));
        assertThat(root(x -> 1 / x - 4, 0, 1)).isCloseTo(0.25, within(TOLERANCE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e300})
    void theScaleOfTheValuesDoesNotMatter(double scale) {
        assertThat(root(x -> scale * Math.cos(x), 1, 2)).isEqualTo(Math.PI / 2);
    }

    @Test
    void aJumpIsLocatedAndShowsAsAStall() {
        DoubleUnaryOperator jump = x -> x < 0.3 ? -1 : 2;
        Bracket bracket = new Bracket();
        bracket.reset(0, -1, 1, 2);
        for (int i = 0; i < 5; i++) {
            assertThat(bracket.isStalled()).isFalse();
            double place = bracket.next(0);
            bracket.narrow(place, jump.applyAsDouble(place));
        }

        assertThat(bracket.isStalled()).isTrue();
        bracket.reset(0, -1, 1, 2);
        assertThat(bracket.isStalled()).isFalse();
        assertThat(root(jump, 0, 1)).isCloseTo(0.3, within(TOLERANCE));
    }

    @Test
    void aValueThatIsNaNIsNotPassedOffAsARoot() {
        DoubleUnaryOperator holed = x -> Math.abs(x - 0.5) < 0.2 ? Double.NaN : x - 0.5;

        assertThat(holed.applyAsDouble(root(holed, 0, 1))).isNaN();
        assertThat(holed.applyAsDouble(root(holed, 0.5, 1))).isNaN();
        assertThat(holed.applyAsDouble(root(holed, 0, 0.5))).isNaN();
    }

    @Property(seed = "5", tries = 1000)
    void anyOddRootIsFoundToTheTolerance(
            @ForAll @DoubleRange(min = -1, max = 1) @Scale(9) double place,
            @ForAll @IntRange(min = 0, max = 3) int flatness,
            @ForAll @DoubleRange(min = -40, max = 40) double steepness,
            @ForAll boolean backwards) {
        DoubleUnaryOperator function = x -> Math.pow(x - place, 2 * flatness + 1) * Math.exp(steepness * x);

        assertThat(root(function, backwards ? 1 : -1, backwards ? -1 : 1)).isCloseTo(place, within(TOLERANCE));
    }
}
