package org.matrizant.catalog;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.FamilyNames;
import org.matrizant.catalog.internal.Columns;
import org.matrizant.catalog.internal.Json;
import org.matrizant.catalog.internal.Pages;
import org.matrizant.catalog.internal.Where;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.Mirror;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;

/** Queries on the families of a catalog. */
public final class Families {
    private static final int PAGE = 500;
    private static final String FROM = " FROM family f JOIN campaign c ON c.id = f.campaign_id";
    private static final String RANGES = Columns.eachRange("b.%1$s_min, b.%1$s_max, e.%1$s_min, e.%1$s_max");

    private final Database database;

    Families(Database database) {
        this.database = database;
    }

    /** The query for whole families. Format 1 has no runs, and only the text of an ending. */
    private String whole() {
        boolean old = database.format() == 1;
        String ending =
                old ? "%1$s.reason, %1$s.detail, NULL, NULL, " : "%1$s.reason, %1$s.detail, %1$s.subject, %1$s.cover, ";
        return "SELECT f.id, c.name, f.name, f.definition, b.family_id, b.orbits, e.orbits, f.parent, f.birth, f.generation, f.planned, f.stage, "
                + ending.formatted("b") + ending.formatted("e") + RANGES
                // The first condition lets the index of special orbits serve.
                + ", (SELECT COUNT(*) FROM orbit o WHERE o.family_id = b.family_id AND o.kind <> 'regular' AND o.kind = 'unlocated')"
                + (old
                        ? ""
                        : " + (SELECT COALESCE(SUM(r.unlocated), 0) FROM orbit_run r WHERE r.family_id = b.family_id AND r.unlocated > 0)")
                + FROM + Columns.ENDS;
    }

    /**
     * The selected families whose ranges meet the selected ones, by campaign and name.
     *
     * @throws NotFound when a name selects nothing
     */
    public Stream<StoredFamily> matching(Selection selection) {
        return from(selection, "", "");
    }

    /** As {@link #matching}, from the family with this campaign and name on. */
    public Stream<StoredFamily> from(Selection selection, String campaign, String name) {
        Where where = database.read(sql -> where(sql, selection));
        String whole = whole();
        return Pages.<StoredFamily>of(PAGE, last -> {
                    Where rest = last.isPresent()
                            ? where.copy()
                                    .and(
                                            "(c.name, f.name) > (?, ?)",
                                            last.get().campaign(),
                                            last.get().name())
                            : where.copy().and("(c.name, f.name) >= (?, ?)", campaign, name);
                    return database.read(sql -> sql.list(
                            whole + rest.text() + " ORDER BY c.name, f.name LIMIT " + PAGE,
                            Families::read,
                            rest.values()));
                })
                .filter(selection::meets);
    }

    /**
     * The one family that this name selects.
     *
     * @throws NotFound when there is none
     */
    public StoredFamily named(String campaign, String name) {
        List<StoredFamily> found = matching(new Selection(List.of(campaign), List.of(name), Set.of(), Map.of()))
                .limit(2)
                .toList();
        if (found.size() != 1) {
            throw new NotFound(Names.quote(name) + " stands for several families; name one");
        }
        return found.get(0);
    }

    /** The families that start on one. */
    public List<StoredFamily> children(StoredFamily parent) {
        String whole = whole();
        return database.read(sql -> sql.list(
                whole + " WHERE c.name = ? AND f.parent = ? ORDER BY f.name",
                Families::read,
                parent.campaign(),
                parent.name()));
    }

    private static Where where(Sql sql, Selection selection) throws SQLException {
        List<String> campaigns = sql.list("SELECT name FROM campaign ORDER BY name", row -> row.getString(1));
        Where where = new Where()
                .among(
                        "c.name",
                        selection.campaigns().stream()
                                .map(name -> campaign(name, campaigns))
                                .toList());
        List<Object> bounds = new ArrayList<>();
        for (String name : selection.families()) {
            bounds.addAll(bounds(sql, where, name));
        }
        if (!bounds.isEmpty()) {
            where.and(
                    String.join(" OR ", Collections.nCopies(bounds.size() / 2, "f.name BETWEEN ? AND ?")),
                    bounds.toArray());
        }
        // This only spares the reading of most families: the test that counts is the selection's own.
        (selection.units() == Units.NORMALISED ? selection.ranges() : Map.<Quantity, Range>of())
                .forEach((quantity, range) -> where.and(
                        "(b.%1$s_max >= ? AND b.%1$s_min <= ?) OR (e.%1$s_max >= ? AND e.%1$s_min <= ?)"
                                .formatted(quantity.label()),
                        range.min(),
                        range.max(),
                        range.min(),
                        range.max()));
        return where;
    }

