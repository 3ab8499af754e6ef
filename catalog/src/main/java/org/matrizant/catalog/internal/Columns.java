package org.matrizant.catalog.internal;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;

/** Groups of columns that several statements share. */
public final class Columns {
    /** Is stored as two NULLs. */
    static final Range NO_RANGE = new Range(Double.NaN, Double.NaN);

    static final String SET_ENDING = "reason = ?, detail = ?, subject = ?, cover = ?";

    /** Joins a family f to its backward end b and its forward end e, or to those of its source. */
    public static final String ENDS =
            " JOIN family_end b ON b.family_id = COALESCE(f.source_id, f.id) AND b.side = 'backward'"
                    + " JOIN family_end e ON e.family_id = COALESCE(f.source_id, f.id) AND e.side = 'forward'";

    private Columns() {}

    /** A piece of SQL for each quantity, whose label stands for {@code %1$s}. */
    public static String eachRange(String pattern) {
        return Stream.of(Quantity.values())
                .map(quantity -> pattern.formatted(quantity.label()))
                .collect(joining(", "));
    }

    /** The four values of {@link #SET_ENDING}, and then the others. */
    static @Nullable Object[] endingAnd(@Nullable Ending ending, @Nullable Object... others) {
        List<@Nullable Object> values = new ArrayList<>(Collections.nCopies(4, null));
        if (ending != null) {
            values = new ArrayList<>(Arrays.<@Nullable Object>asList(
                    ending.reason().label(), ending.detail(), ending.subject(), ending.cover()));
        }
        Collections.addAll(values, others);
        return values.toArray();
    }

    /** Reads reason, detail, subject and cover from this column on. */
    public static @Nullable Ending ending(ResultSet row, int column) throws SQLException {
        Ending.Reason reason = reason(row.getString(column));
        if (reason == null) {
            return null;
        }
        String detail = row.getString(column + 1);
        // Format 1 has only the text.
        return row.getObject(column + 3) == null
                ? new Ending(reason, detail)
                : new Ending(reason, detail, row.getString(column + 2), row.getInt(column + 3));
    }

    public static Ending.@Nullable Reason reason(@Nullable String label) {
        return label == null ? null : Labelled.parse(Ending.Reason.class, label);
    }
}
