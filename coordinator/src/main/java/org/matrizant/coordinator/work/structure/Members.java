package org.matrizant.coordinator.work.structure;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.export.internal.Answer;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.dynamics.model.SystemDefinition;

/** Which members of a campaign's families are meant: those at any of the values that meet all the conditions. */
public record Members(List<String> families, List<Condition> at, List<Condition> where) {
    /** The most that one structure starts from. */
    public static final int MOST = 1000;

    private static final int NAMED = 4;

    /** Reads the keys {@code family}, {@code at} and {@code where}, of which the last two may be missing. */
    public static Members read(Value.Keys keys, SystemDefinition system, Section.FamilyFinder finder) {
        List<String> families = keys.need("family").list().stream()
                .flatMap(name -> finder.named(name).stream())
                .distinct()
                .toList();
        if (families.isEmpty()) {
            throw keys.need("family").refusal("the list is empty");
        }
        return new Members(
                families,
                keys.get("at").map(at -> at(at, system)).orElse(List.of()),
                keys.get("where").map(where -> where(where, system)).orElse(List.of()));
    }

    /** The same, with {@code at} required. */
    public static Members readExact(Value.Keys keys, SystemDefinition system, Section.FamilyFinder finder) {
        if (keys.get("at").isEmpty()) {
            throw keys.whole()
                    .refusal(
                            "'at' is missing, which picks the family's member, as in at: {jacobi: 3.15} or at: {index: 0}");
        }
        return read(keys, system, finder);
    }

    private static List<Condition> at(Value at, SystemDefinition system) {
        if (at.isText() || at.isList() || at.keys().values().size() != 1) {
            throw at.refusal(
                    "expected one column with its value or values, as in {jacobi: 3.15}; 'where' takes further conditions");
        }
        Value values = at.keys().values().values().iterator().next();
        if (values.list().isEmpty() || values.list().size() > MOST / 2) {
            throw values.refusal("expected 1 to " + MOST / 2 + " values");
        }
        return values.list().stream()
                .map(value -> {
                    if (value.text().contains("..")) {
                        throw value.refusal("'at' takes one value or a list of them, and 'where' a range");
                    }
                    return checked(value, value.text(), system);
                })
                .distinct()
                .toList();
    }

    private static List<Condition> where(Value where, SystemDefinition system) {
        return where.keys().values().values().stream()
                .map(value -> {
                    if (value.isText()) {
                        return checked(value, value.text(), system);
                    }
                    Value.Keys ends = value.keys("min", "max");
                    return checked(
                            value,
                            ends.get("min").map(Value::text).orElse("") + ".."
                                    + ends.get("max").map(Value::text).orElse(""),
                            system);
                })
                .toList();
    }

    private static Condition checked(Value value, String text, SystemDefinition system) {
        return value.checking(() -> {
            Condition condition = new Condition(value.key(), text);
            Query.check(system, List.of(condition));
            return condition;
        });
    }

    /** How many there are if each family passes each value once. */
    public int expected() {
        return families.size() * Math.max(1, at.size());
    }

    /** Those of the same families at one Jacobi constant. */
    public Members atJacobi(double jacobi) {
        return new Members(families, List.of(new Condition("jacobi", Numbers.plain(jacobi))), where);
    }

    /**
     * Finds them, in their order along the families.
     *
     * @param notes is told of each value that gives none
     * @throws BadInput when there are none, or too many
     */
    public List<Member> find(Catalog catalog, String campaign, Consumer<String> notes) {
        Query query = Query.of(
                catalog,
                new Request(
                        new Selection(List.of(campaign), families, Set.of(), Map.of()),
                        null,
                        where,
                        at,
                        Viewpoint.STORED));
        List<String> missed = new ArrayList<>();
        Answer answer = new Answer(query, missed::add);
        List<Query.Match> found =
                query.families().flatMap(answer::of).limit(MOST + 1).toList();
        String asked = String.join(", ", families)
                + (at.isEmpty() ? "" : " at " + words(at))
                + (where.isEmpty() ? "" : " where " + words(where));
        if (found.isEmpty()) {
            missed.addAll(answer.remarks());
            String said = String.join(" ", missed);
            throw new BadInput("in " + asked + ": " + Character.toLowerCase(said.charAt(0))
                    + said.substring(1).replaceFirst("\\.$", "")
                    + (isCutShort(query) ? "; the family ends at a limit, which its 'until' may widen" : ""));
        }
        if (found.size() > MOST) {
            throw new BadInput(asked + " has more than " + MOST + " members");
        }
        missed.forEach(notes);
        at.stream()
                .filter(level -> found.stream().noneMatch(match -> level.equals(match.level())))
                .forEach(level -> notes.accept("no member had " + level + " when the work began"));
        return found.stream()
                .map(Query.Match::line)
                .map(line -> new Member(line.family(), line.system(), line.orbit()))
                .toList();
    }

    private static String words(List<Condition> conditions) {
        return conditions.stream().limit(3).map(Condition::toString).collect(joining(", "));
    }

    private static boolean isCutShort(Query query) {
        return query.named()
                .anyMatch(family -> Stream.of(family.forward(), family.backward())
                        .anyMatch(end -> end != null && end.reason() == Ending.Reason.LIMIT));
    }

    /** A note that names them, if a family has passed a value more than once. */
    public Optional<String> surplus(List<Member> found) {
        return at.isEmpty() || found.size() <= expected()
                ? Optional.empty()
                : Optional.of("a family passes a value more than once, and 'where' picks among the members: "
                        + IntStream.range(0, Math.min(NAMED, found.size()))
                                .mapToObj(i -> (i + 1) + " is " + found.get(i).words())
                                .collect(joining("; "))
                        + (found.size() > NAMED ? "; and " + (found.size() - NAMED) + " more" : ""));
    }

    /**
     * The parts that each of some members or pairs gives. One that has no such structure is noted and left out.
     *
     * @param parts throws an {@link IllegalArgumentException} with the reason for that
     * @throws BadInput when all are left out
     */
    public static <T, P> List<P> parts(
            List<T> members, Function<T, String> words, Function<T, List<P>> parts, List<String> notes) {
        List<P> all = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (T member : members) {
            try {
                all.addAll(parts.apply(member));
            } catch (IllegalArgumentException e) {
                reasons.add(words.apply(member) + ": " + e.getMessage());
            }
        }
        if (all.isEmpty()) {
            throw new BadInput(reasons.stream().limit(2).collect(joining("; "))
                    + (reasons.size() > 2 ? "; and " + (reasons.size() - 2) + " more" : ""));
        }
        reasons.forEach(reason -> notes.add("left out: " + reason));
        return all;
    }
}
