package org.matrizant.cli;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** The same on PostgreSQL, where transactions truly overlap. */
@Tag("external")
class AnyClusterIT extends AnyClusterTest {
    private static TestPostgres postgres;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        postgres = new TestPostgres(folder, List.of(), "127.0.0.1");
    }

    @AfterAll
    static void stop() throws Exception {
        postgres.remove();
    }

    @Override
    String fresh(String name) throws SQLException {
        Databases.execute(postgres.url, "DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        return postgres.url;
    }
}
