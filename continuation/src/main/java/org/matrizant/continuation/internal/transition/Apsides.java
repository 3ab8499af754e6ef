package org.matrizant.continuation.internal.transition;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.velocity;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Bracket;

/** Where a trajectory's distance from a body is least and greatest. */
final class Apsides {
    /** The distances by their times. */
    final NavigableMap<Double, Double> least = new TreeMap<>();

    private final NavigableMap<Double, Double> greatest = new TreeMap<>();
    private final Ballistic path;
    private final int body;

    Apsides(Ballistic path, int body, double[] grid) {
        this.path = path;
        this.body = body;
        double before = recession(grid[0]);
        for (int i = 1; i < grid.length; i++) {
            double now = recession(grid[i]);
            if (before < 0 != now < 0) {
                double time = Bracket.root(this::recession, grid[i - 1], grid[i], TransitionTolerances.EVENT);
                (before < 0 ? least : greatest).put(time, distance(time));
            }
            before = now;
        }
    }

    private double recession(double time) {
        State state = path.from(body, time);
        return position(state).dot(velocity(state));
    }

    private double distance(double time) {
        return position(path.from(body, time)).norm();
    }

    /** Over the part of an interval that the trajectory has. */
    double least(double from, double to) {
        return extreme(least, Math::min, from, to);
    }

    double greatest(double from, double to) {
        return extreme(greatest, Math::max, from, to);
    }

    private double extreme(NavigableMap<Double, Double> apsides, DoubleBinaryOperator pick, double from, double to) {
        double first = Math.min(path.span.to(), Math.max(from, path.span.from()));
        double last = Math.max(first, Math.min(to, path.span.to()));
        return DoubleStream.concat(
                        DoubleStream.of(distance(first), distance(last)),
                        apsides.subMap(first, last).values().stream().mapToDouble(distance -> distance))
                .reduce(pick)
                .orElseThrow();
    }
}
