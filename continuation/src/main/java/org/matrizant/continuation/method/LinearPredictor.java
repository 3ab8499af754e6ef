package org.matrizant.continuation.method;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Station;

/**
 * The linear technique of Vrahatis, Ragos and Androulakis. One unknown is given a step, and the linearised conditions
 * give the others, which is a step along the tangent. The corrector then leaves that unknown alone. It is the one that
 * changes fastest, so that the method passes a turning point of any other.
 */
record LinearPredictor(Problem problem) implements Predictor {
    @Override
    public Guess predict(List<Station> behind, Member current, double step) {
        Metric metric = problem.metric(current.station());
        Point tangent = metric.unit(current.tangent());
        Point zero = tangent.times(0);
        Point held = Stream.concat(
                        IntStream.range(0, zero.state().dimension())
                                .mapToObj(i -> zero.withState(
                                        zero.state().with(i, tangent.state().get(i)))),
                        Stream.of(zero.withPeriod(tangent.period()), zero.withParameter(tangent.parameter())))
                .max(Comparator.comparingDouble(metric::norm))
                .orElseThrow();
        return current.station().neighbour(current.point().plus(step, tangent), held);
    }
}
