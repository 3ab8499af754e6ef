package org.matrizant.catalog;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.EndRows;
import org.matrizant.catalog.internal.PlanRows;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;

/** Stores the families that a user asks for, within a caller's transaction. */
final class FamilyRows {
    private FamilyRows() {}

    /** Adds the families that a campaign did not have before, and widens those that have changed. */
    static void update(Sql sql, long campaign, List<NamedFamily> families, Map<String, Family> before)
            throws SQLException {
        PlanRows rows = new PlanRows(sql, campaign);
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
                add(rows, named, Lineage.ASKED, named.tentative() ? Stage.PROBE : Stage.TRACED);
            } else if (!named.family().equals(before.get(named.name()))) {
                rows.widen(id(sql, campaign, named.name()), named.family());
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
            EndRows.delete(sql, id);
        } else if (sql.update("UPDATE family SET source_id = NULL WHERE id = ? AND source_id IS NOT NULL", id) == 1) {
            EndRows.add(sql, campaign, id, image.family());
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

    static void add(PlanRows rows, NamedFamily named, Lineage lineage, Stage stage) throws SQLException {
        rows.add(
                named.name(),
                named.family(),
                lineage.parent(),
                lineage.birth(),
                lineage.generation(),
                lineage.planned(),
                stage);
    }
}
