package org.matrizant.catalog.export;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.matrizant.catalog.export.internal.CsvRows;
import org.matrizant.catalog.export.internal.JsonRows;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.orbit.Labelled;

/** The formats of an export. */
public enum Format implements Labelled {
    CSV,
    JSON,
    /** The table that JPL's page downloads. */
    JPL_CSV,
    /** The answer of JPL's API. */
    JPL_JSON,
    /** Apache Parquet, which is no text. */
    PARQUET;

    public boolean isJpl() {
        return this == JPL_CSV || this == JPL_JSON;
    }

    /** Begins a table; closing it ends the table and flushes {@code out}, which stays open. */
    public Table open(List<Column> columns, Writer out) {
        List<String> names = columns.stream().map(Column::name).toList();
        return switch (this) {
            case CSV, JPL_CSV -> new CsvRows(names, out, this == JPL_CSV).of(columns);
            case JSON -> new JsonRows(names, out).of(columns);
            case JPL_JSON -> new JplAnswer(Map.of(), out);
            case PARQUET ->
                throw new BadInput("parquet is no text, and goes to a file: give --output FILE to export or orbit");
        };
    }

    public String extension() {
        return label().replace("jpl-", "");
    }
}
