package org.matrizant.coordinator.work.connection;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.input.internal.Interval;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.connection.Connections;
import org.matrizant.continuation.connection.Meeting;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.UntilSection;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.manifold.ManifoldTask;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Connections as a campaign asks for them, or one part of them.
 *
 * @param levels the Jacobi constants at which they are looked for; none where both orbits have their own {@code at}
 * @param followed whether they are followed from each level to the next
 * @param part null until the members are found
 */
public record ConnectionTask(
        SystemDefinition system,
        Members from,
        Members to,
        List<Double> levels,
        boolean followed,
        Meeting meeting,
        @Nullable Part part,
        List<String> notes)
        implements Structure.Asked {
    private static final int DEFAULT_LEVELS = 9;
    private static final int MAX_LEVELS = 200;
    private static final int MAX_CROSSINGS = 20;

    /**
     * Two orbits between which connections are looked for.
     *
     * @param towards the Jacobi constant to which each is followed, or NaN
     */
    public record Pair(Member from, Member to, double towards) {
        String words() {
            return "from " + from.words() + " to " + to.words();
        }
    }

    /**
     * One search, or those at both ends of the range between two levels.
     *
     * @param families by their names, where connections are followed
     */
    public record Part(List<Pair> pairs, Map<String, Family> families) {}

    static ConnectionTask read(Value item, SystemDefinition system, Section.FamilyFinder families) {
        Value.Keys keys = item.keys("name", "from", "to", "jacobi", "levels", "section", "crossings", "sides", "until");
        if (system.isForced()) {
            throw item.refusal("connections are found between periodic orbits of a system that is not forced");
        }
        Members from = members(keys.need("from"), system, families);
        Members to = members(keys.need("to"), system, families);
        boolean own = !from.at().isEmpty() && !to.at().isEmpty();
        Value jacobi = own ? keys.get("jacobi").orElse(null) : keys.need("jacobi");
        if (jacobi != null && (own || !system.model().hasIntegral())) {
            throw jacobi.refusal(
                    own
                            ? "both orbits have their own 'at', so it picks nothing"
                            : "the system has no integral; give 'from' and 'to' as {family, at}");
        }
        boolean followed = jacobi != null
                && !jacobi.isList()
                && (!jacobi.isText() || jacobi.text().contains(".."));
        if (followed && !(from.at().isEmpty() && to.at().isEmpty())) {
            throw keys.need("jacobi").refusal("over a range both orbits change with it, so neither has an 'at'");
        }
        if (!followed && keys.get("levels").isPresent()) {
            throw keys.need("levels").refusal("it divides a range, such as jacobi: 3.13..3.16");
        }
        return new ConnectionTask(
                system,
                from,
                to,
                jacobi == null ? List.of() : followed ? range(jacobi, keys, system) : values(jacobi, system),
                followed,
                meeting(keys, system),
                null,
                List.of());
    }

    private static Members members(Value value, SystemDefinition system, Section.FamilyFinder families) {
        return value.isText()
                ? new Members(families.named(value), List.of(), List.of())
                : Members.read(value.keys("family", "at", "where"), system, families);
    }

    private static List<Double> values(Value jacobi, SystemDefinition system) {
        if (jacobi.list().isEmpty() || jacobi.list().size() > MAX_LEVELS) {
            throw jacobi.refusal("expected 1 to " + MAX_LEVELS + " values, or a range");
        }
        return jacobi.list().stream()
                .map(value -> value.amount(Dimension.ENERGY, system))
                .distinct()
                .toList();
    }

    private static List<Double> range(Value jacobi, Value.Keys keys, SystemDefinition system) {
        Interval interval = UntilSection.interval(jacobi);
        Range range = jacobi.checking(() -> interval.normalised(Dimension.ENERGY, system));
        if (interval.ends().count() < 2 || !(range.min() < range.max())) {
            throw jacobi.refusal("a range needs two different ends, as in 3.13..3.16");
        }
        int count =
                keys.get("levels").map(levels -> levels.integer(2, MAX_LEVELS)).orElse(DEFAULT_LEVELS);
        BigDecimal min = BigDecimal.valueOf(range.min());
        BigDecimal span = BigDecimal.valueOf(range.max()).subtract(min);
        return IntStream.range(0, count)
                .mapToObj(i -> min.add(span.multiply(BigDecimal.valueOf(i))
                                .divide(BigDecimal.valueOf(count - 1), MathContext.DECIMAL128))
                        .doubleValue())
                .distinct()
                .toList();
    }

    private static Meeting meeting(Value.Keys keys, SystemDefinition system) {
        List<Integer> crossings = keys.get("crossings")
                .map(given -> two(given, one -> one.integer(1, MAX_CROSSINGS)))
                .orElse(List.of(1, 1));
        List<List<Manifold.Side>> sides =
                keys.get("sides").map(given -> two(given, ManifoldTask::sides)).orElse(List.of(List.of(), List.of()));
        Stop stop = keys.get("until")
                .map(until -> ManifoldTask.flight(until.keys("time", "surface"), system))
                .orElse(Stop.DEFAULT);
        return new Meeting(
                ManifoldTask.section(keys.need("section"), system),
                crossings.get(0),
                crossings.get(1),
                sides.get(0),
                sides.get(1),
                stop.time(),
                stop.surface());
    }

    /** One value stands for both. */
    private static <T> List<T> two(Value value, Function<Value, T> read) {
        if (value.isList() && value.list().size() != 2) {
            throw value.refusal(
                    "expected two values: for the unstable manifold of 'from', and for the stable one of 'to'");
        }
        return List.of(
                read.apply(value.list().get(0)),
                read.apply(value.list().get(value.list().size() - 1)));
    }

    ConnectionTask with(Part one, List<String> remarks) {
        Members none = new Members(List.of(), List.of(), List.of());
        return new ConnectionTask(system, none, none, levels, followed, meeting, one, remarks);
    }

    /** Of a definition that workers get. */
    public Part ownPart() {
        return requireNonNull(part);
    }

    public Connections search(Pair pair) {
        if (!pair.from().system().equals(pair.to().system())) {
            throw new IllegalArgumentException(
                    "the two orbits have different values of a parameter, and so lie in different systems");
        }
        return new Connections(
                pair.from().system(), pair.from().orbit(), pair.to().orbit(), meeting);
    }
}
