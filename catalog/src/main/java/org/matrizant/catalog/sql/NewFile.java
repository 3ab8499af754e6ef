package org.matrizant.catalog.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Makes an empty SQLite file what Flyway would make of it, history included. There is nothing to migrate, and Flyway's
 * start would be a tenth of a short run.
 */
final class NewFile {
    private static final List<String> SCRIPTS = List.of("V1__catalog.sql", "V2__runs_tasks_and_numerics.sql");

    private static final String HISTORY = """
        CREATE TABLE "HISTORY" (
            "installed_rank" INT NOT NULL PRIMARY KEY,
            "version" VARCHAR(50),
            "description" VARCHAR(200) NOT NULL,
            "type" VARCHAR(20) NOT NULL,
            "script" VARCHAR(1000) NOT NULL,
            "checksum" INT,
            "installed_by" VARCHAR(100) NOT NULL,
            "installed_on" TEXT NOT NULL DEFAULT (strftime('%Y-%m-%d %H:%M:%f','now')),
            "execution_time" INT NOT NULL,
            "success" BOOLEAN NOT NULL
        );
        CREATE INDEX "HISTORY_s_idx" ON "HISTORY" ("success");
        """.replace("HISTORY", Schema.HISTORY);

    private NewFile() {}

    /** In one transaction. It does nothing where a table is there already, as when another process has come first. */
    static void fill(Sql sql, Dialect dialect, int format) throws SQLException {
        sql.transaction(
                /* synced= */ false, unused -> {
                    if (sql.list(dialect.tablesQuery(), row -> row.getString(1)).isEmpty()) {
                        run(sql, HISTORY);
                        for (int version = 1; version <= format; version++) {
                            apply(sql, dialect, version);
                        }
                    }
                    return format;
                });
    }

    private static void apply(Sql sql, Dialect dialect, int version) throws SQLException {
        String name = SCRIPTS.get(version - 1);
        String script = read(name);
        CRC32 checksum = new CRC32();
        checksum.update(script.replace("\r", "").replace("\n", "").getBytes(UTF_8));
        for (Map.Entry<String, String> type : dialect.types().entrySet()) {
            script = script.replace("${" + type.getKey() + "}", type.getValue());
        }
        run(sql, script);
        sql.update(
                "INSERT INTO " + Schema.HISTORY
                        + " (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)"
                        + " VALUES (?, ?, ?, 'SQL', ?, ?, '', 0, 1)",
                version,
                String.valueOf(version),
                name.substring(name.indexOf("__") + 2, name.lastIndexOf('.')).replace('_', ' '),
                name,
                (int) checksum.getValue());
    }

    /** Of the driver's methods, this one alone runs all the statements of a text. */
    private static void run(Sql sql, String statements) throws SQLException {
        try (Statement statement = sql.connection().createStatement()) {
            statement.executeUpdate(statements);
        }
    }

    private static String read(String name) {
        try (InputStream script =
                requireNonNull(NewFile.class.getResourceAsStream("/" + Schema.MIGRATIONS + "/" + name))) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
