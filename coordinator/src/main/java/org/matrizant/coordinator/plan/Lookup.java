package org.matrizant.coordinator.plan;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.match.Sieve;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Side;

/**
 * Holds every sample against every pair of neighbours in a family, once, whichever of the two comes first. It keeps 40
 * bytes of each orbit.
 */
final class Lookup {
    /** Pairs that share one box in level and period. */
    private static final int STRETCH = 32;

    private static final int NUMBERS = 5;

    /** Signatures along one side, outwards. The first is that of the orbit before {@code first}, or of orbit 0 itself. */
    private record Stretch(
            Curve curve, Side side, int first, DoubleBuffer numbers, double slack, Range level, Range period) {
        Signature signature(int i) {
            int at = NUMBERS * i;
            return new Signature(
                    numbers.get(at),
                    numbers.get(at + 1),
                    numbers.get(at + 2),
                    numbers.get(at + 3),
                    numbers.get(at + 4),
                    slack);
        }
    }

    private record Batch(List<Sample> samples, Sieve sieve) {
        static Batch of(List<Sample> samples) {
            return new Batch(
                    samples,
                    new Sieve(samples.stream().map(sample -> sample.signature).toList()));
        }
    }

    private final List<Stretch> stretches = new ArrayList<>();
    /** Each is less than half as large as the one before it, so that there are few. */
    private final List<Batch> batches = new ArrayList<>();

    private final List<Sample> fresh = new ArrayList<>();
    private final Predicate<Sample> wanted;

    /**
     * Begins empty.
     *
     * @param wanted whether a sample is still looked for
     */
    Lookup(Predicate<Sample> wanted) {
        this.wanted = wanted;
    }

    /** Looks for a sample, from the next {@link #catchUp} on. */
    void seek(Sample sample) {
        fresh.add(sample);
    }

    /**
     * Adds the next orbits of a side.
     *
     * @param first how many the side has before them
     * @param signatures theirs, after that of the orbit before them
     * @param lasting whether samples may still come that are to be held against them
     */
    void add(Curve curve, Side side, int first, List<Signature> signatures, boolean lasting) {
        for (int from = 0; from + 1 < signatures.size(); from += STRETCH) {
            Stretch stretch = stretch(
                    curve,
                    side,
                    first + from,
                    signatures.subList(from, Math.min(signatures.size(), from + STRETCH + 1)));
            batches.forEach(batch -> match(stretch, batch));
            if (lasting) {
                stretches.add(stretch);
            }
        }
    }

    private static Stretch stretch(Curve curve, Side side, int first, List<Signature> signatures) {
        DoubleBuffer numbers = DoubleBuffer.allocate(NUMBERS * signatures.size());
        for (Signature one : signatures) {
            numbers.put(one.level())
                    .put(one.period())
                    .put(one.index())
                    .put(one.near())
                    .put(one.far());
        }
        return new Stretch(curve, side, first, numbers, signatures.get(0).slack(), box(numbers, 0), box(numbers, 1));
    }

    private static Range box(DoubleBuffer numbers, int which) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int at = which; at < numbers.capacity(); at += NUMBERS) {
            least = Math.min(least, numbers.get(at));
            most = Math.max(most, numbers.get(at));
        }
        return widened(new Range(least, most));
    }

    private static Range widened(Range range) {
        double margin = MatchTolerances.BOX_MARGIN * (range.max() - range.min());
        return Double.isNaN(margin) ? Range.ALL : new Range(range.min() - margin, range.max() + margin);
    }

    /** Whether any sample may lie on a family with these ranges. */
    boolean meets(Range level, Range period) {
        return batches.stream().anyMatch(batch -> batch.sieve().meets(widened(level), widened(period)));
    }

    /** Holds the new samples against all the orbits so far. */
    void catchUp() {
        if (fresh.isEmpty()) {
            return;
        }
        Batch batch = Batch.of(List.copyOf(fresh));
        fresh.clear();
        stretches.removeIf(stretch -> !stretch.curve().isStored());
        for (Stretch stretch : stretches) {
            match(stretch, batch);
        }
        List<Sample> merged = new ArrayList<>(batch.samples());
        while (!batches.isEmpty() && batches.get(batches.size() - 1).samples().size() <= 2 * merged.size()) {
            merged.addAll(batches.remove(batches.size() - 1).samples());
        }
        batches.add(
                merged.size() == batch.samples().size()
                        ? batch
                        : Batch.of(merged.stream().filter(wanted).toList()));
    }

    private void match(Stretch stretch, Batch batch) {
        if (!batch.sieve().meets(stretch.level(), stretch.period())) {
            return;
        }
        Signature before = stretch.signature(0);
        for (int i = 1; NUMBERS * i < stretch.numbers().capacity(); i++) {
            Signature after = stretch.signature(i);
            int index = stretch.side().index(stretch.first() + i - 1);
            batch.sieve().between(before, after, place -> {
                Sample sample = batch.samples().get(place);
                if (wanted.test(sample)) {
                    sample.fits(stretch.curve(), index);
                }
            });
            before = after;
        }
    }
}
