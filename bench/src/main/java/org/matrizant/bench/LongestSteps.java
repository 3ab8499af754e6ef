package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.method.Scheme;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;

/**
 * The trial of Vrahatis, Ragos and Androulakis: a method crosses a stretch of a family with no step control, each step
 * as long as its corrector still converges from. Only the integrations of the steps that are taken count.
 */
final class LongestSteps {
    /** Steps are tried from the shortest upwards by this ratio, until one fails. In local units. */
    private static final double SHORTEST = 1e-3;

    private static final double RATIO = 1.05;

    /** The family is first traced at this step, so that a chord gives its period to better than {@link #ON_FAMILY}. */
    private static final double FINE = 1e-3;

    private static final double ON_FAMILY = 1e-5;

    /** How far that goes on, in lengths of the stretch, since the last step ends beyond it. */
    private static final double KNOWN = 1.2;

    record Count(int integrations, int steps) {
        Count plus(Count other) {
            return new Count(integrations + other.integrations, steps + other.steps);
        }

        @Override
        public String toString() {
            return integrations + " / " + steps;
        }
    }

    private final Stretch stretch;
    private final Member first;
    private final List<Orbit> curve = new ArrayList<>();

    LongestSteps(Stretch stretch) {
        this.stretch = stretch;
        Family fine = stretch.family().by(Method.ARCLENGTH, FINE);
        List<Member> members = new ArrayList<>();
        Frontier frontier = null;
        while (curve.isEmpty() || stretch.part(curve.get(curve.size() - 1)) < KNOWN) {
            Segment step = fine.advance(Side.FORWARD, frontier, new Budget(1, 1));
            if (step.ending() != null) {
                throw new IllegalStateException(stretch.name() + " ends too soon: " + step.ending());
            }
            frontier = requireNonNull(step.frontier());
            if (stretch.part(frontier.current().orbit()) > 0) {
                members.add(frontier.current());
                curve.add(frontier.current().orbit());
            }
        }
        first = members.get(0);
        if (first.station().closure().lead() != 0
                || !first.station().layout().cuts().isEmpty()) {
            throw new IllegalStateException(
                    stretch.name() + " is not shot in one arc from its plane of symmetry, as in the paper");
        }
    }

    /** Empty when the method comes to an orbit from which not even the shortest step succeeds. */
    Optional<Count> cross(BiFunction<Solver, Member, Scheme> method) {
        Solver solver = stretch.family().solverAt(first.orbit());
        Count count = new Count(0, 0);
        List<Station> behind = List.of();
        for (Member from = first; stretch.part(from.orbit()) < 1; ) {
            Optional<Member> next = farthest(solver, method.apply(solver, from), behind, from);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            behind = List.of(from.station());
            from = next.get();
            count = count.plus(new Count(from.orbit().convergence().iterations(), 1));
        }
        return Optional.of(count);
    }

    private Optional<Member> farthest(Solver solver, Scheme scheme, List<Station> behind, Member from) {
        Member best = from;
        for (double step = SHORTEST; stretch.part(best.orbit()) < 1; step *= RATIO) {
            try {
                Member next =
                        solver.correct(scheme.corrector(), scheme.predictor().predict(behind, from, step));
                if (!isOnFamily(next.orbit()) || stretch.part(next.orbit()) <= stretch.part(best.orbit())) {
                    break;
                }
                best = next;
            } catch (Setback diverged) {
                break;
            }
        }
        return Optional.of(best).filter(member -> !member.equals(from));
    }

    /** A long step may converge, and onto another family. */
    private boolean isOnFamily(Orbit orbit) {
        for (int i = 1; i < curve.size(); i++) {
            Orbit a = curve.get(i - 1);
            Orbit b = curve.get(i);
            double share = (orbit.jacobi() - a.jacobi()) / (b.jacobi() - a.jacobi());
            if (share >= 0 && share <= 1) {
                return Math.abs(a.period() + share * (b.period() - a.period()) - orbit.period())
                        < ON_FAMILY * orbit.period();
            }
        }
        return false;
    }
}
