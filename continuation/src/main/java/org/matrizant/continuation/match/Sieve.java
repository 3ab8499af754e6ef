package org.matrizant.continuation.match;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.trace.Range;

/**
 * A sorted index of orbits that are looked for while families are read, each family once. Its size is that of the
 * orbits alone.
 */
public final class Sieve {
    private final Signature[] sorted;
    private final int[] places;
    private final double[] levels;
    private final double margin;

    public Sieve(List<Signature> wanted) {
        places = IntStream.range(0, wanted.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> key(wanted.get(i))))
                .mapToInt(i -> i)
                .toArray();
        sorted = Arrays.stream(places).mapToObj(wanted::get).toArray(Signature[]::new);
        levels = Arrays.stream(sorted).mapToDouble(Sieve::key).toArray();
        margin = wanted.stream()
                .mapToDouble(Signature::margin)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double key(Signature signature) {
        return Double.isNaN(signature.level()) ? 0 : signature.level();
    }

    /** Gives the place in the list of each orbit that may lie between two neighbours in a family. */
    public void between(Signature a, Signature b, IntConsumer found) {
        double widening = margin + MatchTolerances.MONOTONIC_OVERSHOOT * Math.abs(key(a) - key(b));
        double most = Math.max(key(a), key(b)) + widening;
        for (int i = first(Math.min(key(a), key(b)) - widening); i < levels.length && levels[i] <= most; i++) {
            if (sorted[i].liesBetween(a, b)) {
                found.accept(places[i]);
            }
        }
    }

    /** Whether any may lie on a family with these ranges. */
    public boolean meets(Range level, Range period) {
        for (int i = first(level.min() - margin); i < levels.length && levels[i] <= level.max() + margin; i++) {
            double slack = sorted[i].slack() * sorted[i].period();
            if (sorted[i].period() + slack >= period.min() && sorted[i].period() - slack <= period.max()) {
                return true;
            }
        }
        return false;
    }

    private int first(double least) {
        int low = 0;
        for (int high = levels.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (levels[middle] < least) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
