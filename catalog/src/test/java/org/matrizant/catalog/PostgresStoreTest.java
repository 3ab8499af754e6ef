package org.matrizant.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Needs a server at MATRIZANT_TEST_POSTGRES, in which each test makes a schema of its own. */
@Tag("external")
class PostgresStoreTest extends StoreContract {
    private static final String SERVER = System.getenv("MATRIZANT_TEST_POSTGRES");
    private final String schema = "test_" + UUID.randomUUID().toString().replace("-", "");

    @Override
    String location() throws SQLException {
        execute("CREATE SCHEMA IF NOT EXISTS " + schema);
        return SERVER + "&currentSchema=" + schema;
    }

    @AfterEach
    void drop() throws SQLException {
        execute("DROP SCHEMA " + schema + " CASCADE");
    }

    private static void execute(String command) throws SQLException {
        assertThat(SERVER)
                .as("MATRIZANT_TEST_POSTGRES, as deploy/local-postgres prints it")
                .isNotNull();
        try (Connection connection = DriverManager.getConnection(SERVER);
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    @Test
    void aMessageNeverShowsThePassword() {
        assertThatThrownBy(() -> Catalog.open(SERVER.replace("/postgres?", "/missing?") + "&password=hunter2"))
                .hasMessageContaining("\"missing\" does not exist")
                .hasMessageNotContaining("hunter2");
    }
}
