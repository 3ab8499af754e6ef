package org.matrizant.catalog.internal;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** Changes to the families of one campaign, within a transaction. */
public final class PlanRows {
    private final Sql sql;
    private final long campaign;

    public PlanRows(Sql sql, long campaign) {
        this.sql = sql;
        this.campaign = campaign;
    }

    /** Adds a family with its forward end open, and returns its id. The other arguments are its lineage and its stage. */
    public long add(
            String name,
            Family family,
            @Nullable String parent,
            int birth,
            int generation,
            boolean planned,
            Labelled stage)
            throws SQLException {
        long id = sql.first(
                        "INSERT INTO family (campaign_id, name, definition, parent, birth, generation, planned, stage) VALUES ("
                                + Sql.marks(8) + ") RETURNING id",
                        row -> row.getLong(1),
                        campaign,
                        name,
                        Json.write(family),
                        parent,
                        birth,
                        generation,
                        planned ? 1 : 0,
                        stage.label())
                .orElseThrow();
        EndRows.add(sql, campaign, id, family);
        return id;
    }

    /** Gives a family wider limits, and traces it on to them. */
    public void widen(long id, Family family) throws SQLException {
        sql.update("UPDATE family SET definition = ? WHERE id = ?", Json.write(family), id);
        EndRows.widen(sql, id);
    }

    /** The same, and has it compared with the others again, beyond the orbits with which it was settled. */
    public void reopen(long id, Family family) throws SQLException {
        sql.update(
                "UPDATE family_end SET settled = orbits WHERE family_id = ? AND (SELECT stage FROM family WHERE id = family_id) = 'settled'",
                id);
        stage(id, "traced");
        widen(id, family);
    }

    public void settle(long id) throws SQLException {
        stage(id, "settled");
    }

    /** Keeps only a family's name. */
    public void drop(long id) throws SQLException {
        stage(id, "dropped");
        EndRows.delete(sql, id);
    }

    private void stage(long id, String stage) throws SQLException {
        sql.update("UPDATE family SET stage = ? WHERE id = ?", stage, id);
    }

    /** Leaves no trace of a family that was begun ahead of its turn, and turns out not to have one. */
    public void discard(long id) throws SQLException {
        EndRows.delete(sql, id);
        sql.update("DELETE FROM family WHERE id = ?", id);
    }

    /** Keeps so many orbits of one side, and gives it another end; with none, it waits to begin. */
    public void cut(long id, Side side, int kept, @Nullable Ending ending) throws SQLException {
        EndRows.end(sql, id, side, kept, ending);
    }

    /** Whether a family has been found to be a loop. */
    public boolean isClosed(long id) throws SQLException {
        return sql.first(
                        "SELECT 1 FROM family_end WHERE family_id = ? AND side = 'forward' AND reason = 'closed'",
                        row -> 1,
                        id)
                .isPresent();
    }

    /** Gives out no more work at an end, which keeps its frontier. */
    public void suspend(long id, Side side) throws SQLException {
        EndRows.suspend(sql, id, side);
    }

    /** Opens an end that is suspended, or waits to begin. */
    public void resume(long id, Side side) throws SQLException {
        EndRows.resume(sql, id, side);
    }

    /** Records where a family that was asked for leaves another. */
    public void adopt(long id, String parent, int birth) throws SQLException {
        sql.update("UPDATE family SET parent = ?, birth = ? WHERE id = ?", parent, birth, id);
    }
}
