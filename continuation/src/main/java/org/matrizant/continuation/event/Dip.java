package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.shooting.Station;

/**
 * Looks for the zeros that leave no change of sign over a step: a close pair, or a touch. Where a parabola through three
 * readings comes near zero, probes close in on its vertex until it is clear of zero, beyond it, or on it.
 */
final class Dip {
    /** A parabola comes near zero when its least value is below this fraction of its sag. */
    private static final double NEAR = 0.1;

    /** As fractions of the step: how far outside it a vertex still counts, and the spacing of the last probes. */
    private static final double MARGIN = 0.15;

    private static final double FINE = 0.003;

    private record Value(double place, double height) {}

    private Dip() {}

    /**
     * Probes a dip of reading i. A pair then shows as two changes of sign among the probes.
     *
     * @param previous the station before the step
     * @return the place of a touch
     */
    static OptionalDouble probe(Locator locator, int i, @Nullable Station previous) {
        Station first = locator.probes().get(0).member().station();
        double sign = Math.signum(first.readings().get(i));
        double length = locator.length();
        double spacing = length;
        while (true) {
            List<Value> values = new ArrayList<>();
            if (previous != null && sign * previous.readings().get(i) > 0) {
                values.add(new Value(
                        locator.place(previous.point()),
                        sign * previous.readings().get(i)));
            }
            int outside = values.size();
            int least = outside;
            for (Locator.Probe probe : locator.probes()) {
                values.add(new Value(
                        probe.place(),
                        sign * probe.member().station().readings().get(i)));
                least = values.get(values.size() - 1).height()
                                < values.get(least).height()
                        ? values.size() - 1
                        : least;
            }
            if (values.size() < 3 && previous != null) {
                // It has changed sign just before the step, and may change back only to change again.
                return OptionalDouble.empty();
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
            double margin = spacing == length ? MARGIN * length : 0;
            boolean dips = curvature > 0
                    && bottom < NEAR * sag
                    && sag > 100 * first.noise().get(i)
                    && vertex > -margin
                    && vertex < length + margin;
            if (!dips || !(values.get(least).height() > 0)) {
                return OptionalDouble.empty();
            }
            if (spacing <= FINE * length) {
                double noise = Math.max(first.noise().get(i), 1e-6 * sag);
                if (bottom < -noise) {
                    locator.probe(vertex);
                }
                return Math.abs(bottom) <= noise ? OptionalDouble.of(vertex) : OptionalDouble.empty();
            }
            spacing = Math.max(FINE * length, spacing / 8);
            double centre = Math.max(0, Math.min(length, vertex));
            for (double place : new double[] {centre - spacing, centre + spacing}) {
                double apart = spacing / 4;
                if (place > 0
                        && place < length
                        && locator.probes().stream().allMatch(probe -> Math.abs(probe.place() - place) > apart)) {
                    locator.probe(place);
                }
            }
        }
    }
}
