package org.matrizant.catalog.export.internal;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.Table;

/**
 * Rows being written. A cell is a String, an Integer, or a Double that is NaN where a row has no such number. Failures
 * to write are {@link UncheckedIOException}s.
 */
public interface Rows extends AutoCloseable {
    void add(Object[] cells);

    /** Ends the table and flushes its target, which stays open. */
    @Override
    void close();

    /** As a table of orbits. */
    default Table of(List<Column> columns) {
        return new Table() {
            @Override
            public void add(Line line) {
                Object[] cells = new Object[columns.size()];
                Arrays.setAll(cells, i -> columns.get(i).value().apply(line));
                Rows.this.add(cells);
            }

            @Override
            public void close() {
                Rows.this.close();
            }
        };
    }
}
