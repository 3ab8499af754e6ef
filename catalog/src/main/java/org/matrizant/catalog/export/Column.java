package org.matrizant.catalog.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of an export.
 *
 * @param value gives a String, digits that are written already, an Integer or a Double, which is NaN where a line has no such number
 */
public record Column(String name, Function<Line, Object> value) {

    /** A line's values by name, as JSON has them: null for a number that it lacks. */
    public static Map<String, @Nullable Object> values(List<Column> columns, Line line) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Column column : columns) {
            Object value = column.value().apply(line);
            values.put(column.name(), value instanceof Double number && !Double.isFinite(number) ? null : value);
        }
        return values;
    }
}
