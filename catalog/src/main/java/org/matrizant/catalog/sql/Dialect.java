package org.matrizant.catalog.sql;

import com.zaxxer.hikari.HikariConfig;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** What differs between the databases that can hold a catalog. */
interface Dialect {
    Failures FAILURES = ServiceLoader.load(Failures.class, Dialect.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    /** Where the catalog is, fit to print. */
    String location();

    /** Sets the address and the options of the connections. */
    void configure(HikariConfig pool);

    /** The column types and statements that the migrations leave open. */
    Map<String, String> types();

    /** The names of the tables that are there. */
    String tablesQuery();

    /** An expression for the time, in seconds. */
    String clock();

    /** Readies a database that is known to be empty or a catalog. */
    void prepare(Sql sql) throws SQLException;

    /** Begins a transaction that no other writer overlaps. */
    void beginWriting(Sql sql) throws SQLException;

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
