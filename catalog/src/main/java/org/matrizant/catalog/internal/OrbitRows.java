package org.matrizant.catalog.internal;

import java.sql.SQLException;
import java.util.List;
import java.util.function.IntPredicate;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.trace.Side;

/** The stored orbits of a family, in runs or in the rows of format 1, within a caller's transaction. */
final class OrbitRows {
    private OrbitRows() {}

    /** Whether a family has orbits in the rows of format 1. */
    static boolean hasFormat1(Sql sql, long family) throws SQLException {
        return sql.first("SELECT 1 FROM orbit WHERE family_id = ? LIMIT 1", row -> 1, family)
                .isPresent();
    }

    static void deleteAll(Sql sql, long family) throws SQLException {
        sql.update("DELETE FROM orbit WHERE family_id = ?", family);
        sql.update("DELETE FROM orbit_run WHERE family_id = ?", family);
    }

    /** Keeps so many orbits of a side, and gives its end their ranges. */
    static void truncate(Sql sql, long family, Side side, int kept) throws SQLException {
        boolean forward = side == Side.FORWARD;
        int lost = side.index(kept);
        List<RunRow> rest = sql.list(
                "SELECT " + RunQuery.COLUMNS
                        + " FROM orbit_run WHERE family_id = ? AND first_place <= ? AND last_place >= ?",
                row -> remainder(RunQuery.read(row), index -> forward ? index < lost : index > lost),
                family,
                forward ? lost - 1 : lost,
                forward ? lost : lost + 1);
        int deleted = sql.update(
                        "DELETE FROM orbit WHERE family_id = ? AND place " + (forward ? ">= ?" : "<= ?"), family, lost)
                + sql.update(
                        "DELETE FROM orbit_run WHERE family_id = ? AND "
                                + (forward ? "last_place >= ?" : "first_place <= ?"),
                        family,
                        lost);
        if (deleted == 0) {
            return;
        }
        sql.insert(
                "orbit_run",
                RunRow.COLUMNS,
                rest.stream().map(run -> run.values(family)).toList());
        String onSide = forward ? " >= 0" : " < 0";
        sql.update(
                "UPDATE family_end SET (" + Columns.eachRange("%1$s_min, %1$s_max") + ") = (SELECT "
                        + Columns.eachRange("MIN(%1$s_min), MAX(%1$s_max)")
                        + " FROM (SELECT " + Columns.eachRange("%1$s_min, %1$s_max")
                        + " FROM orbit_run WHERE family_id = ? AND first_place" + onSide
                        + " UNION ALL SELECT " + Columns.eachRange("%1$s, %1$s")
                        + " FROM orbit WHERE family_id = ? AND place" + onSide
                        + ") AS kept) WHERE family_id = ? AND side = ?",
                family,
                family,
                family,
                side.label());
    }

    private static RunRow remainder(Run run, IntPredicate kept) throws SQLException {
        try {
            List<Placed> orbits = run.unpack(kept);
            return RunRow.of(
                    orbits.get(0).index(), orbits.stream().map(Placed::orbit).toList());
        } catch (IllegalArgumentException e) {
            throw new SQLException("a run of orbits is damaged", e);
        }
    }
}
