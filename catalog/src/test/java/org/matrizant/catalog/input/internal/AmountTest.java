package org.matrizant.catalog.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

class AmountTest {
    private static final SystemDefinition MOON = NamedSystem.EARTH_MOON_384400.definition();

    /** The unit of time is 375,190.26 s, by Kepler's third law. */
    @ParameterizedTest
    @CsvSource({
        "3844km, LENGTH, 0.01",
        "3844 KM, LENGTH, 0.01",
        "3.844e6m, LENGTH, 0.01",
        "1e-3au, LENGTH, 0.389172401",
        "0.5 LU, LENGTH, 0.5",
        "4.342479883d, TIME, 1",
        "12h, TIME, 0.115141581",
        "375190.26 s, TIME, 1",
        "2*pi nd, TIME, 6.283185307",
        "2*pi, TIME, 6.283185307",
        "1.0D-3, TIME, 0.001",
        "(1+2)*4 hours, TIME, 0.115141581",
        "1.0245468km/s, SPEED, 1",
        "−1024.5468 m/s, SPEED, -1",
        "1.0496962km2/s2, ENERGY, 1",
        "1.0496962 km^2/s^2, ENERGY, 1",
        "1.0496962 km²/s², ENERGY, 1",
        "2.93nd, ENERGY, 2.93"
    })
    void aUnitIsConverted(String text, Dimension dimension, double normalised) {
        assertThat(Amount.parse(text).normalised(dimension, MOON)).isCloseTo(normalised, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5km..8km  | 5km is a length, and this is a time
            5m..      | 5m is a length
            ..3weeks  | unknown unit 'weeks'
            3,300d..  | nothing between thousands
            8..5d     | min 8d is above max 5d
            1d..12h   | min 1d is above max 12h
            d..       | expected a finite number
            5d        | expected MIN..MAX
            """)
    void aPeriodThatCannotBeMeantIsRefused(String text, String message) {
        assertThatThrownBy(() -> Interval.parse(text).normalised(Dimension.TIME, MOON))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aUnitAtOneEndServesBoth() {
        assertThat(Interval.parse("5..8d")).isEqualTo(Interval.parse("5d..8")).isEqualTo(Interval.parse("5d .. 8 d"));
    }

    @Property(tries = 200, seed = "14")
    void whatIsEchoedReadsBack(
            @ForAll @DoubleRange(min = -1e12, max = 1e12) double mantissa, @ForAll Dimension dimension) {
        for (String unit : List.of("", "nd", dimension.unit(Units.KM).replace("days", "d"))) {
            Amount amount = new Amount(mantissa * Math.PI * 1e-9 + 0.0, unit);
            assertThat(Amount.parse(amount.toString())).isEqualTo(amount);
        }
    }

    @Property(tries = 500, seed = "14")
    void anyTextIsReadOrRefused(
            @ForAll
                    @StringLength(max = 12)
                    @net.jqwik.api.constraints.Chars({'1', '.', 'e', 'd', 'k', 'm', '/', 's', ' ', '-', '(', 'n', '²'})
                    String text) {
        try {
            assertThat(Amount.parse(text).number()).isFinite();
        } catch (BadInput e) {
            assertThat(e.getMessage()).containsAnyOf("expected a finite number", "unknown unit");
        }
    }
}
