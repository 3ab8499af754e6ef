package org.matrizant.continuation.internal.transition;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.velocity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Bracket;

/**
 * One revolution of a trajectory.
 *
 * @param passage when it passes its periapsis; NaN if that is outside the span
 * @param period in s, from there to the next passage; NaN if there is none
 * @param periapsis the least distance from the secondary's centre, in km
 */
public record Revolution(double passage, double period, double periapsis, double apoapsis) {
    /** From this ratio of its apsides on, an orbit's periapsis is a place that perturbations do not move far. */
    private static final double SHARP = 3;

    /** The places in a period at which a crossing is looked for. */
    private static final int PLACES = 64;

    static List<Revolution> of(Ballistic path, Apsides apsides) {
        Transition transition = path.transition;
        Reference reference = transition.reference;
        double toPeriapsis = reference.reduced(reference.apsis(true) - transition.phase) * transition.timeUnit();
        double toApoapsis = reference.reduced(reference.apsis(false) - transition.phase) * transition.timeUnit();
        double[] passages = IntStream.rangeClosed(0, transition.revolutions)
                .mapToDouble(turn -> passage(path, apsides, due(path, turn, toPeriapsis)))
                .toArray();
        // Each apsis is sought between the other kind's on either side of it. The first and the last reach to the ends.
        double rise = reference.reduced(reference.apsis(false) - reference.apsis(true)) * transition.timeUnit();
        double[] tops = bounds(path, toPeriapsis + rise - transition.period());
        double[] bottoms = bounds(path, (toApoapsis == 0 ? transition.period() : toApoapsis) - rise);
        return IntStream.range(0, transition.revolutions)
                .mapToObj(turn -> new Revolution(
                        passages[turn],
                        passages[turn + 1] - passages[turn],
                        apsides.least(tops[turn], tops[turn + 1]),
                        apsides.greatest(bottoms[turn], bottoms[turn + 1])))
                .toList();
    }

    private static double[] bounds(Ballistic path, double after) {
        int last = path.transition.revolutions;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(
                        turn -> turn == 0 ? path.span.from() : turn == last ? path.span.to() : due(path, turn, after))
                .toArray();
    }

    private static double due(Ballistic path, int turn, double after) {
        double time = path.span.from() + turn * path.transition.period() + after;
        return time + path.delay(time);
    }

    /**
     * The true periapsis where that is sharp. A rounder orbit's jumps about, so there it is the crossing of the plane that
     * lies across the three-body orbit at its periapsis.
     */
    private static double passage(Ballistic path, Apsides apsides, double due) {
        Reference reference = path.transition.reference;
        double quarter = path.transition.period() / 4;
        double from = Math.max(path.span.from(), due - quarter);
        double to = Math.min(path.span.to(), due + quarter);
        if (!(from < to)) {
            return Double.NaN;
        }
        State nearest = reference.periapsis.state();
        List<Double> found = new ArrayList<>();
        if (position(reference.apoapsis.state()).norm()
                >= SHARP * position(nearest).norm()) {
            found.addAll(apsides.least.subMap(from, to).keySet());
        } else {
            DoubleUnaryOperator ahead =
                    time -> position(path.normalised(time).minus(nearest)).dot(velocity(nearest));
            double before = ahead.applyAsDouble(from);
            for (int i = 1, count = PLACES / 2; i <= count; i++) {
                double time = from + (to - from) * i / count;
                double now = ahead.applyAsDouble(time);
                if (before < 0 && now >= 0) {
                    found.add(Bracket.root(ahead, time - (to - from) / count, time, TransitionTolerances.EVENT));
                }
                before = now;
            }
        }
        return found.stream()
                .min(Comparator.comparingDouble(time -> Math.abs(time - due)))
                .orElse(Double.NaN);
    }
}
