package org.matrizant.catalog;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.trace.Side;

/** The changes that a coordinator makes to a campaign between one generation of its families and the next. */
public final class Plans {
    private final Database database;

    Plans(Database database) {
        this.database = database;
    }

    /** The names of the families that turned out to be others over again. */
    public Set<String> dropped(Campaigns.Running campaign) {
        return Set.copyOf(database.read(sql -> sql.list(
                "SELECT name FROM family WHERE campaign_id = ? AND stage = 'dropped'",
                row -> row.getString(1),
                campaign.id())));
    }

    /** Makes all the changes, or none if the campaign is no longer at the revision from which they were concluded. */
    public boolean apply(Campaigns.Running campaign, List<Change> changes) {
        return database.write(sql -> {
            if (sql.update(
                            "UPDATE campaign SET revision = revision + 1 WHERE id = ? AND revision = ? AND state = 'running'",
                            campaign.id(),
                            campaign.revision())
                    == 0) {
                return false;
            }
            for (Change change : changes) {
                apply(sql, campaign.id(), change);
            }
            return true;
        });
    }

    private static void apply(Sql sql, long campaign, Change change) throws SQLException {
        if (change instanceof Change.Add add) {
            FamilyRows.add(sql, campaign, add.named(), add.lineage(), add.stage());
        } else if (change instanceof Change.Widen widen) {
            FamilyRows.widen(
                    sql,
                    campaign,
                    new NamedFamily(
                            widen.family().name(), widen.family().family().until(widen.limits())));
            sql.update(
                    "UPDATE family SET stage = 'traced' WHERE id = ?",
                    widen.family().id());
        } else if (change instanceof Change.Settle settle) {
            sql.update(
                    "UPDATE family SET stage = 'settled' WHERE id = ?",
                    settle.family().id());
        } else if (change instanceof Change.Drop drop) {
            sql.update(
                    "UPDATE family SET stage = 'dropped' WHERE id = ?",
                    drop.family().id());
            sql.update(
                    "DELETE FROM family_end WHERE family_id = ?", drop.family().id());
            sql.update("DELETE FROM orbit WHERE family_id = ?", drop.family().id());
        } else if (change instanceof Change.Cut cut) {
            cut(sql, cut);
        } else if (change instanceof Change.Adopt adopt) {
            sql.update(
                    "UPDATE family SET parent = ?, birth = ? WHERE id = ?",
                    adopt.parent(),
                    adopt.birth(),
                    adopt.family().id());
        }
    }

    private static void cut(Sql sql, Change.Cut cut) throws SQLException {
        long id = cut.family().id();
        boolean forward = cut.side() == Side.FORWARD;
        if (sql.update(
                        "DELETE FROM orbit WHERE family_id = ? AND place " + (forward ? ">=" : "<=") + " ?",
                        id,
                        cut.side().index(cut.kept()))
                > 0) {
            sql.update(
                    "UPDATE family_end SET (" + FamilyRows.eachRange("%1$s_min, %1$s_max") + ") = (SELECT "
                            + FamilyRows.eachRange("MIN(%1$s), MAX(%1$s)")
                            + " FROM orbit WHERE family_id = ? AND place " + (forward ? ">=" : "<")
                            + " 0) WHERE family_id = ? AND side = ?",
                    id,
                    id,
                    cut.side().label());
        }
        sql.update(
                "UPDATE family_end SET orbits = ?, reason = ?, detail = ?, frontier = NULL, sequence = sequence + 1 WHERE family_id = ? AND side = ?",
                cut.kept(),
                cut.ending().reason().label(),
                cut.ending().detail(),
                id,
                cut.side().label());
    }
}
