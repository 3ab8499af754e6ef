package org.matrizant.catalog.export.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.input.internal.FamilyNames;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** A request with its names looked up: the one way from a question to its orbits. For one thread. */
public final class Query {
    /** An orbit that answers, and the value of {@code at} that it has, or none. */
    public record Match(Line line, @Nullable Condition level) {}

    private final Source source;
    private final Request request;
    private final Scope scope;
    private final Fields fields;
    private final List<Filter> where;
    private final List<Filter> at;
    private final List<Field> columns;
    private final boolean physical;

    /**
     * Refuses what can be known to be wrong before an orbit is read, but for the names of families.
     *
     * @param shown further columns that will be asked of its {@link #fields}
     */
    public Query(Source source, Request request, String... shown) {
        this.source = source;
        this.request = request;
        Scope able = Scope.of(source, request).without(request.viewpoint()::obstacle);
        Fields all = fieldsOf(able);
        physical = request.units() == Units.KM
                || request.viewpoint().phase().after().isPhysical()
                || filters(Stream.concat(request.where().stream(), request.at().stream()), all).stream()
                        .anyMatch(Filter::isPhysical)
                || Stream.concat(request.columns().stream(), Stream.of(shown))
                        .flatMap(name -> all.expanded(name).stream())
                        .anyMatch(field -> !field.unit().isEmpty());
        scope = able.without(system -> Optional.of(Dimension.lackOfUnits(system))
                .filter(reason -> physical && system.units().isEmpty()));
        fields = scope.systems().size() == able.systems().size() ? all : fieldsOf(scope);
        where = filters(Stream.concat(request.where().stream(), selectedRanges()), fields);
        at = filters(request.at().stream(), fields);
        scope.systems().values().forEach(system -> where.forEach(filter -> filter.range(system)));
        columns = chosenColumns();
    }

    public static Query of(Catalog catalog, Request request, String... shown) {
        return new Query(Source.of(catalog), request, shown);
    }

    /** Refuses conditions that no family of a system could be asked. */
    public static void check(SystemDefinition system, List<Condition> conditions) {
        filters(conditions.stream(), new Fields(List.of(system), Units.NORMALISED, Viewpoint.STORED, false))
                .forEach(filter -> filter.range(system));
    }

    private Fields fieldsOf(Scope campaigns) {
        return new Fields(campaigns.systems().values(), request.units(), request.viewpoint(), request.samples() > 0);
    }

    private static List<Filter> filters(Stream<Condition> conditions, Fields fields) {
        return conditions.map(condition -> new Filter(condition, fields)).toList();
    }

    private Stream<Condition> selectedRanges() {
        return request.selection().ranges().entrySet().stream()
                .map(range -> new Condition(
                        range.getKey().label(),
                        range.getValue().equals(Range.ALL)
                                ? ".."
                                : range.getValue().toString()));
    }

    /** Unless they are named, the usual ones and then those that the orbits are picked by. */
    private List<Field> chosenColumns() {
        List<Field> chosen = new ArrayList<>(request.columns().isEmpty() ? fields.usual(usualGroups()) : List.of());
        Stream<Field> more = request.columns().isEmpty()
                ? Stream.concat(at.stream(), where.stream()).map(filter -> filter.field)
                : Stream.concat(
                                request.columns().stream().map(fields::expanded),
                                request.groups().stream().sorted().map(fields::group))
                        .flatMap(List::stream);
        Set<String> names = chosen.stream().map(Field::name).collect(Collectors.toCollection(HashSet::new));
        more.filter(field -> names.add(field.name())).forEach(chosen::add);
        return chosen;
    }

    /** Among equilibria a table tells what sort each Hopf point is, and has eigenvalues beside the multipliers. */
    private Set<Fields.Group> usualGroups() {
        Set<Fields.Group> groups = new HashSet<>(request.groups());
        if (source.haveEquilibria(systems().keySet())) {
            groups.add(Fields.Group.HOPF);
            if (groups.contains(Fields.Group.MULTIPLIERS)) {
                groups.add(Fields.Group.EIGENVALUES);
            }
        }
        return groups;
    }

    public Request request() {
        return request;
    }

    public Fields fields() {
        return fields;
    }

    public List<Field> columns() {
        return columns;
    }

    /** The columns that the orbits are picked by. */
    public List<Field> asked() {
        return filters().map(filter -> filter.field).distinct().toList();
    }

    Stream<Filter> filters() {
        return Stream.concat(at.stream(), where.stream());
    }

