package org.matrizant.catalog;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.orbit.Quantity;

/** Queries on the orbits of a catalog. */
public final class Orbits {
    static final List<String> COLUMNS = Stream.of(
                    Stream.of("family_id", "place", "kind", "packed"),
                    Stream.of(Quantity.values()).map(Quantity::label))
            .flatMap(Function.identity())
            .toList();

    private static final int PAGE = 2000;

    private final Database database;

    Orbits(Database database) {
        this.database = database;
    }

    static Object[] row(long family, int index, Orbit orbit) {
        List<Object> row = new ArrayList<>(List.of(family, index, orbit.kind().label(), OrbitBytes.pack(orbit)));
        for (Quantity quantity : Quantity.values()) {
            row.add(quantity.of(orbit));
        }
        return row.toArray();
    }

    /** The selected orbits, by campaign, family and index. */
    public Stream<StoredOrbit> matching(Selection selection) {
        return new Families(database).matching(selection).flatMap(family -> of(family, selection));
    }

    /** Those of one family that have the selected kinds and ranges, by index. */
    public Stream<StoredOrbit> of(StoredFamily family, Selection selection) {
        return after(family, Integer.MIN_VALUE, selection);
    }

    /** As {@link #of}, beyond an index. */
    public Stream<StoredOrbit> after(StoredFamily family, int index, Selection selection) {
        Where where = new Where()
                .and("family_id = ?", family.id())
                .among("kind", selection.kinds().stream().map(Kind::label).toList());
        selection
                .ranges()
                .forEach((quantity, range) ->
                        where.and(quantity.label() + " BETWEEN ? AND ?", range.min(), range.max()));
        return Pages.<StoredOrbit>of(PAGE, last -> {
            Where rest =
                    where.copy().and("place > ?", last.map(StoredOrbit::index).orElse(index));
            return database.read(sql -> sql.list(
                    "SELECT place, packed FROM orbit" + rest.text() + " ORDER BY place LIMIT " + PAGE,
                    row -> read(family, row),
                    rest.values()));
        });
    }

    private static StoredOrbit read(StoredFamily family, ResultSet row) throws SQLException {
        try {
            return new StoredOrbit(family, row.getInt(1), OrbitBytes.unpack(row.getBytes(2)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new SQLException("orbit " + row.getInt(1) + " of " + Names.quote(family.name()) + " is damaged", e);
        }
    }
}
