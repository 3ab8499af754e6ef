package org.matrizant.catalog.input;

import org.matrizant.continuation.trace.Range;

/** Intervals as users write them: 3..3.1, 3.. or ..3.1. */
public final class Ranges {
    private Ranges() {}

    public static Range parse(String text) {
        String[] ends = text.split("\\.\\.", -1);
        if (ends.length != 2) {
            throw new BadInput("expected MIN..MAX, MIN.. or ..MAX, not " + Names.quote(text));
        }
        return of(
                ends[0].isBlank() ? Range.ALL.min() : Numbers.parse(ends[0]),
                ends[1].isBlank() ? Range.ALL.max() : Numbers.parse(ends[1]));
    }

    public static Range of(double min, double max) {
        if (min > max) {
            throw new BadInput("min " + min + " is above max " + max);
        }
        return new Range(min, max);
    }
}
