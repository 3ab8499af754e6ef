package org.matrizant.continuation.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;

/**
 * Where a family is cut off.
 *
 * @param orbits the most in the family; one that is open on both sides gives half to each
 */
public record Limits(int orbits, Map<Quantity, Range> ranges) {
    public static final int DEFAULT_ORBITS = 10_000;
    public static final Limits DEFAULT = new Limits(DEFAULT_ORBITS, Map.of());

    public Limits {
        ranges = Map.copyOf(ranges);
    }

    public Range range(Quantity quantity) {
        return ranges.getOrDefault(quantity, Range.ALL);
    }

    public Limits withOrbits(int most) {
        return new Limits(most, ranges);
    }

    public Limits with(Quantity quantity, Range range) {
        Map<Quantity, Range> changed = new HashMap<>(ranges);
        changed.put(quantity, range);
        return new Limits(orbits, changed);
    }

    /** The bound that {@code next} is beyond and moving away from. A family that starts outside may come in. */
    Optional<Ending> passedBy(Orbit last, Orbit next) {
        for (Quantity quantity : Quantity.values()) {
            Range range = range(quantity);
            double before = quantity.of(last);
            double value = quantity.of(next);
            if (value < Math.min(range.min(), before)) {
                return Optional.of(new Ending(Ending.Reason.LIMIT, quantity.label() + " min " + range.min()));
            }
            if (value > Math.max(range.max(), before)) {
                return Optional.of(new Ending(Ending.Reason.LIMIT, quantity.label() + " max " + range.max()));
            }
        }
        return Optional.empty();
    }
}
