package org.matrizant.continuation.trace;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.matrizant.continuation.event.Covers;
import org.matrizant.continuation.event.Locator;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.Model;

/** The natural ends of a family. */
final class Ends {
    /** In Cartesian coordinates, a pass within this fraction of a body's Hill radius counts as a collision. */
    private static final double GRAZE = 1e-4;

    /** So does, in any coordinates, an orbit whose slow point comes within this fraction of it. */
    private static final double ENGULFED = 5e-3;

    /** And one that falls almost straight at the body, to within this fraction, while it shrinks. */
    private static final double RECTILINEAR = 1e-8;

    /** An orbit that shrinks below this size, in local units, has reached its equilibrium. */
    private static final double POINT = 2e-5;

    /** A family that grows beyond this distance from the bodies, or this size where there are none, runs off to infinity. */
    private static final int FAR = 100;

    private static final int HUGE = 1_000_000;

    private Ends() {}

    /** The end that the step from {@code from} has reached at {@code to}. */
    static Optional<Ending> reached(Problem problem, Member from, Member to) {
        Model model = problem.modelAt(to.point());
        State before = from.point().state();
        State now = to.point().state();
        for (int i = 0; i < model.bodies().size(); i++) {
            Body body = model.bodies().get(i);
            double distance = to.orbit().leastDistances().get(i);
            if (problem.coordinates() == Coordinates.CARTESIAN
                    && distance
                            < Math.min(
                                    GRAZE * body.hillRadius(),
                                    from.orbit().leastDistances().get(i))) {
                return Optional.of(new Ending(
                        Ending.Reason.COLLISION,
                        String.format(Locale.ROOT, "%.1e from the %s", distance, body.name())));
            }
            boolean straight =
                    Math.max(distance, from.orbit().leastDistances().get(i)) < RECTILINEAR * body.hillRadius();
            if (body.distance(now) < ENGULFED * body.hillRadius()
                    ? to.point().period() < from.point().period()
                    : straight && to.point().period() < 0.995 * from.point().period()) {
                return Optional.of(new Ending(Ending.Reason.COLLISION, "it shrinks onto the " + body.name()));
            }
            if (body.distance(now) > Math.max(FAR, body.distance(before))) {
                return Optional.of(new Ending(Ending.Reason.LIMIT, "distance " + FAR));
            }
        }
        if (model.bodies().isEmpty() && now.maxNorm() > Math.max(HUGE, before.maxNorm())) {
            return Optional.of(new Ending(Ending.Reason.LIMIT, "size " + HUGE));
        }
        if (to.station().extent() < Math.min(POINT, from.station().extent())) {
            State units = Metric.units(model, now);
            String name = Equilibria.of(model).entrySet().stream()
                    .filter(point -> point.getValue().minus(now).over(units).maxNorm() < 100 * POINT)
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse("at " + rounded(now));
            return Optional.of(new Ending(Ending.Reason.EQUILIBRIUM, name));
        }
        return Optional.empty();
    }

    private static String rounded(State state) {
        return Arrays.stream(state.toArray())
                .mapToObj(value -> String.format(Locale.ROOT, "%.4f", Math.abs(value) < 5e-5 ? 0 : value))
                .collect(Collectors.joining(", "));
    }

    static Ending joined(Solver solver, Orbit last) {
        int times = last.kind() == Kind.BRANCH ? 1 : Covers.nearly(solver, last);
        boolean flattens = !Closure.of(solver.model(), last.state(), 1e-6)
                .plane()
                .equals(last.closure().plane());
        return new Ending(
                Ending.Reason.JOINED,
                String.format(
                        Locale.ROOT,
                        "a %s at %s %.6f, period %.6f",
                        flattens
                                ? "planar family"
                                : times > 1 ? "family run " + times + " times" : "more symmetric family",
                        solver.problem().vary() == null
                                ? "jacobi"
                                : solver.problem().vary().parameter(),
                        solver.problem().level(last),
                        last.period() / times));
    }

    /** No step succeeds. Next to a cover that is to be expected: the corrector is singular there to a high order. */
    static Ending stalled(Solver solver, Member last, Setback cause) {
        try {
            if (Covers.nearly(solver, last.orbit()) > 1) {
                return joined(solver, last.orbit());
            }
        } catch (Setback e) {
            solver.workshop().countRejectedStep();
        }
        return last.station().blur() > Station.BLURRED
                ? new Ending(Ending.Reason.LIMIT, "precision: rounding hides it among its neighbours")
                : new Ending(Ending.Reason.STALLED, cause.reason().explanation());
    }

    /** Where within the step the family comes back to its first orbit, or to an image of it, if it does. */
    static Optional<Member> returns(Solver solver, Frontier.Origin origin, Member from, Member to) {
        double first = solver.problem().vary() == null ? origin.jacobi() : origin.parameter();
        ToDoubleFunction<Member> level = member -> solver.problem().level(member.orbit()) - first;
        double a = from.orbit().period();
        double b = to.orbit().period();
        boolean near = origin.mayReturn() && Math.abs(origin.period() - a) <= 2 * Math.abs(b - a) + 1e-4 * a;
        if (!near
                || !(level.applyAsDouble(from) * level.applyAsDouble(to) < 0)
                || level.applyAsDouble(to) > 0 != origin.rising()) {
            return Optional.empty();
        }
        Member found = new Locator(solver, from, to).locate(level).member();
        return Math.abs(found.orbit().period() / origin.period() - 1) < 1e-10 ? Optional.of(found) : Optional.empty();
    }
}
