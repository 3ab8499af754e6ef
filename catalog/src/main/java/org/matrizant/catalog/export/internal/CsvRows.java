package org.matrizant.catalog.export.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/** RFC 4180 with line feeds. Numbers have the fewest digits that read back to the same double, on any JVM. */
public final class CsvRows implements Rows {

    private final CsvWriter csv;

    public CsvRows(List<String> names, Writer out, boolean quoted) {
        CsvWriter.CsvWriterBuilder builder = CsvWriter.builder().lineDelimiter(LineDelimiter.LF);
        csv = (quoted ? builder.quoteStrategy(QuoteStrategies.ALWAYS) : builder).build(out);
        csv.writeRecord(names);
        // The first line may be long in coming, and a server keeps its connection alive with the heading.
        flush();
    }

    @Override
    public void add(Object[] row) {
        String[] cells = new String[row.length];
        Arrays.setAll(cells, i -> cell(row[i]));
        csv.writeRecord(cells);
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : NumberOutput.toString(number, true);
        }
        // A spreadsheet would run text that starts like a formula.
        if (value instanceof String text
                && !text.isBlank()
                && "=+-@".indexOf(text.strip().charAt(0)) >= 0) {
            return "'" + text;
        }
        return value.toString();
    }

    @Override
    public void close() {
        flush();
    }

    private void flush() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
