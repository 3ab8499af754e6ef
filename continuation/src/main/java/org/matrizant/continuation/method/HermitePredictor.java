package org.matrizant.continuation.method;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.continuation.internal.tolerance.StepTolerances;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Hermite;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Station;

/** Extends the polynomial through the last orbits and their tangents. */
public record HermitePredictor(Problem problem) implements Predictor {
    /** The stations that it uses beside the current one. */
    public static final int MEMORY = 3;

    @Override
    public Guess predict(List<Station> behind, Member current, double step) {
        Metric metric = problem.metric(current.station());
        Point direction = metric.unit(current.tangent());
        List<Station> stations = new ArrayList<>(List.of(current.station()));
        double last = 0;
        for (Station station : behind) {
            // Extrapolating from stations that are close together would magnify their rounding.
            double place = metric.dot(station.point().minus(current.point()), direction);
            double magnified = Math.scalb(current.station().blur(), 5 * stations.size());
            if (last - place < step / 4 || magnified > StepTolerances.EXTRAPOLATED_BLUR * step) {
                break;
            }
            stations.add(station);
            last = place;
        }
        return new Hermite(stations, metric, direction).guessAt(step);
    }
}
