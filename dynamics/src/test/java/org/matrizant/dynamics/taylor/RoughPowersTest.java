package org.matrizant.dynamics.taylor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class RoughPowersTest {
    @Property(seed = "16")
    void theyAreAsCloseAsTheySay(@ForAll @DoubleRange(min = -1050, max = 1023) @Scale(6) double power) {
        double value = Math.pow(2, power);

        assertThat(RoughPowers.log2(value)).isCloseTo(power, within(0.008));
        assertThat(RoughPowers.exp2(power)).isCloseTo(value, withinPercentage(0.02));
    }

    /** A series that ends allows any step, and one that has overflowed allows none. */
    @Test
    void theEndsAreKept() {
        for (double end : new double[] {0, Double.POSITIVE_INFINITY}) {
            assertThat(RoughPowers.exp2(RoughPowers.log2(end) / 20)).isEqualTo(end);
        }
        assertThat(RoughPowers.exp2(RoughPowers.log2(Double.NaN))).isNaN();
    }
}
