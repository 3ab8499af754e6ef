package org.matrizant.catalog.sql;

import com.zaxxer.hikari.HikariConfig;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** A catalog in one file. */
final class Sqlite implements Dialect {
    private static final int PATIENCE_SECONDS = 5;

    private final Path file;
    private final @Nullable ReadOnlyFile readOnly;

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
        if (Files.exists(file) && !Files.isReadable(file)) {
            throw unsuitable("the file cannot be read", null);
        }
        readOnly = create ? null : ReadOnlyFile.of(file).orElse(null);
        SqliteLibrary.load().ifPresent(hindrance -> {
            throw unavailable(hindrance, null);
        });
    }

    Path path() {
        return file;
    }

    @Override
    public String location() {
        return file.toString();
    }

    @Override
    public DataSource source() {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(1000 * PATIENCE_SECONDS);

        config.setGetGeneratedKeys(false);
        config.enforceForeignKeys(true);
        if (readOnly == null) {
            config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
            // On macOS a plain sync stops at the drive's cache.
            config.enableFullSync(true);
        } else {
            config.setReadOnly(true);
            if (readOnly.isLogged()) {
                config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
            }
        }
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that '?' and ':memory:' in a file's name mean nothing.
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri().toASCIIString()
                + (readOnly == null ? "" : readOnly.parameters()));
        return source;
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.setReadOnly(readOnly != null);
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
    public void beginWriting(Sql sql, boolean synced) throws SQLException {
        // With a write-ahead log, NORMAL keeps the file whole through a power cut, but syncs only at checkpoints.
        sql.execute("PRAGMA synchronous = " + (synced ? "FULL" : "NORMAL"));
        sql.execute("BEGIN IMMEDIATE");
    }

    @Override
    public void beginSnapshot(Sql sql) throws SQLException {
        sql.execute("BEGIN");
    }

    /** A write-ahead log would hold the whole catalog a second time, and a journal holds no new page. */
    @Override
    public void beginFilling(Sql sql) throws SQLException {
        sql.execute("PRAGMA journal_mode = DELETE");
        beginWriting(sql, true);
    }

    @Override
    public void endFilling(Sql sql) throws SQLException {
        String verdict =
                sql.first("PRAGMA integrity_check(1)", row -> row.getString(1)).orElseThrow();
        if (!verdict.equals("ok")) {
            throw new SQLException("the copy is damaged: " + verdict);
        }
        sql.execute("COMMIT");
        prepare(sql);
    }

    @Override
    public long lastKey(Sql sql, String table) throws SQLException {
        return sql.first("SELECT seq FROM sqlite_sequence WHERE name = ?", row -> row.getLong(1), table)
                .orElse(0L);
    }

    @Override
    public void skipKeys(Sql sql, String table, long last) throws SQLException {
        sql.update("DELETE FROM sqlite_sequence WHERE name = ?", table);
        sql.update("INSERT INTO sqlite_sequence VALUES (?, ?)", table, last);
    }

    @Override
    public void insert(Sql sql, String table, List<String> columns, List<Object[]> rows) throws SQLException {
        sql.batch(
                "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (" + Sql.marks(columns.size())
                        + ")",
                rows);
    }

    @Override
    public void confirmRead() {
        if (readOnly != null && readOnly.hasChanged()) {
            throw unavailable("it was opened read-only, and another program has written it since; start again", null);
        }
    }

    @Override
    public RuntimeException explain(SQLException e) {
        confirmRead();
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
