package org.matrizant.catalog.input.internal;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** A range as users write it: 3..3.1, 2000km.., ..12h or 5..8d. An end that is left out is null. */
public record Interval(@Nullable Amount min, @Nullable Amount max) {
    public static Interval parse(String text) {
        String[] ends = text.split("\\.\\.", -1);
        if (ends.length != 2) {
            throw new BadInput("expected MIN..MAX, MIN.. or ..MAX, not " + Names.quote(text));
        }
        return of(ends[0].isBlank() ? null : Amount.parse(ends[0]), ends[1].isBlank() ? null : Amount.parse(ends[1]));
    }

    /** A unit at one end serves both. */
    public static Interval of(@Nullable Amount min, @Nullable Amount max) {
        return min == null || max == null
                ? new Interval(min, max)
                : new Interval(min.orIn(max.unit()), max.orIn(min.unit()));
    }

    public Interval {
        if (min != null && max != null && min.unit().equals(max.unit())) {
            requireOrder(min, max, min.number() <= max.number());
        }
    }

    private static void requireOrder(@Nullable Amount min, @Nullable Amount max, boolean inOrder) {
        if (!inOrder) {
            throw new BadInput("min " + min + " is above max " + max);
        }
    }

    public Stream<Amount> ends() {
        return Stream.concat(Stream.ofNullable(min), Stream.ofNullable(max));
    }

    /** With this unit at each end that has none. */
    public Interval orIn(String unit) {
        return new Interval(min == null ? null : min.orIn(unit), max == null ? null : max.orIn(unit));
    }

    public Range normalised(Dimension dimension, SystemDefinition system) {
        Range range = new Range(
                min == null ? Range.ALL.min() : min.normalised(dimension, system),
                max == null ? Range.ALL.max() : max.normalised(dimension, system));
        requireOrder(min, max, range.min() <= range.max());
        return range;
    }
}
