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
}
