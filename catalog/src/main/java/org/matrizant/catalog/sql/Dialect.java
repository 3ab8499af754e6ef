package org.matrizant.catalog.sql;

import com.zaxxer.hikari.HikariConfig;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.CatalogException;

/** What differs between the databases that can hold a catalog. */
interface Dialect {
    /** Where the catalog is, fit to print. */
    String location();

    /** Sets the address and the options of the connections. */
    void configure(HikariConfig pool);

    /** The column types that the migrations leave open. */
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
    CatalogException explain(SQLException failure);

    default CatalogException failure(CatalogException.Fault fault, String cause, @Nullable SQLException source) {
        return new CatalogException(fault, "catalog " + location() + ": " + cause, source);
    }
}
