package org.matrizant.coordinator.campaign;

import java.util.Map;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.Ranges;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads {@code until}. */
final class UntilSection {
    private static final int MAX_ORBITS = 10_000_000;

    private UntilSection() {}

    static Limits read(Value until, SystemDefinition system) {
        Value.Keys keys =
                until.keys("orbits", "jacobi", "period", "stability", "altitude", "surface", "collisions", "units");
        Units units = keys.get("units")
                .map(given -> given.oneOf("units", Labelled.byLabel(Units.class)))
                .orElse(Units.NORMALISED);
        Limits limits = new Limits(
                keys.get("orbits").map(orbits -> orbits.integer(1, MAX_ORBITS)).orElse(Limits.DEFAULT.orbits()),
                keys.get("collisions").map(passed -> passed.integer(0, 1000)).orElse(Limits.DEFAULT.collisions()),
                Map.of(),
                keys.has("orbits"));
        for (Quantity quantity : Quantity.values()) {
            Value given = keys.get(quantity.label()).orElse(null);
            if (given != null) {
                limits = limits.with(quantity, range(given, given.checking(() -> units.of(quantity, system))));
            }
        }
        if (keys.flag("surface")) {
            limits = limits.orElse(Quantity.ALTITUDE, new Range(0, Double.POSITIVE_INFINITY));
        }
        if (limits.ranges().containsKey(Quantity.ALTITUDE)
                && system.units().filter(scale -> scale.secondaryRadius() > 0).isEmpty()) {
            throw until.refusal("altitude and surface need a named system, or one with radii");
        }
        if (keys.has("jacobi") && !system.model().hasIntegral()) {
            throw keys.need("jacobi").refusal("the system has no integral");
        }
        return limits;
    }

    private static Range range(Value value, double unit) {
        Value.Keys keys = value.keys("min", "max");
        Range range = value.checking(
                () -> Ranges.of(keys.number("min", Range.ALL.min()), keys.number("max", Range.ALL.max())));
        return new Range(range.min() / unit, range.max() / unit);
    }
}
