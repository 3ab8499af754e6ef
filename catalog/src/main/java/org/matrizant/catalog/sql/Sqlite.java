package org.matrizant.catalog.sql;

import com.zaxxer.hikari.HikariConfig;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** A catalog in one file. */
final class Sqlite implements Dialect {
    private static final int PATIENCE_SECONDS = 5;

    private final Path file;

    Sqlite(String location, boolean create) {
        try {
            file = Path.of(location);
        } catch (InvalidPathException e) {
            throw FAILURES.refusal("catalog " + FAILURES.quote(location) + ": " + e.getReason());
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            throw unsuitable("this is a folder, not a file", null);
        }
        if (!create && !Files.exists(file)) {
            throw unsuitable("there is no such file; 'matrizant run' makes one", null);
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw unsuitable("there is no folder " + folder, null);
        }
    }

    @Override
    public String location() {
        return file.toString();
    }

    @Override
    public void configure(HikariConfig pool) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(1000 * PATIENCE_SECONDS);
        // With a write-ahead log this keeps the file whole through a power cut. The last commits may then be
        // missing, but they are computed again to the same bits.
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setGetGeneratedKeys(false);
        config.enforceForeignKeys(true);
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that '?' and ':memory:' in a file's name mean nothing.
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri().toASCIIString());
        pool.setDataSource(source);
    }

    @Override
    public Map<String, String> types() {
        // AUTOINCREMENT never gives a key twice, so a late result cannot land in another family.
        return Map.of(
                "key",
                "INTEGER PRIMARY KEY AUTOINCREMENT",
                "name",
                "TEXT",
                "bytes",
                "BLOB",
                // A run fills a page, so the first orbits of many are read from an index.
                "storage_of_runs",
                "CREATE INDEX orbit_run_first ON orbit_run (family_id, first_place, last_place, marks, special) WHERE marks = 0;");
    }

    @Override
    public String tablesQuery() {
        return "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite_%'";
    }

    @Override
    public String clock() {
        return "unixepoch()";
    }

    @Override
    public void prepare(Sql sql) throws SQLException {
        sql.execute("PRAGMA page_size = 16384");
        sql.execute("PRAGMA journal_mode = WAL");
    }

    @Override
    public void beginWriting(Sql sql) throws SQLException {
        sql.execute("BEGIN IMMEDIATE");
    }

    @Override
    public void insert(Sql sql, String table, List<String> columns, List<Object[]> rows) throws SQLException {
        sql.batch(
                "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (" + Sql.marks(columns.size())
                        + ")",
                rows);
    }

    @Override
    public RuntimeException explain(SQLException e) {
        return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
            case SQLITE_BUSY, SQLITE_LOCKED ->
                unavailable("another program has kept it locked for " + PATIENCE_SECONDS + " s", e);
            case SQLITE_FULL -> unavailable("the disk is full; what was committed is kept", e);
            case SQLITE_IOERR ->
                unavailable("the disk is full, over its quota or failing; what was committed is kept", e);
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                unavailable("the file, or its folder, cannot be written", e);
            case SQLITE_NOTADB -> unsuitable("this file is not a Matrizant catalog", e);
            case SQLITE_CORRUPT -> unsuitable("the file is damaged", e);
            default -> unavailable(String.valueOf(e.getMessage()), e);
        };
    }
}
