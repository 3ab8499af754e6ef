package org.matrizant.continuation.event;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.propagation.PropagationException;

/** Tells when a family runs into an orbit of another that is traversed several times. */
public final class Covers {
    private static final int MOST = 24;

    /** An orbit that misses its start after T/q by less than this fraction of its size is nearly a cover. */
    private static final double NEARLY = 0.05;

    private Covers() {}

    /** x(T/q) − x(0) in local units, at place q of the list. */
    private static List<State> misses(Solver solver, Orbit orbit) {
        Point point = Point.of(orbit);
        State units = solver.problem().metric(point).state();
        State[] misses = new State[MOST + 1];
        Arrays.fill(misses, units.times(Double.NaN));
        int[] q = {MOST};
        try {
            solver.stateOnly(point, orbit.closure()).follow(point.state(), 0.5001 * point.period(), step -> {
                for (; q[0] > 1 && step.timeAt(step.length()) >= point.period() / q[0]; q[0]--) {
                    misses[q[0]] = step.stateAt(step.placeOf(point.period() / q[0]))
                            .minus(point.state())
                            .over(units);
                }
                return true;
            });
        } catch (PropagationException e) {
            throw new Setback(Correction.Cause.SINGULARITY);
        }
        return List.of(misses);
    }

    /** How many times an orbit nearly runs through a shorter one; 1 when it does not. */
    public static int nearly(Solver solver, Orbit orbit) {
        List<State> misses = misses(solver, orbit);
        double size = misses.stream()
                .mapToDouble(State::norm)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double least = misses.stream()
                .mapToDouble(State::norm)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return IntStream.rangeClosed(2, MOST)
                .filter(q -> misses.get(q).norm() < Math.min(NEARLY * Math.min(1, size), 3 * least))
                .max()
                .orElse(1);
    }

    /**
     * The last orbit before a cover that lies within the step, if one does. The cover itself is left out, since its
     * least period is not this family's.
     */
    static Optional<Locator.Probe> approach(Solver solver, Locator locator) {
        Locator.Probe near = locator.probes().get(0);
        List<State> before = misses(solver, near.member().orbit());
        List<State> after = misses(
                solver,
                locator.probes().get(locator.probes().size() - 1).member().orbit());
        int q = IntStream.rangeClosed(2, MOST)
                .filter(i -> before.get(i).dot(after.get(i))
                                < -0.8 * before.get(i).norm() * after.get(i).norm()
                        && before.get(i).minus(after.get(i)).norm() < 0.5)
                .max()
                .orElse(1);
        if (q == 1) {
            return Optional.empty();
        }
        double miss = before.get(q).norm();
        double rate = (miss + after.get(q).norm()) / locator.length();
        for (int round = 0; round < 2 && miss > 1e-5; round++) {
            try {
                Locator.Probe nearer = locator.probe(near.place() + 0.9 * miss / rate);
                State left = misses(solver, nearer.member().orbit()).get(q);
                if (left.dot(before.get(q)) <= 0) {
                    break;
                }
                rate = (miss - left.norm()) / (nearer.place() - near.place());
                miss = left.norm();
                near = nearer;
            } catch (Setback e) {
                break; // the corrector is singular at the cover, and more so the higher q is
            }
        }
        return Optional.of(near);
    }
}
