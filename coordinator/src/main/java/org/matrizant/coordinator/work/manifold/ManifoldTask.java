package org.matrizant.coordinator.work.manifold;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.internal.manifold.Surface;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * A manifold as a campaign asks for it, or one part of it.
 *
 * @param count the trajectories of each side
 * @param step NaN for the usual one
 * @param part null until the members are found
 */
public record ManifoldTask(
        SystemDefinition system,
        Members members,
        Manifold.Kind kind,
        List<Manifold.Side> sides,
        int count,
        int mode,
        double step,
        Stop stop,
        @Nullable Part part,
        List<String> notes)
        implements Structure.Asked {
    private static final List<String> STOP_KEYS = List.of("time", "section", "crossings", "surface");
    private static final int DEFAULT_COUNT = 100;
    private static final int MAX_COUNT = 1_000_000;
    private static final int MAX_CROSSINGS = 1000;

    /** The numbers in the cuts of one trajectory, which travel in one message. */
    private static final int MAX_NUMBERS = 8000;

    /**
     * The trajectories of one member's side with the numbers from {@code from} to before {@code to}.
     *
     * @param number the member's, from 1
     */
    public record Part(int number, Member member, Manifold.Side side, int from, int to) {}

    static ManifoldTask read(Value item, SystemDefinition system, Section.FamilyFinder families) {
        for (String key : STOP_KEYS) {
            item.keys().get(key).ifPresent(misplaced -> {
                throw misplaced.refusal("a manifold has this key under 'until', as in until: {" + key + ": ...}");
            });
        }
        Value.Keys keys = item.keys("name", "family", "at", "where", "kind", "side", "count", "mode", "step", "until");
        return new ManifoldTask(
                system,
                Members.readExact(keys, system, families),
                keys.need("kind").oneOf("kind", Labelled.byLabel(Manifold.Kind.class)),
                keys.get("side").map(ManifoldTask::sides).orElse(List.of(Manifold.Side.values())),
                keys.get("count").map(count -> count.integer(1, MAX_COUNT)).orElse(DEFAULT_COUNT),
                keys.get("mode")
                        .map(mode -> mode.integer(1, system.variables().size()))
                        .orElse(1),
                keys.get("step")
                        .map(step -> step.positive(step.amount(Dimension.LENGTH, system)))
                        .orElse(Double.NaN),
                keys.get("until").map(until -> stop(until, system)).orElse(Stop.DEFAULT),
                null,
                List.of());
    }

    /** Reads {@code plus}, {@code minus} or {@code both}. */
    public static List<Manifold.Side> sides(Value value) {
        Map<String, List<Manifold.Side>> known = new LinkedHashMap<>();
        Labelled.byLabel(Manifold.Side.class).forEach((label, side) -> known.put(label, List.of(side)));
        known.put("both", List.of(Manifold.Side.values()));
        return value.oneOf("side", known);
    }

    /** Reads the keys {@code time} and {@code surface}. */
    public static Stop flight(Value.Keys keys, SystemDefinition system) {
        return new Stop(
                keys.get("time")
                        .map(time -> time.positive(time.amount(Dimension.TIME, system)))
                        .orElse(Double.NaN),
                null,
                1,
                keys.get("surface").map(Value::flag).orElse(true));
    }

    /** Reads and checks the text of a section. */
    public static String section(Value value, SystemDefinition system) {
        String text = value.text();
        value.checking(() -> new Surface(system.model(), text));
        return text;
    }

    private static Stop stop(Value until, SystemDefinition system) {
        Value.Keys keys = until.keys(STOP_KEYS.toArray(String[]::new));
        if (keys.flag("surface") && system.model().bodies().stream().noneMatch(body -> body.radius() > 0)) {
            throw keys.need("surface").refusal("a surface needs a named system, or one with radii");
        }
        Stop stop = flight(keys, system);
        int most = Math.min(MAX_CROSSINGS, MAX_NUMBERS / (system.variables().size() + 2));
        return keys.get("section").isEmpty() && keys.get("crossings").isEmpty()
                ? stop
                : stop.at(
                        section(keys.need("section"), system),
                        keys.get("crossings")
                                .map(number -> number.integer(1, most))
                                .orElse(1));
    }

    ManifoldTask with(Part one, List<String> remarks) {
        return new ManifoldTask(
                system,
                new Members(List.of(), List.of(), List.of()),
                kind,
                sides,
                count,
                mode,
                step,
                stop,
                one,
                remarks);
    }

    /** Of a definition that workers get. */
    public Part ownPart() {
        return requireNonNull(part);
    }

    public Manifold manifold(Member member) {
        return Manifold.of(member.system(), member.orbit(), kind, mode, step);
    }
}
