package org.matrizant.continuation.shooting;

/**
 * The cubic through two stations and their tangents, as a graph over a direction: its parameter σ is the distance
 * from the first station along that direction. A correction across the direction keeps σ.
 */
public final class Hermite {
    private final Station origin;
    private final Metric metric;
    private final Point direction;
    private final Point slope;
    private final Point quadratic;
    private final Point cubic;

    /** The direction has unit length in the metric. */
    public Hermite(Station origin, Station other, Metric metric, Point direction) {
        this.origin = origin;
        this.metric = metric;
        this.direction = direction;
        slope = slopeAt(origin);
        double h = place(other.point());
        Point chord = other.point().minus(origin.point()).times(1 / h);
        Point otherSlope = slopeAt(other);
        quadratic = chord.times(3).plus(-2, slope).minus(otherSlope).times(1 / h);
        cubic = slope.plus(1, otherSlope).plus(-2, chord).times(1 / (h * h));
    }

    private Point slopeAt(Station station) {
        return station.tangent().times(1 / metric.dot(station.tangent(), direction));
    }

    /** The σ of a point. */
    public double place(Point point) {
        return metric.dot(point.minus(origin.point()), direction);
    }

    public Guess guessAt(double sigma) {
        return origin.neighbour(origin.point().plus(sigma, slope.plus(sigma, quadratic.plus(sigma, cubic))), direction);
    }
}
