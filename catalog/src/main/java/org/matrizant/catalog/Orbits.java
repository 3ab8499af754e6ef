package org.matrizant.catalog;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.Mirror;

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
        Where where = where(family, selection);
        return Pages.<StoredOrbit>of(
                PAGE,
                last -> list(
                        family,
                        where.copy()
                                .and("place > ?", last.map(StoredOrbit::index).orElse(index))));
    }

    /** The family's own orbits, with the stretch in which a range is met taken from the index on that quantity. */
    private Where where(StoredFamily family, Selection selection) {
        Where where = new Where()
                .and("family_id = ?", family.source())
                .among("kind", selection.kinds().stream().map(Kind::label).toList());
        if (!selection.kinds().isEmpty() && !selection.kinds().contains(Kind.REGULAR)) {
            where.and("kind <> 'regular'"); // in the words of the index
        }
        selection.rangesIn(family.family().system()).forEach((quantity, range) -> {
            // The plus keeps the database to the primary key, which has the order that is wanted.
            where.and(quantity.label() + " + 0 BETWEEN ? AND ?", range.min(), range.max());
            if (quantity == Quantity.JACOBI || quantity == Quantity.PERIOD) {
                database.read(sql -> sql.first(
                        stretch(quantity),
                        row -> where.and("place BETWEEN ? AND ?", row.getInt(1), row.getInt(2)),
                        family.source(),
                        range.min(),
                        range.max()));
            }
        });
        return where;
    }

    static String stretch(Quantity quantity) {
        return "SELECT MIN(place + 0), MAX(place + 0) FROM orbit WHERE family_id = ? AND " + quantity.label()
                + " BETWEEN ? AND ?";
    }

    private List<StoredOrbit> list(StoredFamily family, Where where) {
        Optional<Mirror> mirror = family.derivation();
        return database.read(sql -> sql.list(
                "SELECT place, packed FROM orbit" + where.text() + " ORDER BY place LIMIT " + PAGE,
                row -> read(family, mirror, row),
                where.values()));
    }

    /**
     * One orbit.
     *
     * @throws NotFound when the family has none of that index
     */
    public StoredOrbit at(StoredFamily family, int index) {
        return list(family, new Where().and("family_id = ? AND place = ?", family.source(), index)).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound(Names.quote(family.name()) + " has no orbit " + index
                        + "; its indices are " + family.indices()));
    }

    /** Up to {@code most} of a family's selected orbits, spread evenly, at a cost that does not grow with the family. */
    public List<StoredOrbit> spread(StoredFamily family, Selection selection, int most) {
        Where where = where(family, selection);
        List<Integer> ends = new ArrayList<>();
        for (String order : List.of("", " DESC")) {
            ends.addAll(database.read(sql -> sql.list(
                    "SELECT place FROM orbit" + where.text() + " ORDER BY place" + order + " LIMIT 1",
                    row -> row.getInt(1),
                    where.values())));
        }
        if (ends.size() < 2 || !selection.kinds().isEmpty()) {
            return of(family, selection).limit(most).toList();
        }
        long span = ends.get(1) - (long) ends.get(0);
        return list(
                family,
                where.among(
                        "place",
                        IntStream.range(0, most)
                                .map(i -> ends.get(0) + (int) (span * i / Math.max(1, most - 1)))
                                .distinct()
                                .boxed()
                                .toList()));
    }

    /** The same with the special orbits among them: the family's curve. */
    public List<StoredOrbit> outline(StoredFamily family, Selection selection, int most) {
        Set<Kind> special = EnumSet.copyOf(selection.kinds().isEmpty() ? Set.of(Kind.values()) : selection.kinds());
        special.remove(Kind.REGULAR);
        Map<Integer, StoredOrbit> all = new TreeMap<>();
        spread(family, selection, most).forEach(stored -> all.put(stored.index(), stored));
        if (!special.isEmpty()) {
            of(family, new Selection(List.of(), List.of(), special, selection.ranges(), selection.units()))
                    .limit(most)
                    .forEach(stored -> all.put(stored.index(), stored));
        }
        return List.copyOf(all.values());
    }

    private static StoredOrbit read(StoredFamily family, Optional<Mirror> mirror, ResultSet row) throws SQLException {
        try {
            Orbit orbit = OrbitBytes.unpack(row.getBytes(2));
            return new StoredOrbit(
                    family, row.getInt(1), mirror.isPresent() ? mirror.get().apply(orbit) : orbit);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new SQLException("orbit " + row.getInt(1) + " of " + Names.quote(family.name()) + " is damaged", e);
        }
    }
}
