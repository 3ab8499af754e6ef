package org.matrizant.continuation.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
 */
public record Limits(int orbits, int collisions, Map<Quantity, Range> ranges, boolean typed) {
    public static final int DEFAULT_ORBITS = 10_000;
    public static final Limits DEFAULT = new Limits(DEFAULT_ORBITS, 1, Map.of(), false);

    /** Beyond this index an orbit is lost within a period even in double precision, and families wind on without end. */
    public static final Range STABILITY = new Range(Double.NEGATIVE_INFINITY, 1e6);

    public Limits {
        ranges = Map.copyOf(ranges);
        typed |= orbits != DEFAULT_ORBITS;
    }

    public Limits(int orbits, int collisions, Map<Quantity, Range> ranges) {
        this(orbits, collisions, ranges, true);
    }

    public Range range(Quantity quantity) {
        return ranges.getOrDefault(quantity, Range.ALL);
    }

    public Limits withOrbits(int most) {
        return new Limits(most, collisions, ranges);
    }

    /** With fewer than the default orbits where the first has a period over 50, as those about L4 have for a small μ. */
    public Limits forPeriod(double period) {
        return !typed && period > 50 ? withOrbits((int) Math.max(40, DEFAULT_ORBITS * 50 / period)) : this;
    }

    public Limits with(Quantity quantity, Range range) {
        Map<Quantity, Range> changed = new HashMap<>(ranges);
        changed.put(quantity, range);
        return new Limits(orbits, collisions, changed, typed);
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
                return Optional.of(Ending.of(Ending.Reason.LIMIT, quantity.label() + " min " + range.min()));
            }
            if (value > Math.max(range.max(), before)) {
                return Optional.of(Ending.of(Ending.Reason.LIMIT, quantity.label() + " max " + range.max()));
            }
        }
        return Optional.empty();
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
