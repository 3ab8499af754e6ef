package org.matrizant.catalog.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGProperty;
import org.postgresql.PGStatement;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Connections to PostgreSQL that may pass through a pooler such as PgBouncer. In its transaction mode a statement that
 * one client has prepared by name is missing on the next server, or is another client's. So behind a pooler none is
 * named, unless the address sets {@code prepareThreshold} itself.
 */
final class PostgresSource extends PGSimpleDataSource {
    private static final long serialVersionUID = 1;

    private final boolean thresholdIsSet;

    PostgresSource(String url) {
        thresholdIsSet = url.contains(PGProperty.PREPARE_THRESHOLD.getName() + "=");
    }

    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        Connection connection = super.getConnection(user, password);
        try {
            if (!isBehindAPooler(connection)) {
                // A server may be set to round the numbers that it prints to 15 digits.
                try (Statement statement = connection.createStatement()) {
                    statement.execute("SET extra_float_digits = 3");
                }
            } else if (!thresholdIsSet) {
                connection.unwrap(PGConnection.class).setPrepareThreshold(0);
            }
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /** A pooler greets its client with a process number of its own making. */
    private static boolean isBehindAPooler(Connection connection) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT pg_backend_pid()")) {
            query.unwrap(PGStatement.class).setPrepareThreshold(0);
            try (ResultSet row = query.executeQuery()) {
                return !row.next()
                        || row.getInt(1)
                                != connection.unwrap(PGConnection.class).getBackendPID();
            }
        }
    }
}
