package org.matrizant.continuation.start.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.internal.tolerance.ShootingTolerances;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Crossings;
import org.matrizant.dynamics.propagation.PropagationException;

/**
 * A period at which an estimate may close. Finding it takes no variations, so that many estimates can be sifted.
 *
 * @param miss in local units, how far from closing the estimate is at that period
 * @param steps the Taylor steps of its arc
 */
public record Trial(Estimate estimate, double period, double miss, int steps) {
    /** The most Taylor steps, and for an estimate with no period the most crossings and the longest time. */
    private static final int STEPS = 1500;

    private static final int CROSSINGS = 8;
    private static final double HORIZON = 100;

    /** In the order of their periods. */
    public static List<Trial> of(Solver solver, Estimate estimate) {
        Model model = solver.model();
        State start = estimate.state();
        Closure closure = OrbitSearch.closure(model, start);
        boolean cyclic = closure instanceof Closure.Cyclic;
        double due = estimate.period();
        double rounding = estimate.stateError().over(Metric.units(model, start)).norm();
        double allowed = Math.min(
                MatchTolerances.TRIAL_MOST_MISS, MatchTolerances.TRIAL_MISS + MatchTolerances.TRIAL_GROWTH * rounding);
        List<Trial> trials = new ArrayList<>();
        int[] count = {0, 0};
        Crossings crossings = new Crossings(LeastSquaresFit.section(model, closure, start), (step, s, rising) -> {
            State end = step.stateAt(s);
            double period = step.timeAt(s) * closure.parts();
            double late = estimate.hasPeriod() ? Math.abs(period / due - 1) : 0;
            State gap = cyclic ? end.minus(start) : closure.pinned().flippedPart(end);
            double miss = gap.over(Metric.units(model, end)).norm() + late;
            if (period > StartTolerances.LEAST_TIME
                    && late < ShootingTolerances.SECTION_WINDOW
                    && miss < allowed
                    && (rising || !cyclic)) {
                trials.add(new Trial(estimate, estimate.hasPeriod() ? due : period, miss, count[1] + 1));
            }
            return estimate.hasPeriod() || ++count[0] < CROSSINGS;
        });
        try {
            solver.stateOnly(new Point(start, 1), closure)
                    .follow(
                            closure.pinned().fixedPart(start),
                            (estimate.hasPeriod() ? (1 + ShootingTolerances.SECTION_WINDOW) * due : HORIZON)
                                    / closure.parts(),
                            step -> crossings.observe(step) && ++count[1] < STEPS);
        } catch (PropagationException e) {
            // The crossings before a singularity still count.
        }
        return estimate.hasPeriod()
                ? trials.stream().min(Comparator.comparingDouble(Trial::miss)).stream()
                        .toList()
                : trials;
    }
}
