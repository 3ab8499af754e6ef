package org.matrizant.catalog.export.internal;

import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.internal.Dimension;

/** A column apart from its values. */
public record Caption(String stem, Field.Nature nature, Dimension dimension, Units units) {
    public static Caption text(String name) {
        return new Caption(name, Field.Nature.TEXT, Dimension.NONE, Units.NORMALISED);
    }

    public static Caption whole(String name) {
        return new Caption(name, Field.Nature.WHOLE, Dimension.NONE, Units.NORMALISED);
    }

    public static Caption real(String name, Dimension dimension) {
        return new Caption(name, Field.Nature.STATE, dimension, Units.NORMALISED);
    }

    public Caption in(Units other) {
        return new Caption(stem, nature, dimension, other);
    }

    public String name() {
        return stem + dimension.suffix(units);
    }

    /** Empty for a normalised or a pure number. */
    public String unit() {
        return dimension.unit(units);
    }
}
