package org.matrizant.catalog.internal;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;

/** The column of a campaign that lists the numerics versions which have computed it. */
public final class NumericsColumn {
    private static final String NAME = "numerics";

    private NumericsColumn() {}

    /** What to select. A catalog of format 1 has no such column, and only version 1 wrote those. */
    public static String in(Database database) {
        return database.format() == 1 ? "'[1]'" : NAME;
    }

    public static List<Integer> parse(String json) throws SQLException {
        return List.of(Json.read(json, Integer[].class));
    }

    public static Optional<List<Integer>> read(Sql sql, String column, String campaign) throws SQLException {
        return sql.first(
                "SELECT " + column + " FROM campaign WHERE name = ?", row -> parse(row.getString(1)), campaign);
    }

    /** Adds a version, within the transaction that stores its results. */
    public static void record(Sql sql, String campaign, int version) throws SQLException {
        List<Integer> before = read(sql, NAME, campaign).orElseThrow();
        if (!before.contains(version)) {
            List<Integer> after =
                    Stream.concat(before.stream(), Stream.of(version)).toList();
            sql.update("UPDATE campaign SET " + NAME + " = ? WHERE name = ?", Json.write(after), campaign);
        }
    }
}
