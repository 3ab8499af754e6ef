package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.internal.flight.Epochs;
import org.orekit.time.AbsoluteDate;

class EpochsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-01-01T00:00:00",
                "2025-01-01",
                " 2025-1-1 00:00 tdb",
                "2025-001T00:00:00.000",
                "JD 2460676.5"
            })
    void withNoScaleItIsTdb(String text) {
        assertThat(Epochs.parse(text)).isEqualTo(CircularKernel.EPOCH);
    }

    /** Orekit's series for TDB has two terms, which leave some 30 µs. */
    @ParameterizedTest
    @CsvSource({
        "2025-04-01T06:00:00Z, 2025-04-01T06:00:00",
        "2025-10-01 07:30:00.25+01:30, 2025-10-01T06:00:00.25",
        "2016-12-31T23:59:60.5 UTC, 2016-12-31T23:59:60.5",
        "2017-01-01T00:00:00Z, 2017-01-01T00:00:00",
        "2015-07-01T00:00:37 TAI, 2015-07-01T00:00:01",
        "2020-01-01T00:01:09.184TT, 2020-01-01T00:00:00"
    })
    void otherScalesAgreeWithOrekit(String text, String utc) {
        assertThat(Epochs.parse(text))
                .isCloseTo(
                        OutsideReaders.tdb(new AbsoluteDate(
                                utc, OutsideReaders.CONTEXT.getTimeScales().getUTC())),
                        within(5e-5));
    }

    @Test
    void noonOfJ2000InUtcIsWhatSpiceGives() {
        assertThat(Epochs.parse("2000-01-01T12:00:00Z")).isCloseTo(64.183927, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "2025-02-30, is no epoch",
        "2025-06-30T23:59:60Z, no second 60",
        "2016-12-31T23:59:60, no second 60",
        "1969-07-20T20:17:00Z, only from 1972",
        "01/02/2025, expected an epoch",
        "2025-01-01T00:00:00 CET, expected an epoch",
        "2460676.5, JD 2460676.5"
    })
    void whatIsNoneIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Epochs.parse(text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Property(tries = 300, seed = "3")
    void anEpochComesBackFromItsText(
            @ForAll @LongRange(min = -4_000_000_000L, max = 4_000_000_000L) long seconds,
            @ForAll @IntRange(max = 999_999) int micros) {
        String text = Epochs.text(seconds + micros * 1e-6);

        assertThat(text).endsWith(String.valueOf(1_000_000 + micros).substring(1));
        assertThat(Epochs.parse(text)).isEqualTo(seconds + micros * 1e-6);
    }

    @Property(tries = 500, seed = "4")
    void aMistypedOneIsReadOrRefusedInWords(
            @ForAll @IntRange(max = 26) int place,
            @ForAll @Chars({'0', '9', '-', ':', 'T', ' ', '.', '+'}) char typed) {
        Throwable thrown = catchThrowable(() -> Epochs.parse(new StringBuilder("2016-12-31T23:59:59.5+01:00")
                .replace(place, place + 1, "" + typed)
                .toString()));

        assertThat(thrown == null || thrown instanceof BadInput)
                .as("%s", thrown)
                .isTrue();
    }
}
