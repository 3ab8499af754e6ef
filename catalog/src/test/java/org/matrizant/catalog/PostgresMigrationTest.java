package org.matrizant.catalog;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.matrizant.catalog.sql.Sql;

/** Needs a server at MATRIZANT_TEST_POSTGRES. The fixture's rows are copied into a schema of format 1. */
@Tag("external")
class PostgresMigrationTest extends MigrationContract {
    /** As release 0.1.0 filled in the first migration. */
    private static final Map<String, String> TYPES = Map.of(
            "key", "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY", "name", "TEXT COLLATE \"C\"", "bytes", "BYTEA");

    private final String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
    private final String url =
            requireNonNull(System.getenv("MATRIZANT_TEST_POSTGRES"), "MATRIZANT_TEST_POSTGRES is not set")
                    + "&currentSchema=" + schema;

    @Override
    String holding(Path fixture) throws SQLException {
        try (Connection from = DriverManager.getConnection("jdbc:sqlite:" + fixture);
                Connection to = DriverManager.getConnection(url);
                Statement statement = to.createStatement()) {
            statement.execute("CREATE SCHEMA " + schema);
            Flyway.configure()
                    .dataSource(url, null, null)
                    .table("matrizant_schema_history")
                    .locations("classpath:org/matrizant/catalog/migration")
                    .placeholders(TYPES)
                    .target("1")
                    .load()
                    .migrate();
            for (String table : List.of("campaign", "family", "family_end", "orbit")) {
                copy(table, from, to);
            }
            for (String table : List.of("campaign", "family")) {
                statement.execute(
                        "SELECT setval(pg_get_serial_sequence('" + table + "', 'id'), MAX(id)) FROM " + table);
            }
        }
        return url;
    }

    private static void copy(String table, Connection from, Connection to) throws SQLException {
        try (Statement query = from.createStatement();
                ResultSet rows = query.executeQuery("SELECT * FROM " + table)) {
            int columns = rows.getMetaData().getColumnCount();
            try (PreparedStatement insert = to.prepareStatement(
                    "INSERT INTO " + table + " OVERRIDING SYSTEM VALUE VALUES (" + Sql.marks(columns) + ")")) {
                while (rows.next()) {
                    for (int i = 1; i <= columns; i++) {
                        insert.setObject(i, rows.getObject(i));
                    }
                    insert.executeUpdate();
                }
            }
        }
    }

    @AfterEach
    void drop() throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("DROP SCHEMA " + schema + " CASCADE");
        }
    }
}
