package org.matrizant.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.continuation.trace.Range;

class TicksTest {
    @ParameterizedTest
    @CsvSource({"-1.7e6, 1.9e6, 170", "-1.1e6, 1.3e6, 115", "-45000, 48000, 110", "1.481e8, 1.512e8, 170"})
    void aShortAxisWithLongLabelsStillShowsItsScale(double least, double most, double length) {
        List<Ticks.Tick> ticks = Ticks.of(new Range(least, most), length, true);

        assertThat(ticks).hasSizeGreaterThan(1);
        for (int i = 1; i < ticks.size(); i++) {
            Ticks.Tick left = ticks.get(i - 1);
            Ticks.Tick right = ticks.get(i);
            assertThat((right.value() - left.value()) / (most - least) * length)
                    .isGreaterThan(Text.width(left.label() + right.label(), Text.SMALL) / 2);
        }
    }
}
