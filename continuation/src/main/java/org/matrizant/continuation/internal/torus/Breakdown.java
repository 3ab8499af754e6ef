package org.matrizant.continuation.internal.torus;

import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.tolerance.TorusTolerances;
import org.matrizant.continuation.torus.TorusEnding;
import org.matrizant.continuation.torus.TorusEnding.Reason;

/** Tells why no step succeeds. */
final class Breakdown {
    static final TorusEnding NO_CONVERGENCE = new TorusEnding(Reason.STALLED, "no step converges, however short");

    private static final int HIGHEST_ORDER = 48;
    private static final int HIGHEST_STRONG_ORDER = 8;

    /** The least factor by which resonant harmonics stand out from their neighbours, on average. */
    private static final double CONTRAST = 1.5;

    private Breakdown() {}

    /** What has stopped the shorter steps, with the resonance that is behind it if one shows in the last circle. */
    static TorusEnding of(TorusFront front, double rotationOfTheOrbit) {
        TorusEnding cause = front.failures().stream()
                .filter(one -> one.reason() != Reason.STALLED)
                .findFirst()
                .orElse(NO_CONVERGENCE);
        if (cause.reason() == Reason.PRECISION || front.circles().isEmpty()) {
            return cause;
        }
        Circle last = front.circles().get(front.circles().size() - 1);
        double turns = last.rotation() / (2 * Math.PI);
        double atOrbit = rotationOfTheOrbit / (2 * Math.PI);
        FourierSeries series = last.series();
        for (int q = 1; q <= HIGHEST_ORDER; q++) {
            long p = Math.round(q * turns);
            double miss = Math.abs(q * turns - p);
            // Towards the separatrix of a strong resonance all harmonics grow alike, and the rotation closes in on it.
            boolean closesIn = q <= HIGHEST_STRONG_ORDER
                    && miss <= TorusTolerances.STRONG_RESONANCE
                    && 2 * miss < Math.abs(q * atOrbit - p);
            if (ArithmeticUtils.gcd(p, q) == 1
                    && (closesIn || (q > 1 && miss <= TorusTolerances.RESONANCE && standsOut(series, q)))) {
                return new TorusEnding(
                        Reason.RESONANCE,
                        String.format(
                                Locale.ROOT,
                                "%d:%d, with the rotation at %.5f turns, where %s",
                                p,
                                q,
                                turns,
                                cause.detail()));
            }
        }
        return cause;
    }

    /** The small divisor of the order q lifts its multiples, or in the plane of the circle the harmonics beside them. */
    private static boolean standsOut(FourierSeries series, int q) {
        return IntStream.rangeClosed(q - 1, q + 1)
                .anyMatch(first -> IntStream.iterate(first, k -> k < series.harmonics(), k -> k + q)
                                .filter(k -> k > 1)
                                .mapToDouble(k -> FastMath.log(series.amplitude(k)
                                        / Math.sqrt(series.amplitude(k - 1) * series.amplitude(k + 1))))
                                .average()
                                .orElse(0)
                        >= FastMath.log(CONTRAST));
    }
}
