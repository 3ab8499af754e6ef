package org.matrizant.catalog;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;

/** The column of a campaign that lists the numerics versions which have computed it. */
final class NumericsColumn {
    private static final String NAME = "numerics";

    private NumericsColumn() {}

    /** What to select. A catalog of format 1 has no such column, and only version 1 wrote those. */
    static String in(Database database) {
        return database.format() == 1 ? "'[1]'" : NAME;
    }

    static NumericsVersions parse(String json) throws SQLException {
        return new NumericsVersions(List.of(Json.read(json, Integer[].class)), NumericsVersions.own());
    }

    static Optional<NumericsVersions> read(Sql sql, String column, String campaign) throws SQLException {
        return sql.first(
                "SELECT " + column + " FROM campaign WHERE name = ?", row -> parse(row.getString(1)), campaign);
    }

    /** Adds this program's version, within the transaction that stores its results. */
    static void record(Sql sql, String campaign) throws SQLException {
        NumericsVersions before = read(sql, NAME, campaign).orElseThrow();
        if (!before.computedBy().contains(before.current())) {
            List<Integer> after = Stream.concat(before.computedBy().stream(), Stream.of(before.current()))
                    .toList();
            sql.update("UPDATE campaign SET " + NAME + " = ? WHERE name = ?", Json.write(after), campaign);
        }
    }
}
