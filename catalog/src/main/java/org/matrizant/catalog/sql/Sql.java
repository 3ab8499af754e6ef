package org.matrizant.catalog.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Statements on one connection. Values are always bound, never part of the text. */
public final class Sql {
    /** Reads the row that a result stands on. */
    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Takes the row that a result stands on, and returns about how many bytes it has. */
    @FunctionalInterface
    public interface Visitor {
        long visit(ResultSet row) throws SQLException;
    }

    /** The most that a scan fetches at once. */
    private static final int SCAN_ROWS = 1000;

    private static final int SCAN_BYTES = 2 << 20;

    private final Connection connection;
    private final Dialect dialect;

    Sql(Connection connection, Dialect dialect) {
        this.connection = connection;
        this.dialect = dialect;
    }

    /** The text "?, ?, …". */
    public static String marks(int count) {
        return String.join(", ", Collections.nCopies(count, "?"));
    }

    public <T> List<T> list(String query, Row<T> reader, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> found = new ArrayList<>();
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
                return found;
            }
        }
    }

    public <T> Optional<T> first(String query, Row<T> reader, @Nullable Object... values) throws SQLException {
        return list(query, reader, values).stream().findFirst();
    }

    /** The one whole number that a query gives, with 0 for NULL. */
    public long number(String query) throws SQLException {
        return first(query, row -> row.getLong(1)).orElseThrow();
    }

    /** Reads a result of any length in bounded memory, within a snapshot or a filling. */
    public void scan(String query, Visitor visitor) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setFetchSize(1);
            try (ResultSet rows = statement.executeQuery()) {
                long widest = 1;
                while (rows.next()) {
                    widest = Math.max(widest, visitor.visit(rows));
                    rows.setFetchSize((int) Math.max(1, Math.min(SCAN_ROWS, SCAN_BYTES / widest)));
                }
            }
        }
    }

    /** Returns the number of rows changed. */
    public int update(String change, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(change)) {
            bind(statement, values);
            return statement.executeUpdate();
        }
    }

    /** Runs one statement for each row of values, and returns the numbers of rows changed. */
    public int[] batch(String change, List<Object[]> rows) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(change)) {
            for (Object[] row : rows) {
                bind(statement, row);
                statement.addBatch();
            }
            return statement.executeBatch();
        }
    }

    /** Adds rows by the database's fastest way. */
    public void insert(String table, List<String> columns, List<Object[]> rows) throws SQLException {
        if (!rows.isEmpty()) {
            dialect.insert(this, table, columns, rows);
        }
    }

    /** An expression for the database's time, in seconds. */
    public String clock() {
        return dialect.clock();
    }

    /** Runs work as one writing transaction. */
    <T> T transaction(boolean synced, Database.Work<T> work) throws SQLException {
        try {
            dialect.beginWriting(this, synced);
            T result = work.run(this);
            execute("COMMIT");
            return result;
        } catch (SQLException | RuntimeException failure) {
            try {
                execute("ROLLBACK");
            } catch (SQLException e) {
                failure.addSuppressed(e); // the database has rolled back by itself, or is gone
            }
            throw failure;
        }
    }

    Connection connection() {
        return connection;
    }

    void execute(String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    /** NaN stands for a number that a model does not have, and is stored as NULL. */
    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Double number && number.isNaN()) {
                statement.setNull(i + 1, Types.DOUBLE);
            } else {
                statement.setObject(i + 1, values[i]);
            }
        }
    }
}
