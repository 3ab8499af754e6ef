package org.matrizant.catalog.export;

import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.export.internal.Answer;
import org.matrizant.catalog.export.internal.Fields;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Tables;
import org.matrizant.catalog.export.internal.Viewpoint;

/**
 * A request for orbits as a table.
 *
 * @param at when given, the exact members at this level take the place of the stored orbits
 * @param matrizant whether to add the monodromy matrix and the corrections
 * @param samples when above zero, each orbit gives so many lines, at equal times from its start to its end
 * @param multipliers whether to add all the multipliers, with their exponents
 */
public record Export(
        Selection selection, @Nullable Level at, Format format, boolean matrizant, int samples, boolean multipliers) {
    public static final int MAX_SAMPLES = 100_000;

    public Export {
        Tables.check(request(selection, at, matrizant, samples, multipliers), format);
    }

    public Export(Selection selection, @Nullable Level at, Format format, boolean matrizant, int samples) {
        this(selection, at, format, matrizant, samples, false);
    }

    public Export(Selection selection, @Nullable Level at, Format format, boolean matrizant) {
        this(selection, at, format, matrizant, 0);
    }

    /**
     * Writes the table. A bad name is refused before the first byte.
     *
     * @param missed is told of each exact member that cannot be had
     * @return the number of orbits
     */
    public long write(Catalog catalog, Writer out, Consumer<String> missed) {
        Tables tables = tables(catalog);
        Answer answer = new Answer(tables.query(), missed);
        answer.writeTo(tables.open(out));
        return answer.count();
    }

    /** Refuses now what {@link #write} would, for a caller that must answer before it writes. */
    public void check(Catalog catalog) {
        tables(catalog);
    }

    public List<Column> columns(Catalog catalog) {
        return tables(catalog).columns();
    }

    private Tables tables(Catalog catalog) {
        return new Tables(Query.of(catalog, request(selection, at, matrizant, samples, multipliers)), format);
    }

    private static Request request(
            Selection selection, @Nullable Level at, boolean matrizant, int samples, boolean multipliers) {
        return new Request(
                        selection, null, List.of(), at == null ? List.of() : List.of(at.condition()), Viewpoint.STORED)
                .showing(List.of(), Fields.Group.of(matrizant, multipliers, false), samples);
    }
}
