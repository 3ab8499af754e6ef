package org.matrizant.catalog;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;

/** Changes to a family's row and to those of its two ends, within a caller's transaction. */
final class FamilyRows {
    /** Joins a family f to its backward end b and its forward end e, or to those of its source. */
    static final String ENDS = " JOIN family_end b ON b.family_id = COALESCE(f.source_id, f.id) AND b.side = 'backward'"
            + " JOIN family_end e ON e.family_id = COALESCE(f.source_id, f.id) AND e.side = 'forward'";

    private FamilyRows() {}

    /** Adds the families that a campaign did not have before, and widens those that have changed. */
    static void update(Sql sql, long campaign, List<NamedFamily> families, Map<String, Family> before)
            throws SQLException {
        Map<Family, String> names = new HashMap<>();
        for (NamedFamily named : families) {
            names.putIfAbsent(named.family(), named.name());
            if (!before.containsKey(named.name())) {
                if (sql.first(
                                "SELECT 1 FROM family WHERE campaign_id = ? AND name = ?",
                                row -> 1,
                                campaign,
                                named.name())
                        .isPresent()) {
                    throw new Conflict("the campaign has a branch named " + Names.quote(named.name()) + " already");
                }
                add(sql, campaign, named, Lineage.ASKED, named.tentative() ? Stage.PROBE : Stage.TRACED);
            } else if (!named.family().equals(before.get(named.name()))) {
                widen(sql, campaign, named);
            }
        }
        for (NamedFamily named : families) {
            if (named.family().original().isPresent()) {
                derive(sql, campaign, named, names.get(named.family().original().get()));
            }
        }
    }

    /** Makes a mirror image a view of its original while the two have the same settings, and else a family to compute. */
    private static void derive(Sql sql, long campaign, NamedFamily image, @Nullable String original)
            throws SQLException {
        long id = id(sql, campaign, image.name());
        if (original != null) {
            sql.update("UPDATE family SET source_id = ? WHERE id = ?", id(sql, campaign, original), id);
            sql.update("DELETE FROM family_end WHERE family_id = ?", id);
            sql.update("DELETE FROM orbit WHERE family_id = ?", id);
        } else if (sql.update("UPDATE family SET source_id = NULL WHERE id = ? AND source_id IS NOT NULL", id) == 1) {
            addEnds(sql, campaign, id, image.family());
        }
    }

    private static long id(Sql sql, long campaign, String name) throws SQLException {
        return sql.first(
                        "SELECT id FROM family WHERE campaign_id = ? AND name = ?",
                        row -> row.getLong(1),
                        campaign,
                        name)
                .orElseThrow();
    }

    static void add(Sql sql, long campaign, NamedFamily named, Lineage lineage, Stage stage) throws SQLException {
        long id = sql.first(
                        "INSERT INTO family (campaign_id, name, definition, parent, birth, generation, planned, stage) VALUES ("
                                + Sql.marks(8) + ") RETURNING id",
                        row -> row.getLong(1),
                        campaign,
                        named.name(),
                        Json.write(named.family()),
                        lineage.parent(),
                        lineage.birth(),
                        lineage.generation(),
                        lineage.planned() ? 1 : 0,
                        stage.label())
                .orElseThrow();
        addEnds(sql, campaign, id, named.family());
    }

    /** The backward side waits for the forward one, which may turn out to be a loop. */
    private static void addEnds(Sql sql, long campaign, long id, Family family) throws SQLException {
        Optional<Ending> behind = family.behind();
        sql.update(
                "INSERT INTO family_end (family_id, side, campaign_id, open, reason, detail) VALUES (?, 'forward', ?, 1, NULL, NULL), (?, 'backward', ?, 0, ?, ?)",
                id,
                campaign,
                id,
                campaign,
                behind.map(ending -> ending.reason().label()).orElse(null),
                behind.map(Ending::detail).orElse(null));
    }

    /** Opens the ends that stopped at a limit, and voids the work that is out under the old limits. */
    static void widen(Sql sql, long campaign, NamedFamily named) throws SQLException {
        Optional<Long> id = sql.first(
                "UPDATE family SET definition = ? WHERE campaign_id = ? AND name = ? RETURNING id",
                row -> row.getLong(1),
                Json.write(named.family()),
                campaign,
                named.name());
        if (id.isPresent()) {
            sql.update(
                    "UPDATE family_end SET open = 1, reason = NULL, detail = NULL, sequence = sequence + 1"
                            + " WHERE family_id = ? AND (open = 1 OR (reason = 'limit' AND frontier IS NOT NULL))",
                    id.get());
        }
    }

    /** Opens the ends that failed, and returns whether there were any. */
    static boolean retryFailed(Sql sql, long campaign) throws SQLException {
        // A family that never began has given its failure to the backward side too.
        for (Map.Entry<Long, Family> unborn : sql.list(
                "SELECT f.id, f.definition FROM family f JOIN family_end e ON e.family_id = f.id"
                        + " WHERE e.campaign_id = ? AND e.side = 'forward' AND e.reason = 'failed' AND e.frontier IS NULL",
                row -> Map.entry(row.getLong(1), Json.read(row.getString(2), Family.class)),
                campaign)) {
            Optional<Ending> behind = unborn.getValue().behind();
            sql.update(
                    "UPDATE family_end SET reason = ?, detail = ? WHERE family_id = ? AND side = 'backward'",
                    behind.map(ending -> ending.reason().label()).orElse(null),
                    behind.map(Ending::detail).orElse(null),
                    unborn.getKey());
        }
        return sql.update(
                        "UPDATE family_end SET open = 1, reason = NULL, detail = NULL, sequence = sequence + 1 WHERE campaign_id = ? AND reason = 'failed'",
                        campaign)
                > 0;
    }

    /** Lets the backward side begin, or gives it the forward side's end when that settles both. */
    static void forwardEnded(Sql sql, long family, Ending ending, boolean began) throws SQLException {
        if (!Family.decidesBothSides(ending, began)) {
            sql.update(
                    "UPDATE family_end SET open = 1 WHERE family_id = ? AND side = 'backward' AND reason IS NULL",
                    family);
            return;
        }
        sql.update("DELETE FROM orbit WHERE family_id = ? AND place < 0", family);
        sql.update(
                "UPDATE family_end SET open = 0, sequence = sequence + 1, frontier = NULL, reason = ?, detail = ?, orbits = 0, "
                        + eachRange("%1$s_min = NULL, %1$s_max = NULL") + " WHERE family_id = ? AND side = 'backward'",
                ending.reason().label(),
                ending.detail(),
                family);
    }

    /** A piece of SQL for each quantity, whose label stands for {@code %1$s}. */
    static String eachRange(String pattern) {
        return Stream.of(Quantity.values())
                .map(quantity -> pattern.formatted(quantity.label()))
                .collect(joining(", "));
    }

    static Ending.@Nullable Reason reason(@Nullable String label) {
        return label == null ? null : Labelled.parse(Ending.Reason.class, label);
    }
}
