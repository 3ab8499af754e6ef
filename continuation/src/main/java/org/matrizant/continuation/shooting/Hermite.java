package org.matrizant.continuation.shooting;

import java.util.List;

/**
 * The polynomial through some stations and their tangents, as a graph over a direction: its variable σ is the distance
 * from the first station along that direction. A correction across the direction keeps σ.
 */
public final class Hermite {
    private final Station origin;
    private final Point direction;
    private final double[] places;

    /** Newton's divided differences, with each place taken twice. */
    private final Point[] differences;

    /** The direction has unit length in the metric. */
    public Hermite(List<Station> stations, Metric metric, Point direction) {
        this.origin = stations.get(0);
        this.direction = direction;
        places = new double[2 * stations.size()];
        differences = new Point[places.length];
        for (int i = 0; i < places.length; i += 2) {
            differences[i] = stations.get(i / 2).point().minus(origin.point());
            differences[i + 1] = differences[i];
            places[i] = metric.dot(differences[i], direction);
            places[i + 1] = places[i];
        }
        for (int order = 1; order < places.length; order++) {
            for (int i = places.length - 1; i >= order; i--) {
                Point tangent = stations.get(i / 2).tangent();
                differences[i] = order == 1 && i % 2 == 1
                        ? tangent.times(1 / metric.dot(tangent, direction))
                        : differences[i].minus(differences[i - 1]).times(1 / (places[i] - places[i - order]));
            }
        }
    }

    public Guess guessAt(double sigma) {
        Point sum = differences[places.length - 1];
        for (int i = places.length - 2; i >= 0; i--) {
            sum = differences[i].plus(sigma - places[i], sum);
        }
        return origin.neighbour(origin.point().plus(1, sum), direction);
    }
}
