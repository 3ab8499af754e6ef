package org.matrizant.catalog.export;

import java.io.Writer;
import java.util.List;
import org.matrizant.continuation.orbit.Labelled;

/** The formats of an export. */
public enum Format implements Labelled {
    CSV,
    JSON;

    /** Begins a table; closing it ends the table and flushes {@code out}, which stays open. */
    public Table open(List<Column> columns, Writer out) {
        return this == CSV ? new CsvTable(columns, out) : new JsonTable(columns, out);
    }
}
