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
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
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

    /** Makes a commit wait for the disk, on a server that is set not to. */
    private static final String SYNCED =
            "SELECT set_config('synchronous_commit', 'local', true) WHERE current_setting('synchronous_commit') = 'off'";

    /** The driver would log an address that it cannot read, password and all. The field keeps the setting alive. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final String location;
    private final PGSimpleDataSource source;

    Postgres(String url, @Nullable String password) {
        DRIVER_LOG.setLevel(Level.OFF);

        source = new PostgresSource(url);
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
        // The parameters go first, since a user's name or a password among them may hold an @.
        location = url.replaceFirst("(?s)[?;].*", "").replaceFirst("(?s)//.*@", "//")
                + (source.getCurrentSchema() == null ? "" : "?currentSchema=" + source.getCurrentSchema());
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
    public DataSource source() {
        return source;
    }

    @Override
    public void configure(HikariConfig pool) {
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
    public void beginWriting(Sql sql, boolean synced) throws SQLException {
        try {
            sql.execute("BEGIN; SET LOCAL lock_timeout = '10s'; SELECT pg_advisory_xact_lock(" + WRITER + ")"
                    + (synced ? "; " + SYNCED : ""));
        } catch (SQLException e) {
            if (LOCK_TIMEOUT.equals(e.getSQLState())) {
                sql.execute("ROLLBACK");
                sql.execute(EVICT);
            }
            throw e;
        }
    }

    @Override
    public void beginSnapshot(Sql sql) throws SQLException {
        beginLong(sql);
        sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
    }

    /** It leaves the writers' lock alone, which is one for all schemas of a database, the source's perhaps among them. */
    @Override
    public void beginFilling(Sql sql) throws SQLException {
        beginLong(sql);
        sql.execute("SET LOCAL lock_timeout = '10s'; LOCK TABLE campaign IN EXCLUSIVE MODE");
    }

    /** The driver reads a result piece by piece only in a transaction of its own making. */
    private static void beginLong(Sql sql) throws SQLException {
        sql.connection().setNetworkTimeout(Runnable::run, (int) TimeUnit.HOURS.toMillis(1));
        sql.connection().setAutoCommit(false);
        sql.execute("SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = '1h';"
                + " SET LOCAL extra_float_digits = 3");
    }

    @Override
    public void endFilling(Sql sql) throws SQLException {
        sql.execute(SYNCED);
        sql.connection().commit();
    }

    @Override
    public long lastKey(Sql sql, String table) throws SQLException {
        return sql.first(
                        "SELECT last_value FROM pg_sequences"
                                + " WHERE format('%I.%I', schemaname, sequencename) = pg_get_serial_sequence(?, 'id')",
                        row -> row.getLong(1), table)
                .orElse(0L);
    }

    @Override
    public void skipKeys(Sql sql, String table, long last) throws SQLException {
        sql.list("SELECT setval(pg_get_serial_sequence(?, 'id'), ?)", row -> row.getLong(1), table, last);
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
        if (state.matches("42P05|26000")) {
            return unavailable(message + "; behind a pooler in transaction mode, set prepareThreshold=0", e);
        }
        // A wrong password or none, a missing database or schema, or too few rights.
        return state.matches("28...|08004|3D000|3F000|42501") ? unsuitable(message, e) : unavailable(message, e);
    }
}
