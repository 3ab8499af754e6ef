package org.matrizant.coordinator.campaign;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.input.internal.Interval;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Reads {@code until}. */
public final class UntilSection {
    private static final int MAX_ORBITS = 10_000_000;

    private UntilSection() {}

    /** The same from a command line's {@code KEY=VALUE}s. It changes the limits that they name, and keeps the others. */
    public static BiFunction<Limits, SystemDefinition, Limits> ofOptions(List<String> options, Consumer<String> notes) {
        Function<String, Node> word = text -> new ScalarNode(Tag.STR, text, ScalarStyle.PLAIN);
        List<NodeTuple> pairs = options.stream()
                .map(option -> option.split("=", 2))
                .map(parts -> new NodeTuple(word.apply(parts[0]), word.apply(parts.length > 1 ? parts[1] : "true")))
                .toList();
        Set<String> told = new HashSet<>();
        Value until = new Value(
                "--until",
                "",
                new MappingNode(Tag.MAP, pairs, FlowStyle.FLOW),
                note -> {
                    if (told.add(note)) {
                        notes.accept(note);
                    }
                },
                null);
        return (limits, system) -> read(until, system, limits);
    }

    static Limits read(Value until, SystemDefinition system) {
        return read(until, system, Limits.DEFAULT);
    }

    private static Limits read(Value until, SystemDefinition system, Limits before) {
        Value.Keys keys =
                until.keys("orbits", "jacobi", "period", "stability", "altitude", "surface", "collisions", "units");
        Units units = keys.get("units")
                .map(given -> given.oneOf("units", Labelled.byLabel(Units.class)))
                .orElse(Units.NORMALISED);
        Limits limits = new Limits(
                keys.get("orbits").map(orbits -> orbits.integer(1, MAX_ORBITS)).orElse(before.orbits()),
                keys.get("collisions").map(passed -> passed.integer(0, 1000)).orElse(before.collisions()),
                before.ranges(),
                keys.has("orbits") || before.typed(),
                before.wording());
        for (Quantity quantity : Quantity.values()) {
            Value given = keys.get(quantity.label()).orElse(null);
            if (given != null) {
                Dimension dimension = Dimension.of(quantity);
                Interval typed = interval(given);
                typed.ends()
                        .flatMap(end -> end.doubt(dimension, units).stream())
                        .limit(1)
                        .forEach(given::note);
                Interval meant = typed.orIn(dimension.unit(units));
                limits = limits.with(
                        quantity,
                        given.checking(() -> meant.normalised(dimension, system)),
                        wording(meant.min()),
                        wording(meant.max()));
            }
        }
        if (keys.flag("surface")) {
            limits = limits.orElse(Quantity.ALTITUDE, new Range(0, Double.POSITIVE_INFINITY));
        }
        if (limits.ranges().containsKey(Quantity.ALTITUDE)
                && system.restricted()
                        .flatMap(SystemDefinition::units)
                        .filter(scale -> scale.secondaryRadius() > 0)
                        .isEmpty()) {
            throw until.refusal("altitude and surface need a named system, or one with radii");
        }
        if (keys.has("jacobi") && !system.model().hasIntegral()) {
            throw keys.need("jacobi").refusal("the system has no integral");
        }
        return limits;
    }

    /** A range as MIN..MAX, or with the keys min and max. */
    public static Interval interval(Value value) {
        if (value.isText()) {
            return value.checking(() -> Interval.parse(value.text()));
        }
        Value.Keys keys = value.keys("min", "max");
        Amount min = end(keys, "min");
        Amount max = end(keys, "max");
        return value.checking(() -> Interval.of(min, max));
    }

    private static @Nullable Amount end(Value.Keys keys, String key) {
        return keys.get(key)
                .map(end -> {
                    String text = end.text();
                    return end.checking(() -> Amount.parse(text));
                })
                .orElse(null);
    }

    private static @Nullable String wording(@Nullable Amount end) {
        return end != null && end.isPhysical() ? end.toString() : null;
    }
}
