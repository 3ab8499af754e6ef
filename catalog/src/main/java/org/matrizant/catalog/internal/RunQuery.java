package org.matrizant.catalog.internal;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.trace.Side;

/** Orbits that are stored in runs. The database picks the runs by their ranges, and the orbits are picked here. */
public final class RunQuery implements OrbitQuery {
    static final String COLUMNS = "first_place, last_place, marks, special, regular";
    /** Enough for the first orbit and the special ones. */
    private static final String FIRST_COLUMNS = COLUMNS.replace("regular", "NULL");

    /** In runs: up to 2,048 orbits. */
    private static final int PAGE = 32;

    private final Database database;
    private final long family;
    private final String name;
    private final OrbitFilter filter;

    RunQuery(Database database, long family, String name, OrbitFilter filter) {
        this.database = database;
        this.family = family;
        this.name = name;
        this.filter = filter;
    }

    /** The runs of a family that may hold a wanted orbit. */
    public static Where where(long family, OrbitFilter filter) {
        Where where = new Where().and("family_id = ?", family);
        if (filter.isOfSpecialOrbits()) {
            where.and("marks <> 0");
        }
        filter.ranges()
                .forEach((quantity, range) -> where.and(
                        quantity.label() + "_max >= ? AND " + quantity.label() + "_min <= ?",
                        range.min(),
                        range.max()));
        return where;
    }

    @Override
    public Stream<Placed> between(int least, int most) {
        return Pages.<Run>of(
                        PAGE,
                        last -> list(
                                where(family, filter)
                                        .and(
                                                "first_place BETWEEN ? AND ? AND last_place >= ?",
                                                last.map(run -> run.last + 1L).orElse((long) least - Run.LONGEST),
                                                most,
                                                least),
                                "LIMIT " + PAGE))
                .flatMap(run -> unpack(run, index -> least <= index && index <= most).stream());
    }

    @Override
    public List<Placed> among(List<Integer> indices) {
        List<Placed> found = new ArrayList<>();
        for (List<Integer> page : pages(indices)) {
            Set<Integer> some = Set.copyOf(page);
            list(holding(page, ""), "").forEach(run -> found.addAll(unpack(run, some::contains)));
        }
        return found;
    }

    /** Where each lies in a run of its own, it gives the run's first orbit, for which the others need not be read. */
    @Override
    public List<Placed> near(List<Integer> indices) {
        int last = indices.size() - 1;
        if (last < 2 * PAGE || indices.get(last) - (long) indices.get(0) < 2L * Run.LONGEST * last) {
            return among(indices);
        }
        NavigableMap<Integer, Placed> found = new TreeMap<>();
        for (List<Integer> page : pages(indices.subList(1, last))) {
            for (Run run : list(FIRST_COLUMNS, holding(page, " AND marks = 0").and("marks = 0"), "")) {
                unpack(run, index -> index == run.first).forEach(placed -> found.put(placed.index(), placed));
            }
        }
        NavigableMap<Integer, Placed> near = new TreeMap<>();
        List<Integer> exact = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            int index = indices.get(i);
            Map<Integer, Placed> first = found.subMap(index - Run.LONGEST, false, index, true);
            if (i == 0 || i == last || first.size() != 1) {
                exact.add(index);
            } else {
                near.putAll(first);
            }
        }
        among(exact).forEach(placed -> near.put(placed.index(), placed));
        return List.copyOf(near.values());
    }

    private static List<List<Integer>> pages(List<Integer> indices) {
        return IntStream.iterate(0, from -> from < indices.size(), from -> from + 2 * PAGE)
                .mapToObj(from -> indices.subList(from, Math.min(indices.size(), from + 2 * PAGE)))
                .toList();
    }

    /** For each index, the last run that begins no later, among those that meet a condition. */
    private Where holding(List<Integer> indices, String condition) {
        return where(family, filter)
                .and(
                        "first_place IN (SELECT (SELECT MAX(first_place) FROM orbit_run WHERE family_id = ? AND first_place <= column1"
                                + condition + ") FROM (VALUES "
                                + String.join(", ", Collections.nCopies(indices.size(), "(?)"))
                                + ") AS wanted)",
                        Stream.concat(Stream.of(family), indices.stream()).toArray());
    }

    @Override
    public Optional<Integer> outermost(Side side) {
        boolean forward = side == Side.FORWARD;
        // A run's range may meet the wanted one while none of its orbits does.
        return Pages.<Run>of(
                        1,
                        last -> list(
                                where(family, filter)
                                        .and(
                                                forward ? "first_place < ?" : "first_place > ?",
                                                last.map(Run::first)
                                                        .orElse(forward ? Integer.MAX_VALUE : Integer.MIN_VALUE)),
                                forward ? "DESC LIMIT 1" : "LIMIT 1"))
                .flatMap(run -> filter.equals(OrbitFilter.ALL)
                        ? Stream.of(forward ? run.last : run.first)
                        : unpack(run, index -> true).stream()
                                .map(Placed::index)
                                .reduce(forward ? Integer::max : Integer::min)
                                .stream())
                .findFirst();
    }

    private List<Run> list(Where where, String tail) {
        return list(filter.isOfSpecialOrbits() ? FIRST_COLUMNS : COLUMNS, where, tail);
    }

    private List<Run> list(String columns, Where where, String tail) {
        return database.read(sql -> sql.list(
                "SELECT " + columns + " FROM orbit_run" + where.text() + " ORDER BY first_place " + tail,
                RunQuery::read,
                where.values()));
    }

    static Run read(ResultSet row) throws SQLException {
        return new Run(
                row.getInt(1),
                row.getInt(2),
                row.getLong(3),
                requireNonNullElse(row.getBytes(4), new byte[0]),
                requireNonNullElse(row.getBytes(5), new byte[0]));
    }

    private List<Placed> unpack(Run run, IntPredicate wanted) {
        try {
            List<Placed> orbits = run.unpack(filter.isOfSpecialOrbits() ? wanted.and(run::isSpecial) : wanted);
            orbits.removeIf(placed -> !filter.admits(placed.orbit()));
            return orbits;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw database.explain(new SQLException(
                    "orbits " + run.first + " to " + run.last + " of " + Names.quote(name) + " are damaged", e));
        }
    }
}
