package org.matrizant.catalog.export.internal;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.input.internal.Dimension;

/**
 * A column, with what it takes to select by it and to name its unit.
 *
 * @param stem its name without a unit
 * @param normalised gives a String, an Integer, or a Double that is NaN where a line has no such number
 * @param units those that it is shown in
 */
public record Field(String stem, Nature nature, Dimension dimension, Function<Line, Object> normalised, Units units) {
    /** What its values are, and how they change along a family. */
    public enum Nature {
        TEXT,
        WHOLE,
        /** A number that says how an orbit was computed, and follows no curve. */
        DIAGNOSTIC,
        /** A parameter of the system, which changes only along a family that varies it. */
        PARAMETER,
        /** A number of the orbit as a whole. */
        ORBIT,
        /** One of several such numbers, by its place in their order. */
        RANKED,
        /** One that depends on the point of the orbit that is shown. */
        STATE
    }

    static Field text(String name, Function<Line, Object> value) {
        return new Field(name, Nature.TEXT, Dimension.NONE, value, Units.NORMALISED);
    }

    static Field whole(String name, Function<Line, Object> value) {
        return new Field(name, Nature.WHOLE, Dimension.NONE, value, Units.NORMALISED);
    }

    static Field real(String name, Nature nature, Dimension dimension, ToDoubleFunction<Line> value) {
        return new Field(name, nature, dimension, value::applyAsDouble, Units.NORMALISED);
    }

    public Field in(Units other) {
        return new Field(stem, nature, dimension, normalised, other);
    }

    public Caption caption() {
        return new Caption(stem, nature, dimension, units);
    }

    public String name() {
        return caption().name();
    }

    /** Empty for a normalised or a pure number. */
    public String unit() {
        return dimension.unit(units);
    }

    boolean isReal() {
        return nature != Nature.TEXT && nature != Nature.WHOLE;
    }

    double normalisedNumber(Line line) {
        return ((Number) normalised.apply(line)).doubleValue();
    }

    /** Its value in its units, unless it is text. */
    public double number(Line line) {
        // Adding zero turns −0 into 0.
        return normalisedNumber(line) * dimension.normalisedUnit(unit(), line.system()) + 0.0;
    }

    public Column column() {
        return new Column(name(), isReal() ? this::number : normalised);
    }
}
