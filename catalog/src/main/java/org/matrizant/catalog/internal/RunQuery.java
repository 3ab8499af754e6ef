package org.matrizant.catalog.internal;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.trace.Side;

/** Orbits that are stored in runs. The database picks the runs by their ranges, and the orbits are picked here. */
public final class RunQuery implements OrbitQuery {
    static final String COLUMNS = "first_place, last_place, marks, special, regular";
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
        for (int from = 0; from < indices.size(); from += 2 * PAGE) {
            Set<Integer> some = Set.copyOf(indices.subList(from, Math.min(indices.size(), from + 2 * PAGE)));
            Where where = where(family, filter)
                    .and(
                            "first_place IN (SELECT (SELECT MAX(first_place) FROM orbit_run WHERE family_id = ? AND first_place <= column1)"
                                    + " FROM (VALUES " + String.join(", ", Collections.nCopies(some.size(), "(?)"))
                                    + ") AS wanted)",
                            Stream.concat(Stream.of(family), some.stream()).toArray());
            list(where, "").forEach(run -> found.addAll(unpack(run, some::contains)));
        }
        return found;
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
        String columns = filter.isOfSpecialOrbits() ? COLUMNS.replace("regular", "NULL") : COLUMNS;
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
