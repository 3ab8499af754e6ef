package org.matrizant.catalog.sql;

import com.zaxxer.hikari.HikariConfig;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What differs between the databases that can hold a catalog. */
interface Dialect {
    Failures FAILURES = ServiceLoader.load(Failures.class, Dialect.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    static Dialect of(String location, @Nullable String password, boolean create) {
        if (Database.isServer(location)) {
            return new Postgres(location, password);
        }
        if (Database.isUrl(location)) {
            throw FAILURES.refusal(
                    "a catalog is the path of a SQLite file, or jdbc:postgresql://HOST:PORT/DATABASE?user=USER");
        }
        return new Sqlite(location, create);
    }

    /** Where the catalog is, fit to print. */
    String location();

    /** Makes connections, with their address and options. */
    DataSource source();

    /** Sets what differs in a pool of them. */
    void configure(HikariConfig pool);

    /** The column types and statements that the migrations leave open. */
    Map<String, String> types();

    /** The names of the tables that are there. */
    String tablesQuery();

    /** An expression for the time, in seconds. */
    String clock();

    /** Readies a database that is known to be empty or a catalog. */
    void prepare(Sql sql) throws SQLException;

    /**
     * Begins a transaction that no other writer overlaps.
     *
     * @param synced whether its commit is to wait for the disk
     */
    void beginWriting(Sql sql, boolean synced) throws SQLException;

    /** Fails if what has just been read may be wrong. */
    default void confirmRead() {}

    /** Begins a transaction that sees one moment of the catalog, and holds up no writer. */
    void beginSnapshot(Sql sql) throws SQLException;

    /** Begins the transaction that fills an empty catalog, and keeps others from adding a campaign meanwhile. */
    void beginFilling(Sql sql) throws SQLException;

    /** Commits it, and returns when all is on the disk. */
    void endFilling(Sql sql) throws SQLException;

    /** The last key that a table has given out, or 0 if that cannot be told. */
    long lastKey(Sql sql, String table) throws SQLException;

    /** Makes a table give out only keys above this one. */
    void skipKeys(Sql sql, String table, long last) throws SQLException;

    /** Adds rows in bulk. */
    void insert(Sql sql, String table, List<String> columns, List<Object[]> rows) throws SQLException;

    /** Says in a user's words what went wrong. */
    RuntimeException explain(SQLException failure);

    default RuntimeException unsuitable(String cause, @Nullable SQLException source) {
        return FAILURES.unsuitable("catalog " + location() + ": " + cause, source);
    }

    default RuntimeException unavailable(String cause, @Nullable SQLException source) {
        return FAILURES.unavailable("catalog " + location() + ": " + cause, source);
    }
}
