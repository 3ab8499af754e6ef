package org.matrizant.catalog.internal;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** Changes to the rows of a family's ends, other than a segment's, within a caller's transaction. */
public final class EndRows {
    /**
     * Voids the work that is out. Workers run ahead of the commits, at the sequence numbers that those will give, so the
     * number leaps beyond all of them.
     */
    static final String VOID = "sequence = sequence + 1048576";

    private static final String REOPEN =
            "open = 1, reason = NULL, detail = NULL, subject = NULL, cover = NULL, " + VOID;

    private EndRows() {}

    /** The backward side waits for the forward one, which may turn out to be a loop. */
    public static void add(Sql sql, long campaign, long id, Family family) throws SQLException {
        sql.update(
                "INSERT INTO family_end (reason, detail, subject, cover, family_id, campaign_id, side, open)"
                        + " VALUES (?, ?, ?, ?, ?, ?, 'backward', 0), (NULL, NULL, NULL, NULL, ?, ?, 'forward', 1)",
                Columns.endingAnd(family.behind().orElse(null), id, campaign, id, campaign));
    }

    /** Removes both ends, with their orbits. */
    public static void delete(Sql sql, long family) throws SQLException {
        sql.update("DELETE FROM family_end WHERE family_id = ?", family);
        OrbitRows.deleteAll(sql, family);
    }

    /** Gives a mirror image its own orbits and endings, and its original's frontiers, so that the original may go. */
    public static void inherit(
            Sql sql,
            long original,
            long image,
            @Nullable Ending backward,
            @Nullable Ending forward,
            Iterator<Placed> orbits)
            throws SQLException {
        String shared =
                "side, campaign_id, open, frontier, orbits, settled, " + Columns.eachRange("%1$s_min, %1$s_max");
        for (Side side : Side.values()) {
            sql.update(
                    "INSERT INTO family_end (family_id, " + shared + ") SELECT ?, " + shared
                            + " FROM family_end WHERE family_id = ? AND side = ?",
                    image,
                    original,
                    side.label());
            sql.update(
                    "UPDATE family_end SET " + Columns.SET_ENDING + " WHERE family_id = ? AND side = ?",
                    Columns.endingAnd(side == Side.FORWARD ? forward : backward, image, side.label()));
        }
        List<Orbit> run = new ArrayList<>();
        while (orbits.hasNext()) {
            Placed next = orbits.next();
            run.add(next.orbit());
            // No run lies on both sides.
            if (run.size() == Run.LONGEST || next.index() == -1 || !orbits.hasNext()) {
                sql.insert(
                        "orbit_run",
                        RunRow.COLUMNS,
                        List.<Object[]>of(
                                RunRow.of(next.index() + 1 - run.size(), run).values(image)));
                run.clear();
            }
        }
        sql.update("UPDATE family SET source_id = NULL WHERE id = ?", image);
    }

    /** Opens the ends that stopped at a limit, and voids the work that is out under the old limits. */
    static void widen(Sql sql, long family) throws SQLException {
        sql.update(
                "UPDATE family_end SET " + REOPEN
                        + " WHERE family_id = ? AND (open = 1 OR (reason = 'limit' AND frontier IS NOT NULL))",
                family);
    }

    /** Opens the ends that failed, and returns whether there were any. */
    public static boolean retryFailed(Sql sql, long campaign) throws SQLException {
        // A family that never began has given its failure to the backward side too.
        for (Map.Entry<Long, Family> unborn : sql.list(
                "SELECT f.id, f.definition FROM family f JOIN family_end e ON e.family_id = f.id"
                        + " WHERE e.campaign_id = ? AND e.side = 'forward' AND e.reason = 'failed' AND e.frontier IS NULL",
                row -> Map.entry(row.getLong(1), Json.read(row.getString(2), Family.class)),
                campaign)) {
            end(
                    sql,
                    unborn.getKey(),
                    Side.BACKWARD,
                    0,
                    unborn.getValue().behind().orElse(null));
        }
        return sql.update("UPDATE family_end SET " + REOPEN + " WHERE campaign_id = ? AND reason = 'failed'", campaign)
                > 0;
    }

    /** Lets the backward side begin, or gives it the forward side's end when that settles both. */
    static void forwardEnded(Sql sql, long family, Ending ending, boolean began) throws SQLException {
        if (Family.decidesBothSides(ending, began)) {
            end(sql, family, Side.BACKWARD, 0, ending);
        } else {
            resume(sql, family, Side.BACKWARD);
        }
    }

    /** Keeps so many orbits of a side, and gives it an end; with none, it waits to begin. */
    static void end(Sql sql, long family, Side side, int kept, @Nullable Ending ending) throws SQLException {
        OrbitRows.truncate(sql, family, side, kept);
        sql.update(
                "UPDATE family_end SET " + Columns.SET_ENDING + ", orbits = ?, open = 0, frontier = NULL, " + VOID
                        + " WHERE family_id = ? AND side = ?",
                Columns.endingAnd(ending, kept, family, side.label()));
    }

    static void suspend(Sql sql, long family, Side side) throws SQLException {
        sql.update(
                "UPDATE family_end SET open = 0, " + VOID + " WHERE family_id = ? AND side = ? AND open = 1",
                family,
                side.label());
    }

    static void resume(Sql sql, long family, Side side) throws SQLException {
        sql.update(
                "UPDATE family_end SET open = 1 WHERE family_id = ? AND side = ? AND reason IS NULL",
                family,
                side.label());
    }
}