    /** The systems of the campaigns that may answer, by their names. */
    public Map<String, SystemDefinition> systems() {
        Map<String, SystemDefinition> systems = new LinkedHashMap<>(scope.systems());
        systems.keySet().retainAll(scope.touched());
        return systems;
    }

    /** Whether km or days go in or come out. */
    public boolean isPhysical() {
        return physical;
    }

    /** What the user should know, whatever the answer. */
    public List<String> warnings() {
        return Stream.of(
                        filters().flatMap(filter -> filter.doubt().stream()).limit(1),
                        scope.leftOut().entrySet().stream()
                                .map(campaign -> "the campaign " + Names.quote(campaign.getKey()) + " is left out: "
                                        + campaign.getValue()))
                .flatMap(Function.identity())
                .toList();
    }

    /** How its names have been taken, where they leave something unsaid. */
    public List<String> readings() {
        return request.selection().families().stream()
                .flatMap(name -> FamilyNames.remark(name).stream())
                .toList();
    }

    /** The families that may have such orbits, by campaign and name. */
    public Stream<StoredFamily> families() {
        return families("", "");
    }

    /** The same from this campaign and name on. */
    public Stream<StoredFamily> families(String campaign, String name) {
        // The source can pass over families by ranges that are the same in all their systems.
        Map<Quantity, Range> ranges = scope.systems().values().stream()
                .findFirst()
                .filter(system -> at.isEmpty() && (!physical || scope.systems().size() == 1))
                .map(system -> selection(system).ranges())
                .orElse(Map.of());
        return named(ranges, campaign, name)
                .filter(family ->
                        !at.isEmpty() || selection(family.family().system()).meets(family));
    }

    /** Those that are named, whatever their ranges. */
    public Stream<StoredFamily> named() {
        return named(Map.of(), "", "");
    }

    private Stream<StoredFamily> named(Map<Quantity, Range> ranges, String campaign, String name) {
        return source.families(
                        new Selection(
                                request.system() == null
                                        ? request.selection().campaigns()
                                        : List.copyOf(scope.systems().keySet()),
                                request.selection().families(),
                                Set.of(),
                                ranges),
                        campaign,
                        name)
                .filter(family -> scope.systems().containsKey(family.campaign()) && request.suits(family));
    }

    /** The kinds and ranges that a catalog can select by, in a system's normalised units. */
    public Selection selection(SystemDefinition system) {
        Map<Quantity, Range> ranges = new EnumMap<>(Quantity.class);
        where.forEach(filter -> filter.quantity()
                .ifPresent(quantity -> ranges.merge(
                        quantity,
                        filter.range(system),
                        (a, b) -> new Range(Math.max(a.min(), b.min()), Math.min(a.max(), b.max())))));
        ranges.values().removeIf(Range.ALL::equals);
        return new Selection(List.of(), List.of(), request.selection().kinds(), ranges);
    }

    /** Whether there are conditions beyond the {@link #selection}. */
    public boolean hasOtherConditions() {
        return where.stream().anyMatch(filter -> filter.quantity().isEmpty());
    }

    /** Whether an orbit meets those. */
    public boolean meetsOtherConditions(Line line) {
        return where.stream()
                .filter(filter -> filter.quantity().isEmpty())
                .allMatch(filter -> filter.admits(fields.lineFor(filter.field, line)));
    }

    Stream<Line> whole(StoredFamily family) {
        return source.whole(family);
    }

    /**
     * A family's orbits beyond an index that answer, in their order.
     *
     * @param missed is told of each exact member that cannot be had
     */
    public Stream<Match> matches(StoredFamily family, int after, Consumer<String> missed) {
        Selection selection = selection(family.family().system());
        Stream<Match> found = at.isEmpty()
                ? source.orbits(family, after, selection).map(stored -> new Match(Line.of(stored), null))
                : new Levels(source, fields, at)
                        .of(family, missed).stream()
                                .filter(member -> member.line().index() > after
                                        && selection.admits(
                                                member.line().system(),
                                                member.line().orbit()))
                                .map(member -> new Match(member.line(), member.level().typed));
        return hasOtherConditions() ? found.filter(match -> meetsOtherConditions(match.line())) : found;
    }

    public Stream<Match> matches(StoredFamily family, Consumer<String> missed) {
        return matches(family, Integer.MIN_VALUE, missed);
    }

    /** The lines that an orbit gives: at the phase, or its samples from there. */
    public List<Line> shown(Line line) {
        return fields.shown(line, request.samples());
    }
}
