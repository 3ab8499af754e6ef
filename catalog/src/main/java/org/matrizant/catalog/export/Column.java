package org.matrizant.catalog.export;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A column of an export.
 *
 * @param value gives a String, an Integer or a Double, which is NaN where a line has no such number
 */
public record Column(String name, Function<Line, Object> value) {
    static Column number(String name, ToDoubleFunction<Line> number) {
        // Adding zero turns −0 into 0.
        return new Column(name, line -> number.applyAsDouble(line) + 0.0);
    }
}
