package org.matrizant.catalog.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.Jpl;
import org.matrizant.catalog.export.Table;
import org.matrizant.catalog.input.BadInput;

/** The table of a query's answer, in any format. */
public record Tables(Query query, Format format) {
    /** Refuses now what the format cannot hold, and a family that is not there, so that no byte is written in vain. */
    public Tables {
        check(query.request(), format);
        Stream<StoredFamily> families = query.families();
        if (format.isJpl()) {
            Jpl.check(families.map(StoredFamily::family), format == Format.JPL_JSON);
        }
    }

    /** The part of that which needs no catalog. */
    public static void check(Request request, Format format) {
        if (format.isJpl()
                && (!request.groups().isEmpty()
                        || !request.columns().isEmpty()
                        || request.samples() > 0
                        || request.units() != Units.NORMALISED
                        || !request.viewpoint().equals(Viewpoint.STORED))) {
            throw new BadInput(
                    "JPL's formats have fixed columns and states, so matrizant, multipliers, samples, units, columns, origin, frame and phase do not go with them");
        }
    }

    public List<Column> columns() {
        return format == Format.JPL_CSV
                ? Jpl.pageColumns()
                : query.columns().stream().map(Field::column).toList();
    }

    /** The units of each system, if km or days go in or come out. */
    public List<String> units() {
        return query.isPhysical() || format == Format.JPL_CSV
                ? Wording.unitsInFull(query.systems().values())
                : List.of();
    }

    public Table open(Writer out) {
        return format.open(columns(), out);
    }

    /** Closing the table flushes the stream, which stays open. */
    public Table open(OutputStream out) {
        return format == Format.PARQUET
                ? new ParquetRows(
                                query.columns().stream().map(Field::caption).toList(),
                                query.request().viewpoint(),
                                query.systems(),
                                out)
                        .of(columns())
                : open(new OutputStreamWriter(out, UTF_8));
    }
}
