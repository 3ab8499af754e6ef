package org.matrizant.continuation.trace;

import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Hermite;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.model.Model;

/** Extends the cubic through the last two orbits and their tangents, or the tangent alone at first. */
final class CubicPredictor implements Predictor {
    @Override
    public Guess predict(Model model, Frontier frontier) {
        Station current = frontier.current().station();
        Metric metric = Metric.at(model, current.point());
        Point direction = metric.unit(current.tangent());
        Station previous = frontier.previous();
        return previous == null
                ? current.neighbour(current.point().plus(frontier.step(), direction), direction)
                : new Hermite(current, previous, metric, direction).guessAt(frontier.step());
    }
}
