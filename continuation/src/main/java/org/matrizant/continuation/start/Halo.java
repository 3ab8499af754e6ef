package org.matrizant.continuation.start;

import java.util.Comparator;
import org.matrizant.continuation.event.TestFunction;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.shooting.Anchoring;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Stepper;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.RestrictedProblem;

/** The halo families, which leave a Lyapunov family at its first vertical branch point with the xz-plane's symmetry. */
final class Halo {
    /** The search takes its own steps, so that a halo does not depend on how its parent was asked for. */
    private static final double STEP = 0.02;

    private static final int MOST_STEPS = 2000;

    private Halo() {}

    /** The branch point, with its tangent towards the orbits whose larger excursion is north or south. */
    static Seed seed(Solver solver, Seed lyapunov, boolean north) {
        Reflection reversor = RestrictedProblem.XZ_PLANE;
        Member point = Anchoring.improve(solver, branchPoint(solver, lyapunov));
        Station station = point.station();
        int z = 2;
        double farSide = station.arc().matrizant().get(z, z);
        double larger = Math.abs(farSide) > 1 ? farSide : 1;
        Point up = new Point(State.axis(6, z).times(north == larger > 0 ? 1 : -1), 0);
        Closure closure = new Closure.Reversible(reversor, reversor, Reflection.IDENTITY);
        Point tangent = Metric.at(solver.model(), station.point()).unit(up);
        return new Seed(
                new Member(new Station(closure, station.point(), tangent, station.arc(), 0), point.orbit()), 1e-3);
    }

    private static Member branchPoint(Solver solver, Seed lyapunov) {
        TestFunction test = TestFunction.vertical(RestrictedProblem.XY_PLANE, RestrictedProblem.XZ_PLANE);
        Stepper stepper = new Stepper(solver, STEP);
        Frontier frontier = new Frontier(null, lyapunov.member(), lyapunov.step(), 0, 0, null);
        for (int i = 0; i < MOST_STEPS; i++) {
            Stepper.Stride stride = stepper.step(frontier);
            if (stride.ending() != null
                    || !(stride.next().current().station().closure() instanceof Closure.Reversible)) {
                break;
            }
            if (test.changesSign(frontier.current(), stride.next().current())) {
                return stride.members().stream()
                        .filter(member -> member.orbit().kind() == Kind.BRANCH)
                        .min(Comparator.comparingDouble(member -> Math.abs(test.at(member))))
                        .orElseThrow(() -> StartException.failed("the branch point could not be located"));
            }
            frontier = stride.next();
        }
        throw StartException.absent("the Lyapunov family has no branch point that leads to a halo");
    }
}
