package org.matrizant.catalog.sql;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;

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

    private Database(Dialect dialect) {
        this.dialect = dialect;
        pool = new HikariDataSource();
        pool.setPoolName("catalog");
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(10_000);
        dialect.configure(pool);
    }

    /**
     * Opens a catalog, and brings its schema up to date.
     *
     * @param create whether an empty place is made a catalog
     */
    public static Database open(String location, @Nullable String password, boolean create) {
        if (!isServer(location) && location.matches("(?s)(jdbc:|[a-z]+://).*")) {
            throw new BadInput(
                    "a catalog is the path of a SQLite file, or jdbc:postgresql://HOST:PORT/DATABASE?user=USER");
        }
        Database database =
                new Database(isServer(location) ? new Postgres(location, password) : new Sqlite(location, create));
        try {
            Schema.ensure(database, database.dialect, database.pool, create);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public static boolean isServer(String location) {
        return location.startsWith(Postgres.PREFIX);
    }

    public String location() {
        return dialect.location();
    }

    /** Runs statements that each stand alone. */
    public <T> T read(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            return work.run(new Sql(connection, dialect));
        } catch (SQLException e) {
            throw dialect.explain(e);
        }
    }

    /** Runs one transaction, with no other writer beside it in any process. */
    public <T> T write(Work<T> work) {
        writer.acquireUninterruptibly();
        try {
            return read(sql -> {
                try {
                    dialect.beginWriting(sql);
                    T result = work.run(sql);
                    sql.execute("COMMIT");
                    return result;
                } catch (SQLException | RuntimeException e) {
                    rollBack(sql, e);
                    throw e;
                }
            });
        } finally {
            writer.release();
        }
    }

    private static void rollBack(Sql sql, Exception cause) {
        try {
            sql.execute("ROLLBACK");
        } catch (SQLException e) {
            cause.addSuppressed(e); // the database has rolled back by itself, or is gone
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
