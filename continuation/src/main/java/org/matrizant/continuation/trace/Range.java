package org.matrizant.continuation.trace;

/** An interval with its ends; an end that is not given is infinite. */
public record Range(double min, double max) {
    public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean contains(double value) {
        return min <= value && value <= max;
    }

    public boolean contains(Range other) {
        return min <= other.min && other.max <= max;
    }

    /** The least range that holds both. */
    public Range span(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** As users write it: 1..2, 1.. or ..2. */
    @Override
    public String toString() {
        return equals(ALL) ? "any" : end(min) + ".." + end(max);
    }

    private static String end(double value) {
        return Double.isInfinite(value) ? "" : Double.toString(value).replaceFirst("\\.0$", "");
    }
}
