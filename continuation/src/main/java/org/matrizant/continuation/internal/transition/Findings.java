package org.matrizant.continuation.internal.transition;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.Mass;

/** What a designer wants to know of a trajectory. */
public final class Findings {
    /** The times in a Taylor step at which events are looked for. */
    private static final int PARTS = 3;

    /** The corners of the three-body orbit, as a polygon. */
    private static final int CORNERS = 200;

    private final Ballistic path;
    private final double[] grid;
    private final Map<Integer, Apsides> apsides = new TreeMap<>();

    public Findings(Ballistic path) {
        this.path = path;
        grid = path.grid(PARTS);
    }

    private Apsides about(int body) {
        return apsides.computeIfAbsent(body, unused -> new Apsides(path, body, grid));
    }

    public List<Revolution> revolutions() {
        return Revolution.of(path, about(path.transition.reference.pair.secondary));
    }

    /** The Earth and the Moon, as far as the model has them. */
    public Stream<Integer> nearBodies() {
        return Stream.of(Mass.EARTH, Mass.MOON).filter(path.transition.model::has);
    }

    /** Its least height above a body, in km. */
    public double altitude(int body) {
        return about(body).least(path.span.from(), path.span.to()) - Primaries.radius(body);
    }

    /** By the Earth and by the Moon, in the order of time. A model without the Sun has none. */
    public List<Eclipse> eclipses() {
        return nearBodies()
                .filter(body -> path.transition.model.has(Mass.SUN))
                .flatMap(body -> new Shadow(path, body).eclipses(grid).stream())
                .sorted(Comparator.comparingDouble(Eclipse::start))
                .toList();
    }

    /** Its greatest distance from the three-body orbit's curve in the pulsating frame, against that orbit's size. */
    public double departure() {
        Reference reference = path.transition.reference;
        double[][] corners = reference.toDraw(CORNERS).stream()
                .map(sample -> position(sample.state()).toArray())
                .toArray(double[][]::new);
        double greatest = 0;
        int nearest = 1;
        for (double time : path.grid(1)) {
            State point = path.normalised(time);
            double least = Double.POSITIVE_INFINITY;
            // The sides are tried from the last one that was nearest, and only until one shows that this is no record.
            for (int i = 0, first = nearest; i < corners.length - 1 && least > greatest; i++) {
                int side = 1 + (first - 1 + i) % (corners.length - 1);
                double square = squareToSide(point, corners[side - 1], corners[side]);
                nearest = square < least ? side : nearest;
                least = Math.min(least, square);
            }
            greatest = Math.max(greatest, least);
        }
        return Math.sqrt(greatest) / reference.size;
    }

    private static double squareToSide(State point, double[] from, double[] to) {
        double along = 0;
        double length = 0;
        double square = 0;
        for (int i = 0; i < 3; i++) {
            double arm = point.get(i) - from[i];
            along += arm * (to[i] - from[i]);
            length += (to[i] - from[i]) * (to[i] - from[i]);
            square += arm * arm;
        }
        double share = along <= 0 ? 0 : Math.min(1, along / length);
        return Math.max(0, square - share * (2 * along - share * length));
    }
}
