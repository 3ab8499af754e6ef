package org.matrizant.catalog.internal.flight;

import java.time.YearMonth;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;

/** UTC, TAI, TT and TDB, each in seconds after its own noon of 2000-01-01. */
final class TimeScales {
    static final double TT_AFTER_TAI = 32.184;

    private static final int FIRST_OFFSET = 10;

    /** The months from which TAI − UTC is 10 s, 11 s and so on (IERS Bulletin C). None is assumed after the last. */
    private static final long[] STEPS = Stream.of(
                    ("1972-01 1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07"
                                    + " 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07"
                                    + " 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01")
                            .split(" "))
            .mapToLong(month -> YearMonth.parse(month).atDay(1).toEpochDay() * Epochs.DAY - Epochs.J2000)
            .toArray();

    private TimeScales() {}

    /** TAI − UTC at a time of UTC. */
    static int leap(long utc) {
        for (int i = STEPS.length - 1; i >= 0; i--) {
            if (utc >= STEPS[i]) {
                return FIRST_OFFSET + i;
            }
        }
        throw new BadInput("UTC is known only from 1972 on, when it got whole leap seconds; use TDB");
    }

    /** A whole second of UTC that is no later than a time of TDB, and is no leap second. */
    static long utcBefore(double tdb) {
        long tai = (long) Math.floor(tdb - tdbAfterTt(tdb) - TT_AFTER_TAI);
        long utc = tai - leap(tai);
        return utc + 1 + leap(utc + 1) <= tai ? utc + 1 : utc;
    }

    /** At the geocentre, to 10 µs from 1600 to 2200 (Kaplan 2005, equation 2.6). */
    static double tdbAfterTt(double time) {
        double t = time / (36_525.0 * Epochs.DAY);
        return 0.001657 * StrictMath.sin(628.3076 * t + 6.2401)
                + 0.000022 * StrictMath.sin(575.3385 * t + 4.2970)
                + 0.000014 * StrictMath.sin(1256.6152 * t + 6.1969)
                + 0.000005 * StrictMath.sin(606.9777 * t + 4.0212)
                + 0.000005 * StrictMath.sin(52.9691 * t + 0.4444)
                + 0.000002 * StrictMath.sin(21.3299 * t + 5.5431)
                + 0.000010 * t * StrictMath.sin(628.3076 * t + 4.2490);
    }
}
