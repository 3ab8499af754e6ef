package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.EventTolerances;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.dynamics.internal.Bracket;

/**
 * Finds the zeros of a test function within one step. The corrector is singular at a branch point, so the probes close
 * in on a zero from both sides without touching it.
 */
final class Zeros {
    private static final int ROUNDS = 20;
    private static final int REFINEMENTS = 80;

    /**
     * A zero.
     *
     * @param touch whether the function has one sign on both sides of it
     */
    record Root(double place, boolean touch) {}

    private Zeros() {}

    /**
     * All of them. One at the end of a step is found in that step, and not again in the next.
     *
     * @param previous the value before the step, if there is one
     */
    static <T> List<Root> of(Probes<T> probes, TestFunction<T> function, Dip.@Nullable Value previous) {
        T from = probes.first();
        T to = probes.last();
        if (!function.isClear(from) && !function.isClear(to)) {
            return List.of();
        }
        boolean crosses = function.crosses(from, to);
        // The far side of a touch that rounding has pushed through zero, which the last step has taken.
        boolean taken =
                crosses && !function.isClear(from) && previous != null && previous.height() * function.at(to) > 0;
        List<Root> roots = new ArrayList<>();
        if (!crosses || taken) {
            Dip.probe(probes, function, previous).ifPresent(place -> roots.add(new Root(place, true)));
        }
        // Closing in on one zero may show another.
        for (int i = taken ? 1 : 0; i + 1 < probes.size(); i++) {
            T before = probes.point(i);
            T after = probes.point(i + 1);
            boolean due = crosses && !taken && roots.isEmpty();
            if (due ? function.crosses(before, after) : function.changesSign(before, after)) {
                double beyond = probes.place(i);
                roots.add(new Root(first(probes, function, beyond), false));
                i = bracket(probes, function, beyond);
            }
        }
        return roots;
    }

    /**
     * The first change of sign beyond a probe.
     *
     * @throws Setback when there is none
     */
    static <T> double first(Probes<T> probes, TestFunction<T> function, double beyond) {
        double narrow = EventTolerances.LAST_BRACKET * probes.length();
        for (int round = 0; round < ROUNDS; round++) {
            int i = bracket(probes, function, beyond);
            double a = probes.place(i);
            double b = probes.place(i + 1);
            double estimate = estimate(probes, function, i);
            if (b - a <= narrow) {
                return estimate;
            }
            double offset = Math.max((b - a) / 30, 0.35 * narrow);
            // Interpolation creeps up on a function that is nearly a step.
            double aim = round > 3 && round % 2 == 0 ? (a + b) / 2 : estimate;
            for (double place : new double[] {aim + offset, aim - offset}) {
                if (place > a + offset / 4 && place < b - offset / 4) {
                    probes.add(place);
                }
            }
        }
        throw new Setback(Correction.Cause.JUMP);
    }

    /** Probes the first change of sign itself, ever more closely, until a point is good or the places run out of digits. */
    static <T> void refine(Probes<T> probes, TestFunction<T> function, Predicate<T> isGood) {
        for (int round = 0; round < REFINEMENTS; round++) {
            int i = bracket(probes, function, 0);
            double a = probes.place(i);
            double b = probes.place(i + 1);
            double place = round < 2 || round % 2 == 1 ? estimate(probes, function, i) : a;
            place = place > a && place < b ? place : (a + b) / 2;
            if (!(place > a && place < b) || isGood.test(probes.add(place).point())) {
                return;
            }
        }
    }

    private static <T> int bracket(Probes<T> probes, TestFunction<T> function, double beyond) {
        for (int i = probes.interval(beyond); i + 1 < probes.size(); i++) {
            if (function.crosses(probes.point(i), probes.point(i + 1))) {
                return i;
            }
        }
        throw new Setback(Correction.Cause.JUMP);
    }

    /** The root, in interval i, of the polynomial through the four nearest probes. */
    private static <T> double estimate(Probes<T> probes, TestFunction<T> function, int i) {
        int[] near = IntStream.range(Math.max(0, i - 1), Math.min(probes.size(), i + 3))
                .toArray();
        PolynomialFunctionLagrangeForm polynomial = new PolynomialFunctionLagrangeForm(
                Arrays.stream(near).mapToDouble(probes::place).toArray(),
                Arrays.stream(near)
                        .mapToDouble(k -> function.at(probes.point(k)))
                        .toArray());
        double a = probes.place(i);
        double b = probes.place(i + 1);
        return Bracket.root(polynomial::value, a, b, EventTolerances.INTERPOLATED_ROOT * (b - a));
    }
}
