package org.matrizant.catalog.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** A catalog in a PostgreSQL schema. */
final class Postgres implements Dialect {
    static final String PREFIX = "jdbc:postgresql:";

    /** The key of the advisory lock that a writer holds. */
    private static final int WRITER = 19_660;

    private static final String LOCK_TIMEOUT = "55P03";

    /** A frozen or cut-off process keeps its locks until TCP gives up, so a writer that is this old is ended. */
    private static final String EVICT =
            "SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)"
                    + " WHERE locktype = 'advisory' AND objid = " + WRITER
                    + " AND granted AND datname = current_database()"
                    + " AND usename = current_user AND application_name = 'matrizant' AND xact_start < now() - interval '20 seconds'";

    /** The driver would log an address that it cannot read, password and all. The field keeps the setting alive. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final String location;
    private final PGSimpleDataSource source = new PGSimpleDataSource();

    Postgres(String url, @Nullable String password) {
        DRIVER_LOG.setLevel(Level.OFF);
        location = url.replaceFirst("(?s)//.*@", "//").replaceFirst("(?s)[?;].*", "");
        source.setConnectTimeout(5);
        source.setSocketTimeout(60);
        source.setTcpKeepAlive(true);
        try {
            source.setUrl(url);
        } catch (IllegalArgumentException e) {
            throw unreadable();
        }
        if (Stream.of(source.getServerNames()).anyMatch(host -> host.contains("@"))) {
            throw unreadable();
        }
        source.setApplicationName("matrizant");
        if (password != null) {
            source.setPassword(password);
        }
    }

    private RuntimeException unreadable() {
        return FAILURES.unsuitable(
                "catalog: write the address as jdbc:postgresql://HOST:PORT/DATABASE?user=USER", null);
    }

    @Override
    public String location() {
        return location;
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.setDataSource(source);
        pool.setConnectionTimeout(5_000);
        pool.setValidationTimeout(2_000);
    }

    @Override
    public Map<String, String> types() {
        // Names sort by code point, as in SQLite, whatever the database's locale.
        return Map.of(
                "key",
                "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY",
                "name",
                "TEXT COLLATE \"C\"",
                "bytes",
                "BYTEA",
                // Runs are packed already.
                "storage_of_runs",
                "ALTER TABLE orbit_run ALTER regular SET STORAGE EXTERNAL, ALTER special SET STORAGE EXTERNAL;");
    }

    @Override
    public String tablesQuery() {
        return "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()";
    }

    @Override
    public String clock() {
        return "CAST(EXTRACT(EPOCH FROM clock_timestamp()) AS BIGINT)";
    }

    @Override
    public void prepare(Sql sql) throws SQLException {
        if (!sql.first("SHOW server_encoding", row -> row.getString(1))
                .orElse("")
                .matches("UTF8|SQL_ASCII")) {
            throw unsuitable("the database must have the encoding UTF8", null);
        }
    }

    @Override
    public void beginWriting(Sql sql) throws SQLException {
        try {
            sql.execute("BEGIN; SET LOCAL lock_timeout = '10s'; SELECT pg_advisory_xact_lock(" + WRITER + ")");
        } catch (SQLException e) {
            if (LOCK_TIMEOUT.equals(e.getSQLState())) {
                sql.execute("ROLLBACK");
                sql.execute(EVICT);
            }
            throw e;
        }
    }

    @Override
    public void insert(Sql sql, String table, List<String> columns, List<Object[]> rows) throws SQLException {
        String command = "COPY " + table + " (" + String.join(", ", columns) + ") FROM STDIN (FORMAT binary)";
        try {
            sql.connection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(command, new ByteArrayInputStream(binary(rows)));
        } catch (IOException e) {
            throw new SQLException(e);
        }
    }

    /** COPY's binary format: a signature, each row's fields with their lengths, and −1. */
    private static byte[] binary(List<Object[]> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("PGCOPY\n\377\r\n\0");
        out.writeLong(0);
        for (Object[] row : rows) {
            out.writeShort(row.length);
            for (Object value : row) {
                byte[] field = field(value);
                out.writeInt(field == null ? -1 : field.length);
                if (field != null) {
                    out.write(field);
                }
            }
        }
        out.writeShort(-1);
        return bytes.toByteArray();
    }

    private static byte @Nullable [] field(@Nullable Object value) {
        if (value instanceof Integer number) {
            return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
        }
        if (value instanceof Long number) {
            return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
        }
        if (value instanceof Double number) {
            return number.isNaN()
                    ? null
                    : ByteBuffer.allocate(Double.BYTES).putDouble(number).array();
        }
        return value instanceof String text ? text.getBytes(UTF_8) : (byte[]) value;
    }

    @Override
    public RuntimeException explain(SQLException failure) {
        // The pool reports its own time-out, with the driver's reason as the cause.
        SQLException e =
                failure instanceof SQLTransientConnectionException && failure.getCause() instanceof SQLException cause
                        ? cause
                        : failure;
        String state = requireNonNullElse(e.getSQLState(), "");
        String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        if (state.equals("53100")) {
            return unavailable("the database's disk is full; what was committed is kept", e);
        }
        if (state.equals(LOCK_TIMEOUT)) {
            return unavailable("another program has kept it locked for 10 s", e);
        }
        // A wrong password or none, a missing database or schema, or too few rights.
        return state.matches("28...|08004|3D000|3F000|42501") ? unsuitable(message, e) : unavailable(message, e);
    }
}
