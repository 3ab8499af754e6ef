package org.matrizant.catalog.export.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Interval;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;

/**
 * What a column is to be, as it was typed.
 *
 * @param value one, or a range
 * @param strict whether the range is without its end
 */
public record Condition(String column, String value, boolean strict) {
    private static final Pattern FORM = Pattern.compile("([^<>=]+)(<=|>=|==|=|<|>)(.*)", Pattern.DOTALL);

    public Condition(String column, String value) {
        this(column, value, false);
    }

    /** Reads the likes of {@code jacobi=3.1}, {@code period=5..8d} and {@code perilune>2000km}. */
    public static Condition parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || parts.group(3).isBlank()) {
            throw new BadInput("expected a column with its value, such as jacobi=VALUE or perilune=3300km, not "
                    + Names.quote(text));
        }
        String sign = parts.group(2);
        String value = parts.group(3).strip();
        return new Condition(
                parts.group(1).strip(),
                sign.startsWith("<") ? ".." + value : sign.startsWith(">") ? value + ".." : value,
                sign.matches("[<>]"));
    }

    /** That of an option such as {@code --period}, which takes only a range. */
    public static Condition range(Quantity quantity, String range) {
        if (!range.contains("..")) {
            throw new BadInput("expected MIN..MAX, MIN.. or ..MAX, not " + Names.quote(range)
                    + (quantity == Quantity.STABILITY
                            ? "; the stable orbits are ..1"
                            : "; 'at' gives the orbit with one value"));
        }
        Interval.parse(range);
        return new Condition(quantity.label(), range);
    }

    public boolean isRange() {
        return value.contains("..");
    }

    /** Of numbers. One value is both its ends. */
    Interval interval() {
        return isRange() ? Interval.parse(value) : new Interval(Amount.parse(value), Amount.parse(value));
    }

    /** Its range of normalised values, without the ends if it is strict. */
    Range narrowed(Range range) {
        return strict ? new Range(Math.nextUp(range.min()), Math.nextDown(range.max())) : range;
    }

    @Override
    public String toString() {
        return column + (strict ? (value.startsWith("..") ? "<" : ">") + value.replace("..", "") : "=" + value);
    }
}
