package org.matrizant.catalog.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NewFileTest {
    @TempDir
    Path folder;

    static IntStream formats() {
        return IntStream.rangeClosed(1, Schema.VERSION);
    }

    private Dialect file(String name) {
        return Dialect.of(folder.resolve(name).toString(), null, true);
    }

    private static List<String> contents(Dialect dialect) throws SQLException {
        try (Connection connection = dialect.source().getConnection()) {
            return new Sql(connection, dialect).list("""
                    SELECT concat_ws('|', type, name, sql) FROM sqlite_master UNION ALL
                    SELECT concat_ws('|', installed_rank, version, description, type, script, checksum, installed_by, success)
                    FROM matrizant_schema_history ORDER BY 1
                    """, row -> row.getString(1));
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void isWhatFlywayMakesAndMigrates(int format) throws SQLException {
        Dialect ours = file("ours.db");
        Dialect theirs = file("theirs.db");
        try (Connection connection = ours.source().getConnection()) {
            NewFile.fill(new Sql(connection, ours), ours, format);
        }
        Schema.migrate(theirs, format);

        assertThat(contents(ours)).hasSizeGreaterThan(10).isEqualTo(contents(theirs));

        Schema.migrate(ours, Schema.VERSION);
        Schema.migrate(theirs, Schema.VERSION);

        assertThat(contents(ours)).isEqualTo(contents(theirs));
    }
}
