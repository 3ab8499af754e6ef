package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.EventTolerances;

/**
 * Looks for the zeros that leave no change of sign over a step: a close pair, or a touch. Where a parabola through three
 * readings comes near zero, probes close in on its vertex until it is clear of zero, beyond it, or on it.
 */
final class Dip {
    /** A value of the function, and its place along the step. */
    record Value(double place, double height) {}

    private Dip() {}

    /**
     * Probes a dip. A pair then shows as two changes of sign among the probes.
     *
     * @param previous the value before the step
     * @return the place of a touch
     */
    static <T> OptionalDouble probe(Probes<T> probes, TestFunction<T> function, @Nullable Value previous) {
        double sign = Math.signum(function.at(function.isClear(probes.last()) ? probes.last() : probes.first()));
        double rounding = function.noise().applyAsDouble(probes.first());
        double length = probes.length();
        double spacing = length;
        while (true) {
            List<Value> values = new ArrayList<>();
            if (previous != null && sign * previous.height() > 0) {
                values.add(new Value(previous.place(), sign * previous.height()));
            }
            int least = values.size();
            for (int i = 0; i < probes.size(); i++) {
                values.add(new Value(probes.place(i), sign * function.at(probes.point(i))));
                least = values.get(values.size() - 1).height()
                                < values.get(least).height()
                        ? values.size() - 1
                        : least;
            }
            if (values.size() < 3) {
                probes.add(length / 2);
                continue;
            }
            int middle = Math.max(1, Math.min(values.size() - 2, least));
            Value a = values.get(middle - 1);
            Value b = values.get(middle);
            Value c = values.get(middle + 1);
            double slope = (b.height() - a.height()) / (b.place() - a.place());
            double curvature = ((c.height() - b.height()) / (c.place() - b.place()) - slope) / (c.place() - a.place());
            double vertex = (a.place() + b.place()) / 2 - slope / (2 * curvature);
            double bottom = b.height() - curvature * (b.place() - vertex) * (b.place() - vertex);
            double sag = Math.max(a.height(), c.height()) - bottom;
            double margin = (spacing == length ? EventTolerances.DIP_MARGIN : spacing / length) * length;
            boolean dips = curvature > 0
                    && bottom < EventTolerances.DIP_DEPTH * sag
                    && sag > 100 * rounding
                    && vertex > -margin
                    && vertex < length + margin;
            if (!dips || values.get(least).height() < -rounding) {
                return OptionalDouble.empty();
            }
            if (spacing <= EventTolerances.DIP_SPACING * length) {
                Value lowest = lowest(values, vertex, curvature);
                double noise = Math.max(rounding, EventTolerances.TOUCH_HEIGHT * curvature * spacing * spacing);
                if (lowest.height() < -noise && lowest.place() > 0 && lowest.place() < length) {
                    probes.add(lowest.place());
                }
                boolean own =
                        lowest.place() > (previous == null ? 0 : -EventTolerances.TOUCH_OVERHANG * previous.place())
                                && lowest.place() <= (1 + EventTolerances.TOUCH_OVERHANG) * length;
                boolean onOneSide = IntStream.range(1, probes.size() - 1)
                        .allMatch(i -> sign * function.at(probes.point(i)) > -noise);
                return own && onOneSide && Math.abs(lowest.height()) <= noise
                        ? OptionalDouble.of(Math.min(lowest.place(), length))
                        : OptionalDouble.empty();
            }
            spacing = Math.max(EventTolerances.DIP_SPACING * length, spacing / 8);
            double centre = Math.max(0, Math.min(length, vertex));
            for (double place : new double[] {centre - spacing, centre + spacing}) {
                double apart = spacing / 4;
                if (place > 0
                        && place < length
                        && IntStream.range(0, probes.size()).allMatch(i -> Math.abs(probes.place(i) - place) > apart)) {
                    probes.add(place);
                }
            }
        }
    }

    /** The minimum near a parabola's vertex, of the polynomial through the six nearest values. */
    private static Value lowest(List<Value> values, double vertex, double curvature) {
        List<Value> near = values.stream()
                .sorted(Comparator.comparingDouble(value -> Math.abs(value.place() - vertex)))
                .limit(6)
                .toList();
        PolynomialFunction polynomial = new PolynomialFunction(new PolynomialFunctionLagrangeForm(
                        near.stream()
                                .mapToDouble(value -> value.place() - vertex)
                                .toArray(),
                        near.stream().mapToDouble(Value::height).toArray())
                .getCoefficients());
        PolynomialFunction slope = polynomial.polynomialDerivative();
        double shift = 0;
        for (int i = 0; i < 3; i++) {
            shift -= slope.value(shift) / (2 * curvature);
        }
        return new Value(vertex + shift, polynomial.value(shift));
    }
}
