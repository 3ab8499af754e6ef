package org.matrizant.catalog.sql;

import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Looks at what a database holds before anything is written to it, and migrates a catalog that is behind. */
final class Schema {
    /** The number of the last migration. */
    static final int VERSION = 2;

    private static final String HISTORY = "matrizant_schema_history";
    private static final int ATTEMPTS = 4;

    private Schema() {}

    static void ensure(Database database, Dialect dialect, DataSource source, boolean create) {
        for (int attempt = 1; database.read(sql -> version(sql, dialect, create)) < VERSION; attempt++) {
            try {
                database.read(sql -> {
                    dialect.prepare(sql);
                    return migrate(dialect, source);
                });
            } catch (RuntimeException e) {
                // Another process may be making the same catalog.
                if (attempt == ATTEMPTS) {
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
        int version = sql.first(
                        "SELECT MAX(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success", row -> row.getInt(1))
                .orElse(0);
        if (version > VERSION) {
            throw dialect.unsuitable(
                    "a newer Matrizant wrote it, in format " + version + "; this release reads formats up to "
                            + VERSION,
                    null);
        }
        if (version == 2
                && !sql.list(dialect.tablesQuery(), row -> row.getString(1)).contains("orbit_run")) {
            throw dialect.unsuitable(
                    "a build from before release 0.2.0 wrote it, in a form that was never released; compute it again",
                    null);
        }
        return version;
    }

    private static int migrate(Dialect dialect, DataSource source) throws SQLException {
        try {
            return Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(source)
                    .table(HISTORY)
                    .locations("classpath:org/matrizant/catalog/migration")
                    .failOnMissingLocations(true)
                    .placeholders(dialect.types())
                    .load()
                    .migrate()
                    .migrationsExecuted;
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
