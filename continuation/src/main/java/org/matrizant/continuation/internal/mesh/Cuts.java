package org.matrizant.continuation.internal.mesh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.matrizant.continuation.internal.arc.Factor;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.dynamics.State;

/**
 * Where a cycle is cut into legs for multiple shooting, so that none magnifies its errors much.
 *
 * @param places the factors with which the legs begin, from 0 on
 * @param fractions of the arc at which all but the first do
 * @param gain that of the worst leg
 */
record Cuts(List<Integer> places, List<Double> fractions, double gain) {
    private static final int MOST_LEGS = 60;

    /**
     * Cuts an arc.
     *
     * @param endsSlowly tells the factors after which a cut is welcome: at a fast node a small error in time is a large one
     */
    static Cuts of(List<Factor> factors, State units, Predicate<Factor> endsSlowly) {
        double[] times = new double[factors.size() + 1];
        for (int i = 0; i < factors.size(); i++) {
            times[i + 1] = times[i] + factors.get(i).duration();
        }
        double arc = times[factors.size()];
        for (double slack = 1; ; slack *= 10) {
            List<Integer> places = new ArrayList<>();
            double worst = 1;
            for (int from = 0; from < factors.size(); ) {
                places.add(from);
                Leg leg = leg(factors.subList(from, factors.size()), new ErrorGrowth(units, arc), endsSlowly, slack);
                worst = Math.max(worst, leg.gain());
                from += leg.factors();
            }
            if (places.size() <= MOST_LEGS) {
                return new Cuts(
                        places, places.stream().skip(1).map(i -> times[i] / arc).toList(), worst);
            }
            if (slack > 1e6) {
                throw new Setback(Correction.Cause.NO_CONVERGENCE);
            }
        }
    }

    private record Leg(int factors, double gain) {}

    /** All the rest if that will do; else up to the last slow place with a modest gain, or failing that a fast one. */
    private static Leg leg(List<Factor> rest, ErrorGrowth gain, Predicate<Factor> endsSlowly, double slack) {
        double modest = slack * ArcMesh.STRETCH;
        double most = slack * ArcMesh.MOST_STRETCH / 3;
        Leg slow = null;
        Leg fast = null;
        for (int i = 0; i < rest.size(); i++) {
            Leg leg = new Leg(i + 1, gain.through(rest.get(i)));
            boolean last = i + 1 == rest.size();
            if (last && leg.gain() <= most) {
                return leg;
            }
            fast = fast == null || leg.gain() <= modest ? leg : fast;
            if (last || endsSlowly.test(rest.get(i))) {
                if (!(leg.gain() <= most)) {
                    break;
                }
                slow = slow == null || leg.gain() <= modest ? leg : slow;
            }
        }
        return slow != null ? slow : requireNonNull(fast);
    }
}
