package org.matrizant.continuation.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.EndTolerances;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;

/**
 * Where a family is cut off.
 *
 * @param orbits the most in the family; one that is open on both sides gives half to each
 * @param collisions how many collision orbits each side goes through; it ends on the next
 * @param typed whether {@code orbits} was asked for, and so holds for a family of any period
 * @param wording the ends of ranges that were given in other units, as they were written, under the likes of {@code
 *     period max}. It is only for messages, and no part of equality
 */
public record Limits(
        int orbits, int collisions, Map<Quantity, Range> ranges, boolean typed, Map<String, String> wording) {
    public static final int DEFAULT_ORBITS = 10_000;
    public static final Limits DEFAULT = new Limits(DEFAULT_ORBITS, 1, Map.of(), false);

    /** Beyond this index an orbit is lost within a period even in double precision, and families wind on without end. */
    public static final Range STABILITY = new Range(Double.NEGATIVE_INFINITY, 1e6);

    public Limits {
        ranges = Map.copyOf(ranges);
        typed |= orbits != DEFAULT_ORBITS;
        wording = wording == null ? Map.of() : Map.copyOf(wording); // format 1 has none
    }

    public Limits(int orbits, int collisions, Map<Quantity, Range> ranges, boolean typed) {
        this(orbits, collisions, ranges, typed, Map.of());
    }

    public Limits(int orbits, int collisions, Map<Quantity, Range> ranges) {
        this(orbits, collisions, ranges, true);
    }

    public Range range(Quantity quantity) {
        return ranges.getOrDefault(quantity, Range.ALL);
    }

    public Limits withOrbits(int most) {
        return new Limits(most, collisions, ranges, true, wording);
    }

    /** With fewer than the default orbits where the first has a period over 50, as those about L4 have for a small μ. */
    public Limits forPeriod(double period) {
        return !typed && period > 50 ? withOrbits((int) Math.max(40, DEFAULT_ORBITS * 50 / period)) : this;
    }

    public Limits with(Quantity quantity, Range range) {
        return with(
                quantity,
                range,
                range.min() == range(quantity).min() ? wording.get(key(quantity, false)) : null,
                range.max() == range(quantity).max() ? wording.get(key(quantity, true)) : null);
    }

    /** The same, with each end as it was written if that was in other units, such as {@code 8d}. */
    public Limits with(Quantity quantity, Range range, @Nullable String min, @Nullable String max) {
        Map<Quantity, Range> changed = new HashMap<>(ranges);
        changed.put(quantity, range);
        Map<String, String> words = new HashMap<>(wording);
        words.compute(key(quantity, false), (key, old) -> min);
        words.compute(key(quantity, true), (key, old) -> max);
        return new Limits(orbits, collisions, changed, typed, words);
    }

    private static String key(Quantity quantity, boolean max) {
        return quantity.label() + (max ? " max" : " min");
    }

    /** A range as it was written. */
    public String written(Quantity quantity) {
        String[] ends = range(quantity).toString().split("\\.\\.", -1);
        return ends.length < 2
                ? ends[0]
                : wording.getOrDefault(key(quantity, false), ends[0]) + ".."
                        + wording.getOrDefault(key(quantity, true), ends[1]);
    }

    private Optional<Ending> reached(String key, double bound) {
        return Optional.of(
                Ending.of(Ending.Reason.LIMIT, key + " " + wording.getOrDefault(key, String.valueOf(bound))));
    }

    /** With the ends of {@code range} wherever there is none. */
    public Limits orElse(Quantity quantity, Range range) {
        Range own = range(quantity);
        return with(
                quantity,
                new Range(
                        Double.isInfinite(own.min()) ? range.min() : own.min(),
                        Double.isInfinite(own.max()) ? range.max() : own.max()));
    }

    /** Whether an orbit lies within the ranges, and with the default limit on stability has five digits of its index. */
    public boolean admit(Orbit orbit) {
        return !(range(Quantity.STABILITY).max() == STABILITY.max()
                        && orbit.stability().error() > EndTolerances.INDEX_ERROR)
                && contain(orbit);
    }

    /** Whether an orbit lies within the ranges. */
    public boolean contain(Orbit orbit) {
        return ranges.entrySet().stream()
                .allMatch(range -> Double.isNaN(range.getKey().of(orbit))
                        || range.getValue().contains(range.getKey().of(orbit)));
    }

    /** The bound that {@code next} is beyond and moving away from. A family that starts outside may come in. */
    Optional<Ending> passedBy(Orbit last, Orbit next) {
        for (Quantity quantity : Quantity.values()) {
            Range range = range(quantity);
            double before = quantity.of(last);
            double value = quantity.of(next);
            if (value < Math.min(range.min(), before)) {
                return reached(key(quantity, false), range.min());
            }
            if (value > Math.max(range.max(), before)) {
                return reached(key(quantity, true), range.max());
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits limits
                && orbits == limits.orbits
                && collisions == limits.collisions
                && ranges.equals(limits.ranges)
                && typed == limits.typed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(orbits, collisions, ranges, typed);
    }

    /** The end where the stability index loses its digits. */
    static Optional<Ending> lostPrecision(Orbit last, Orbit next) {
        double norm = next.monodromy().norm();
        if (!Double.isNaN(next.jacobi())
                && norm > Math.max(EndTolerances.MOST_NORM, last.monodromy().norm())) {
            return Optional.of(Ending.of(Ending.Reason.LIMIT, "precision of the state"));
        }
        // Two in a row, since at a special orbit two indices may meet, and lose digits there alone.
        return last.stability().error() > EndTolerances.INDEX_ERROR
                        && next.stability().error() > last.stability().error()
                        && next.kind() == Kind.REGULAR
                        && last.kind() == Kind.REGULAR
                ? Optional.of(Ending.of(Ending.Reason.LIMIT, "precision of the stability index"))
                : Optional.empty();
    }
}
