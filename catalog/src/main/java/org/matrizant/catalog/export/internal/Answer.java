package org.matrizant.catalog.export.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.matrizant.catalog.FamilyState;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.Table;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Amount;

/** Goes through the orbits that answer a query, and keeps what there is to say about them. */
public final class Answer {
    /** So many orbits are read to tell where a column's values lie, when none has matched. */
    private static final int MOST_READ = 30_000;

    private static final int MOST_NAMED = 8;

    private final Query query;
    private final Consumer<String> missed;
    private final Map<Condition, Map<String, Integer>> members = new LinkedHashMap<>();
    private final List<String> unfinished = new ArrayList<>();
    private long count;
    private long impacts;

    /** Tells {@code missed} of each exact member that cannot be had. */
    public Answer(Query query, Consumer<String> missed) {
        this.query = query;
        this.missed = missed;
    }

    /** Gives each orbit, by campaign, family and place along it. */
    public void forEach(Consumer<Line> action) {
        query.families().flatMap(this::of).forEach(match -> action.accept(match.line()));
    }

    /** Takes note of a family that may have more orbits than are there. */
    public void note(StoredFamily family) {
        if (family.state() != FamilyState.DONE && family.state() != FamilyState.ABSENT) {
            unfinished.add(Names.quote(family.name()) + " (" + family.state().label() + ")");
        }
    }

    /** Those of one family, which count as they are taken. */
    public Stream<Query.Match> of(StoredFamily family) {
        note(family);

        return query.matches(family, missed).map(match -> {
            count++;
            impacts += match.line().orbit().altitude() < 0 ? 1 : 0;
            if (match.level() != null) {
                members.computeIfAbsent(match.level(), unused -> new LinkedHashMap<>())
                        .merge(family.name(), 1, Integer::sum);
            }
            return match;
        });
    }

    /** Fills a table. It is not closed after a failure, so that one that is cut off does not look whole. */
    public void writeTo(Table table) {
        forEach(line -> query.shown(line).forEach(table::add));
        table.close();
    }

    /** The orbits so far. */
    public long count() {
        return count;
    }

    /** Where a value has several members or none, where some cannot be flown, and where more may lie. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (count == 0) {
            remarks.add("No orbit matches" + ranges() + ".");
        }
        for (Condition level :
                count == 0 ? List.<Condition>of() : query.request().at()) {
            Map<String, Integer> families = members.getOrDefault(level, Map.of());
            int all = families.values().stream().mapToInt(Integer::intValue).sum();
            if (all != 1) {
                remarks.add(
                        all == 0
                                ? "No orbit matches " + level + "."
                                : all + " orbits match " + level + ": "
                                        + listed(families.entrySet().stream()
                                                .map(family -> family.getValue() + " of " + family.getKey())
                                                .toList())
                                        + ". A further condition picks among them.");
            }
        }
        if (impacts > 0 && query.filters().findAny().isPresent()) {
            remarks.add((count == 1
                            ? "The orbit passes"
                            : impacts + " of the " + count + " orbits " + (impacts == 1 ? "passes" : "pass"))
                    + " below a surface; the condition impact=0 leaves such orbits out.");
        }
        if (!unfinished.isEmpty() && (count == 0 || query.filters().findAny().isPresent())) {
            remarks.add("These have not been followed to their ends, and may have more: " + listed(unfinished) + ".");
        }
        return remarks;
    }

    private static String listed(List<String> items) {
        return items.stream().limit(MOST_NAMED).collect(joining(", "))
                + (items.size() > MOST_NAMED ? ", and more" : "");
    }

    /** What the named families do have, in the units that were typed. */
    private String ranges() {
        Map<Filter, DoubleSummaryStatistics> seen = new LinkedHashMap<>();
        query.filters()
                .filter(filter -> filter.field.isReal())
                .limit(MOST_NAMED)
                .forEach(filter -> seen.put(filter, new DoubleSummaryStatistics()));
        List<StoredFamily> families = query.named().limit(MOST_READ).toList();
        if (families.stream().mapToLong(StoredFamily::orbits).sum() > MOST_READ) {
            return "; 'matrizant families' shows each family's range";
        }
        families.stream()
                .flatMap(query::whole)
                .forEach(line -> seen.forEach((filter, values) -> {
                    Field field = filter.field;
                    double value = field.normalisedNumber(query.fields().lineFor(field, line));
                    if (Double.isFinite(value)) {
                        values.accept(value * field.dimension().normalisedUnit(filter.unit(), line.system()));
                    }
                }));
        return seen.entrySet().stream()
                        .filter(entry -> entry.getValue().getCount() > 0)
                        .map(entry -> "; " + range(entry.getKey(), entry.getValue()))
                        .distinct()
                        .collect(joining())
                + (query.request().at().isEmpty() && !seen.isEmpty()
                        ? "; a range picks among the computed orbits, and 'at' finds one between them"
                        : "");
    }

    private String range(Filter filter, DoubleSummaryStatistics values) {
        DoubleFunction<Amount> typed = value ->
                new Amount(new BigDecimal(value).round(new MathContext(6)).doubleValue(), filter.unit());
        String unit = filter.field.dimension().unit(Units.KM);
        boolean unitForgotten = filter.isBare()
                && !unit.isEmpty()
                && query.systems().values().stream()
                        .anyMatch(system -> system.units().isPresent());
        return filter.field.stem() + " runs from " + typed.apply(values.getMin()) + " to "
                + typed.apply(values.getMax())
                + (unitForgotten ? " (normalised; a value may have a unit, such as " + unit + ")" : "");
    }
}
