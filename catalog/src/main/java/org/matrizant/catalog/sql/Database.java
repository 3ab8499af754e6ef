package org.matrizant.catalog.sql;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** The connections to one catalog. Safe to share between threads. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;

    /** Statements that belong together. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    private final Dialect dialect;
    private final HikariDataSource pool;

    /** Writers of this process queue here, in turn, and not on the database's timed lock. */
    private final Semaphore writer = new Semaphore(1, true);

    /** Whether the catalog is known to have this release's format, which it then keeps. */
    private volatile boolean current;

    private Database(Dialect dialect) {
        this.dialect = dialect;
        pool = new HikariDataSource();
        pool.setPoolName("catalog");
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(10_000);
        pool.setDataSource(dialect.source());
        dialect.configure(pool);
    }

    /**
     * Opens a catalog. One of an earlier format is read as it is, so that the release which wrote it can still open
     * it, and is migrated before the first {@link #write}.
     *
     * @param create whether an empty place is made a catalog, and an earlier format is migrated at once
     */
    public static Database open(String location, @Nullable String password, boolean create) {
        Database database = new Database(Dialect.of(location, password, create));
        try {
            // Format 0 is a catalog whose making was cut short.
            if (create || database.format() == 0) {
                database.migrate(create);
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private void migrate(boolean create) {
        read(sql -> Schema.ensure(sql, dialect, Schema.VERSION, create));
        current = true;
    }

    /** The catalog's format. An earlier one is looked up each time, since another process may migrate it. */
    public int format() {
        if (current) {
            return Schema.VERSION;
        }
        int format = read(sql -> Schema.version(sql, dialect, false));
        if (format == Schema.VERSION) {
            current = true;
        }
        return format;
    }

    public static boolean isServer(String location) {
        return location.startsWith(Postgres.PREFIX);
    }

    /** Whether it is written as an address of any kind, and so names no file. */
    public static boolean isUrl(String location) {
        return location.matches("(?s)(jdbc:|[a-z]+://).*");
    }

    public String location() {
        return dialect.location();
    }

    Dialect dialect() {
        return dialect;
    }

    /** Runs statements that each stand alone. */
    public <T> T read(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            T result = work.run(new Sql(connection, dialect));
            dialect.confirmRead();
            return result;
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** The exception that says in a user's words what went wrong. */
    public RuntimeException explain(SQLException failure) {
        return dialect.explain(failure);
    }

    /**
     * Runs one transaction, with no other writer beside it in any process. A power cut may take the last of these back,
     * so they are for what is computed again to the same bits.
     */
    public <T> T write(Work<T> work) {
        return write(work, false);
    }

    /** As {@link #write}, and on the disk when it returns: for what a user has been told is done. */
    public <T> T writeSynced(Work<T> work) {
        return write(work, true);
    }

    private <T> T write(Work<T> work, boolean synced) {
        writer.acquireUninterruptibly();
        try {
            if (!current) {
                migrate(false);
            }
            return read(sql -> sql.transaction(synced, work));
        } finally {
            writer.release();
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
