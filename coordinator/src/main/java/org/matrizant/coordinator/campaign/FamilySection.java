package org.matrizant.coordinator.campaign;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.input.Ranges;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Method;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads an item of {@code families}. */
final class FamilySection {
    static final int MAX_ORBITS = 10_000_000;

    private FamilySection() {}

    static List<NamedFamily> read(Value item, SystemDefinition system) {
        if (item.isText()) {
            return builtIn(item, system);
        }
        Value.Keys keys = item.keys("name", "start", "method", "step", "until");
        Value name = keys.need("name");
        List<NamedFamily> plain = keys.get("start")
                .map(start -> started(name.name(), start, system))
                .orElseGet(() -> builtIn(name, system));
        return plain.stream()
                .map(named -> new NamedFamily(named.name(), configured(named.family(), keys)))
                .toList();
    }

    private static List<NamedFamily> builtIn(Value name, SystemDefinition system) {
        String text = name.text();
        return name.checking(() -> Presets.families(text, system));
    }

    private static List<NamedFamily> started(String name, Value start, SystemDefinition system) {
        if (!start.isText()) {
            return List.of(new NamedFamily(name, Family.of(system, StartSection.read(start, system))));
        }
        List<NamedFamily> found = builtIn(start, system);
        return found.stream()
                .map(family -> new NamedFamily(found.size() == 1 ? name : name + "-" + family.name(), family.family()))
                .toList();
    }

    private static Family configured(Family family, Value.Keys keys) {
        return new Family(
                family.system(),
                family.start(),
                keys.get("method")
                        .map(method -> method.oneOf("method", Labelled.byLabel(Method.class)))
                        .orElse(family.method()),
                keys.get("step").map(step -> step.number(1e-6, 0.2)).orElse(family.step()),
                keys.get("until").map(until -> limits(until, family.limits())).orElse(family.limits()));
    }

    private static Limits limits(Value until, Limits defaults) {
        Map<String, Quantity> quantities = Labelled.byLabel(Quantity.class);
        Value.Keys keys = until.keys(
                Stream.concat(Stream.of("orbits"), quantities.keySet().stream()).toArray(String[]::new));
        Limits limits = defaults.withOrbits(
                keys.get("orbits").map(orbits -> orbits.integer(1, MAX_ORBITS)).orElse(defaults.orbits()));
        for (Quantity quantity : quantities.values()) {
            Optional<Value> range = keys.get(quantity.label());
            if (range.isPresent()) {
                limits = limits.with(quantity, range(range.get()));
            }
        }
        return limits;
    }

    private static Range range(Value value) {
        Value.Keys keys = value.keys("min", "max");
        double min = keys.number("min", Range.ALL.min());
        double max = keys.number("max", Range.ALL.max());
        return value.checking(() -> Ranges.of(min, max));
    }
}
