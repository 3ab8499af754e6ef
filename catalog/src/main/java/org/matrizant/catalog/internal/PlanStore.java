package org.matrizant.catalog.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Side;

/** What a planner reads of a campaign, and how it changes it. */
public final class PlanStore {
    private static final int PAGE = 500;

    /** One change. */
    @FunctionalInterface
    public interface Edit {
        void apply(PlanRows rows) throws SQLException;
    }

    /**
     * Where one side of a family stands. One that is neither open nor ended is suspended, or waits to begin.
     *
     * @param settled the orbits that it had before its limits were last widened
     */
    public record EndState(
            boolean open, int orbits, int settled, @Nullable Ending ending) {
        public static final EndState WAITING = new EndState(false, 0, 0, null);
    }

    /** The ranges of some orbits. */
    public record Box(Range jacobi, Range period) {}

    private final Database database;

    PlanStore(Database database) {
        this.database = database;
    }

    /** The ends of those of these families that have any. Both of a family are of one moment. */
    public Map<EndStore.Key, EndState> ends(List<Long> families) {
        Map<EndStore.Key, EndState> ends = new HashMap<>();
        for (int from = 0; from < families.size(); from += PAGE) {
            Where where =
                    new Where().among("family_id", families.subList(from, Math.min(families.size(), from + PAGE)));
            database.read(sql -> sql.list(
                            "SELECT family_id, side, open, orbits, settled, reason, detail, subject, cover FROM family_end"
                                    + where.text(),
                            row -> Map.entry(
                                    new EndStore.Key(row.getLong(1), Labelled.parse(Side.class, row.getString(2))),
                                    new EndState(
                                            row.getInt(3) == 1, row.getInt(4), row.getInt(5), Columns.ending(row, 6))),
                            where.values()))
                    .forEach(end -> ends.put(end.getKey(), end.getValue()));
        }
        return ends;
    }

    /** Boxes such that any two neighbours in a family share one. They come from the ranges of its runs, with none unpacked. */
    public List<Box> boxes(long family) {
        return database.read(sql -> {
            if (OrbitRows.hasFormat1(sql, family)) {
                return List.of(new Box(Range.ALL, Range.ALL)); // the rows of format 1 are in no run
            }
            List<Box> runs = sql.list(
                    "SELECT jacobi_min, jacobi_max, period_min, period_max FROM orbit_run WHERE family_id = ? ORDER BY first_place",
                    row -> new Box(range(row, 1), range(row, 3)),
                    family);
            List<Box> boxes = new ArrayList<>();
            for (int i = 0; i < runs.size(); i++) {
                Box before = runs.get(Math.max(0, i - 1));
                boxes.add(new Box(
                        before.jacobi().span(runs.get(i).jacobi()),
                        before.period().span(runs.get(i).period())));
            }
            return boxes;
        });
    }

    /** Orbits that lack the quantity may have any value of it. */
    private static Range range(ResultSet row, int column) throws SQLException {
        return row.getObject(column) == null ? Range.ALL : new Range(row.getDouble(column), row.getDouble(column + 1));
    }

    /** How many of a campaign's ends are open, counted up to {@code most}. */
    public int countOpen(long campaign, int most) {
        return database.read(sql -> sql.first(
                        "SELECT COUNT(*) FROM (SELECT 1 FROM family_end WHERE campaign_id = ? AND open = 1 LIMIT ?) AS some_ends",
                        row -> row.getInt(1),
                        campaign,
                        most))
                .orElseThrow();
    }

    /** Makes all the changes and raises the revision, or none if the campaign is no longer running at this one. */
    public boolean apply(long campaign, long revision, List<Edit> edits) {
        return database.write(sql -> {
            if (sql.update(
                            "UPDATE campaign SET revision = revision + 1 WHERE id = ? AND revision = ? AND state = 'running'",
                            campaign,
                            revision)
                    == 0) {
                return false;
            }
            PlanRows rows = new PlanRows(sql, campaign);
            for (Edit edit : edits) {
                edit.apply(rows);
            }
            return true;
        });
    }
}
