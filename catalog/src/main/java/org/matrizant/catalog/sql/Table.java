package org.matrizant.catalog.sql;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's columns, by which its rows are read alike from either kind of database. */
record Table(String name, List<String> columns, List<Type> types) {
    /** SQLite's integers all have 64 bits, and PostgreSQL's COPY must be given the column's own width. */
    enum Type {
        INTEGER,
        LONG,
        DOUBLE,
        TEXT,
        BYTES
    }

    /** The table as the database that is to take its rows has it. */
    static Table of(Sql sql, String name, boolean narrowIntegers) throws SQLException {
        try (Statement statement = sql.connection().createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + name + " WHERE 1 = 0")) {
            ResultSetMetaData about = none.getMetaData();
            List<String> columns = new ArrayList<>();
            List<Type> types = new ArrayList<>();
            for (int i = 1; i <= about.getColumnCount(); i++) {
                columns.add(about.getColumnName(i));
                types.add(
                        switch (about.getColumnType(i)) {
                            case Types.INTEGER -> narrowIntegers ? Type.INTEGER : Type.LONG;
                            case Types.BIGINT -> Type.LONG;
                            case Types.DOUBLE -> Type.DOUBLE;
                            case Types.VARCHAR -> Type.TEXT;
                            case Types.BINARY, Types.BLOB -> Type.BYTES;
                            default ->
                                throw new SQLException("the column " + name + "." + about.getColumnName(i)
                                        + " has the unknown type " + about.getColumnTypeName(i));
                        });
            }
            return new Table(name, columns, types);
        }
    }

    /** Whether the database numbers its rows. */
    boolean hasKey() {
        return columns.contains("id");
    }

    String query() {
        return "SELECT " + String.join(", ", columns) + " FROM " + name;
    }

    @Nullable
    Object[] read(ResultSet row) throws SQLException {
        @Nullable Object[] values = new Object[types.size()];
        for (int i = 1; i <= values.length; i++) {
            Object value = switch (types.get(i - 1)) {
                case INTEGER -> Math.toIntExact(row.getLong(i));
                case LONG -> row.getLong(i);
                case DOUBLE -> row.getDouble(i);
                case TEXT -> row.getString(i);
                case BYTES -> row.getBytes(i);
            };
            values[i - 1] = row.wasNull() ? null : value;
        }
        return values;
    }
}
