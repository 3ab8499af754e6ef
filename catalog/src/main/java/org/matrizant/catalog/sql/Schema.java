package org.matrizant.catalog.sql;

import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Looks at what a database holds before anything is written to it, and migrates a catalog that is behind. */
final class Schema {
    /** The number of the last migration. */
    static final int VERSION = 2;

    static final String HISTORY = "matrizant_schema_history";
    static final String MIGRATIONS = "org/matrizant/catalog/migration";
    private static final int ATTEMPTS = 4;

    /** What each format has added. The tables site and runner are not among them: they tell of processes, which a copy has not. */
    private static final List<List<String>> TABLES =
            List.of(List.of("campaign", "family", "family_end", "orbit"), List.of("orbit_run", "task", "task_item"));

    private Schema() {}

    /** The tables that hold a format's campaigns, each after those that it refers to. */
    static List<String> tables(int format) {
        return TABLES.stream().limit(format).flatMap(List::stream).toList();
    }

    /** The tables that are there and are no part of a catalog. */
    static List<String> foreignTables(Sql sql, Dialect dialect, int format) throws SQLException {
        return sql.list(dialect.tablesQuery(), row -> row.getString(1)).stream()
                .filter(table -> !table.equals(HISTORY)
                        && !table.equals("site")
                        && !table.equals("runner")
                        && !tables(format).contains(table))
                .toList();
    }

    /** Migrates a catalog that is behind a format, and returns the one that it then has. */
    static int ensure(Sql sql, Dialect dialect, int format, boolean create) throws SQLException {
        for (int attempt = 1; ; attempt++) {
            int found = version(sql, dialect, create);
            if (found >= format) {
                return found;
            }
            try {
                dialect.prepare(sql);
                // A file whose making Flyway left half done has a history, and is Flyway's to finish.
                if (found == 0 && attempt == 1 && dialect instanceof Sqlite) {
                    NewFile.fill(sql, dialect, format);
                } else {
                    migrate(dialect, format);
                }
            } catch (SQLException e) {
                // Another process may be making the same catalog.
                if (attempt >= ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    /** The format that is there now, or 0 for a place that is still to be made a catalog. */
    static int version(Sql sql, Dialect dialect, boolean create) throws SQLException {
        List<String> tables = sql.list(dialect.tablesQuery(), row -> row.getString(1));
        if (!tables.contains(HISTORY)) {
            if (!tables.isEmpty()) {
                throw dialect.unsuitable(
                        "this is not a Matrizant catalog: it holds another program's table "
                                + Dialect.FAILURES.quote(tables.get(0)),
                        null);
            }
            if (!create) {
                throw dialect.unsuitable("there is no catalog in it yet; 'matrizant run' makes one", null);
            }
            return 0;
        }
        int version = (int) sql.number("SELECT MAX(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success");
        if (version > VERSION) {
            throw dialect.unsuitable(
                    "a newer Matrizant wrote it, in format " + version + "; this release reads formats up to "
                            + VERSION,
                    null);
        }
        if (version == 2
                && !sql.list(dialect.tablesQuery(), row -> row.getString(1)).contains("runner")) {
            throw dialect.unsuitable(
                    "a build from before release 0.2.0 wrote it, in a form that was never released; compute it again",
                    null);
        }
        return version;
    }

    static void migrate(Dialect dialect, int format) throws SQLException {
        try {
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(dialect.source())
                    .target(String.valueOf(format))
                    .table(HISTORY)
                    .locations("classpath:" + MIGRATIONS)
                    .failOnMissingLocations(true)
                    .placeholders(dialect.types())
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SQLException failure) {
                    throw failure;
                }
            }
            throw new SQLException(e.getMessage(), e);
        }
    }
}