    private static String campaign(String name, List<String> known) {
        return Names.find(name, known).orElseThrow(() -> new NotFound(Names.unknown("campaign", name, known)));
    }

    /** Pairs of the first and the last of the names that {@code name} selects, as it is written or else as it is meant. */
    private static List<String> bounds(Sql sql, Where campaigns, String name) throws SQLException {
        List<String> bounds = new ArrayList<>(written(sql, campaigns, name, "@-"));
        if (!bounds.isEmpty()) {
            return bounds;
        }
        List<BuiltIn> meant = FamilyNames.meant(name);
        for (BuiltIn family : meant) {
            bounds.addAll(written(sql, campaigns, family.name(), "@"));
        }
        if (!bounds.isEmpty()) {
            return bounds;
        }
        List<String> known = sql.list(
                "SELECT DISTINCT f.name" + FROM + campaigns.text()
                        + " AND f.stage <> 'dropped' ORDER BY f.name LIMIT 10000",
                row -> row.getString(1),
                campaigns.values());
        Optional<String> spelled = Names.find(name, known);
        if (spelled.isEmpty() && name.contains(",") && !name.contains("@")) {
            // A list, as other commands take it. A family's own name may have a comma too, so that is tried first.
            for (String part : name.split(",", -1)) {
                bounds.addAll(bounds(sql, campaigns, part.strip()));
            }
            return bounds;
        }
        return spelled.map(found -> List.of(found, found))
                .orElseThrow(() -> new NotFound(
                        meant.isEmpty()
                                ? FamilyNames.unknown(name, known)
                                : "unknown family " + Names.quote(name)
                                        + ": it has not been computed here; 'matrizant run --system S --family "
                                        + (meant.size() == 1 ? meant.get(0).name() : "F")
                                        + "' does that, and 'matrizant orbit' needs no catalog"));
    }

    /** The bounds of the name itself, or else of the names that go on after it with one of the marks; or none. */
    private static List<String> written(Sql sql, Where campaigns, String name, String marks) throws SQLException {
        List<List<String>> tried = new ArrayList<>(List.of(List.of(name, name)));
        marks.chars()
                .mapToObj(mark -> name + (char) mark)
                .forEach(stem -> tried.add(List.of(stem, stem + Character.toString(Character.MAX_CODE_POINT))));
        for (List<String> bounds : tried) {
            Where where = campaigns.copy().and("f.stage <> 'dropped'").and("f.name BETWEEN ? AND ?", bounds.toArray());
            if (sql.first("SELECT 1" + FROM + where.text() + " LIMIT 1", row -> 1, where.values())
                    .isPresent()) {
                return bounds;
            }
        }
        return List.of();
    }

    private static StoredFamily read(ResultSet row) throws SQLException {
        Map<Quantity, Range> ranges = new EnumMap<>(Quantity.class);
        int column = 21;
        for (Quantity quantity : Quantity.values()) {
            for (int side = 0; side < 2; side++, column += 2) {
                if (row.getObject(column) != null) {
                    ranges.merge(quantity, new Range(row.getDouble(column), row.getDouble(column + 1)), Range::span);
                }
            }
        }
        Family family = Json.read(row.getString(4), Family.class);
        Optional<Mirror> mirror = row.getLong(1) == row.getLong(5)
                ? Optional.empty()
                : family.start().mirror();
        return new StoredFamily(
                row.getLong(1),
                row.getLong(5),
                row.getString(2),
                row.getString(3),
                family,
                new Lineage(row.getString(8), row.getInt(9), row.getInt(10), row.getInt(11) == 1),
                Labelled.parse(Stage.class, row.getString(12)),
                new Range(-row.getInt(6), row.getInt(7) - 1),
                ranges,
                ending(row, 13, mirror),
                ending(row, 17, mirror),
                row.getInt(column));
    }

    private static @Nullable Ending ending(ResultSet row, int column, Optional<Mirror> mirror) throws SQLException {
        Ending own = Columns.ending(row, column);
        return own == null || mirror.isEmpty() ? own : mirror.get().apply(own);
    }
}
