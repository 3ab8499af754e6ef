package org.matrizant.catalog.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Side;

/** Orbits that release 0.1.0 has stored, one to a row. */
public final class Format1Query implements OrbitQuery {
    private static final int PAGE = 2000;

    private final Database database;
    private final String name;
    private final Where where;

    Format1Query(Database database, long family, String name, OrbitFilter filter) {
        this.database = database;
        this.name = name;
        Where chosen = new Where()
                .and("family_id = ?", family)
                .among("kind", filter.kinds().stream().map(Kind::label).toList());
        if (filter.isOfSpecialOrbits()) {
            chosen.and("kind <> 'regular'"); // in the words of the index
        }
        filter.ranges().forEach((quantity, range) -> {
            // The plus keeps the database to the primary key, which has the order that is wanted.
            chosen.and(quantity.label() + " + 0 BETWEEN ? AND ?", range.min(), range.max());
            if (quantity == Quantity.JACOBI || quantity == Quantity.PERIOD) {
                database.read(sql -> sql.first(
                        stretch(quantity),
                        row -> chosen.and("place BETWEEN ? AND ?", row.getInt(1), row.getInt(2)),
                        family,
                        range.min(),
                        range.max()));
            }
        });
        where = chosen;
    }

    /** The stretch in which a range is met, from the index on that quantity. */
    public static String stretch(Quantity quantity) {
        return "SELECT MIN(place + 0), MAX(place + 0) FROM orbit WHERE family_id = ? AND " + quantity.label()
                + " BETWEEN ? AND ?";
    }

    @Override
    public Stream<Placed> between(int least, int most) {
        return Pages.<Placed>of(
                PAGE,
                last -> list(where.copy()
                        .and("place >= ?", last.map(orbit -> orbit.index() + 1).orElse(least))
                        .and("place + 0 <= ?", most)));
    }

    @Override
    public List<Placed> among(List<Integer> indices) {
        return list(where.copy().among("place", indices));
    }

    @Override
    public Optional<Integer> outermost(Side side) {
        return database.read(sql -> sql.first(
                "SELECT place FROM orbit" + where.text() + " ORDER BY place" + (side == Side.FORWARD ? " DESC" : "")
                        + " LIMIT 1",
                row -> row.getInt(1),
                where.values()));
    }

    private List<Placed> list(Where chosen) {
        return database.read(sql -> sql.list(
                "SELECT place, packed FROM orbit" + chosen.text() + " ORDER BY place LIMIT " + PAGE,
                this::read,
                chosen.values()));
    }

    private Placed read(ResultSet row) throws SQLException {
        try {
            return new Placed(row.getInt(1), OrbitBytes.unpack(row.getBytes(2)));
        } catch (IllegalArgumentException e) {
            throw new SQLException("orbit " + row.getInt(1) + " of " + Names.quote(name) + " is damaged", e);
        }
    }
}
