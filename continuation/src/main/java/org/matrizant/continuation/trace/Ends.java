package org.matrizant.continuation.trace;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.event.Covers;
import org.matrizant.continuation.event.Locator;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.shooting.Vary;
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

    /** As ln T grows by 1, the change of an integral that has reached its limit, against its change so far. */
    private static final double SETTLED = 1e-7;

    private Ends() {}

    /** The end that the step from {@code from} has reached at {@code to}. */
    static Optional<Ending> reached(Solver solver, Frontier.Origin origin, Member from, Member to) {
        Problem problem = solver.problem();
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
                return Optional.of(Ending.of(
                        Ending.Reason.COLLISION,
                        String.format(Locale.ROOT, "%.1e from the %s", distance, body.name())));
            }
            boolean straight =
                    Math.max(distance, from.orbit().leastDistances().get(i)) < RECTILINEAR * body.hillRadius();
            if (body.distance(now) < ENGULFED * body.hillRadius()
                    ? to.point().period() < from.point().period()
                    : straight && to.point().period() < 0.995 * from.point().period()) {
                return Optional.of(Ending.of(Ending.Reason.COLLISION, "it shrinks onto the " + body.name()));
            }
            if (body.distance(now) > Math.max(FAR, body.distance(before))) {
                return Optional.of(Ending.of(Ending.Reason.LIMIT, "distance " + FAR));
            }
        }
        if (model.bodies().isEmpty() && now.maxNorm() > HUGE) {
            // A family that starts beyond the bound has not run off, and gets as much room again.
            double bound = HUGE * Math.max(1, model.scale());
            bound *= before.maxNorm() > bound ? HUGE : 1;
            if (now.maxNorm() > Math.max(bound, before.maxNorm())) {
                return Optional.of(Ending.of(Ending.Reason.LIMIT, String.format(Locale.ROOT, "size %.0f", bound)));
            }
        }
        if (model.bodies().isEmpty() && problem.vary() == null && escapes(origin, from.orbit(), to.orbit())) {
            return Optional.of(Ending.of(Ending.Reason.LIMIT, "it opens to infinity at " + level(problem, to.orbit())));
        }
        if (to.station().extent() < Math.min(POINT, from.station().extent())) {
            State centre = Equilibria.near(model, now).orElse(now);
            boolean hopf = problem.vary() != null && !model.hasIntegral();
            return Optional.of(at(
                    problem,
                    to,
                    centre,
                    Ending.Reason.EQUILIBRIUM,
                    place -> place + (hopf ? ", a Hopf point at " + level(problem, to.orbit()) : "")));
        }
        return Homoclinic.reached(solver, from, to);
    }

    /** As at the energy of dissociation: period and size go on growing, and the integral has all but stopped. */
    private static boolean escapes(Frontier.Origin origin, Orbit from, Orbit to) {
        double growth = to.period() / from.period() - 1;
        return growth > 0
                && to.period() > 10 * origin.period()
                && to.state().norm() / from.state().norm() - 1 > 0.01 * growth
                && Math.abs(to.jacobi() - from.jacobi()) < SETTLED * growth * Math.abs(to.jacobi() - origin.jacobi());
    }

    /**
     * An end at an equilibrium.
     *
     * @param detail gives the text from its name, or else from its coordinates, to four digits of the orbit's size
     */
    static Ending at(
            Problem problem, Member member, State equilibrium, Ending.Reason reason, UnaryOperator<String> detail) {
        State units = problem.metric(member.station()).state();
        int decimals = (int) Math.max(4, Math.ceil(3 - FastMath.log10(units.maxNorm())));
        return Equilibria.of(problem.modelAt(member.point())).entrySet().stream()
                .filter(point -> point.getValue().minus(equilibrium).over(units).maxNorm() < 100 * POINT)
                .map(Map.Entry::getKey)
                .findFirst()
                .map(name -> Ending.about(reason, name, detail.apply(name)))
                .orElseGet(() -> Ending.of(
                        reason,
                        detail.apply(Arrays.stream(equilibrium.toArray())
                                .mapToObj(value -> rounded(value, decimals))
                                .collect(Collectors.joining(", ", "at ", "")))));
    }

    /** The Jacobi constant of an orbit, or the parameter that is varied, with its name. */
    static String level(Problem problem, Orbit orbit) {
        Vary vary = problem.vary();
        if (vary == null) {
            double scale = Math.min(1, problem.base().scale());
            return "jacobi " + rounded(orbit.jacobi(), 6 - (int) (2 * FastMath.log10(scale)));
        }
        double size = Math.max(
                Math.abs(orbit.parameter()), problem.metric(Point.of(orbit)).parameter() / 10);
        return vary.parameter() + " "
                + rounded(orbit.parameter(), (int) Math.max(0, 6 - Math.floor(FastMath.log10(size))));
    }

    /** With no sign on a zero. */
    private static String rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : "none";
    }

    /** The end of a family whose test functions say that it meets another. */
    static Ending joined(Solver solver, Orbit last) {
        return confirmed(solver, last)
                .orElse(Ending.of(
                        Ending.Reason.STALLED,
                        "it turns singular as if it met another family, but a correction finds none"));
    }

    private static Optional<Ending> confirmed(Solver solver, Orbit last) {
        return Junction.near(solver, last).map(junction -> {
            Orbit host = junction.host();
            boolean flattens = !host.closure().plane().equals(last.closure().plane());
            return Ending.joiningUnnamed(
                    String.format(
                            Locale.ROOT,
                            "a %sfamily%s at %s, period %.6f",
                            flattens ? "planar " : junction.times() == 1 ? "more symmetric " : "",
                            junction.times() == 1 ? "" : " run " + junction.times() + " times",
                            level(solver.problem(), last),
                            last.period() / junction.times()),
                    junction.times());
        });
    }

    /** No step succeeds. On the way to a cover that is to be expected: the corrector is singular there to a high order. */
    static Ending stalled(Solver solver, Member last, Setback cause) {
        Optional<Ending> joined = Optional.empty();
        try {
            joined = Covers.approaches(solver, last) ? confirmed(solver, last.orbit()) : joined;
        } catch (Setback e) {
            solver.workshop().countRejectedStep();
        }
        return joined.orElseGet(() -> Ending.of(
                Ending.Reason.STALLED,
                last.station().blur() > Station.BLURRED
                        ? "rounding hides it among its neighbours"
                        : cause.reason().explanation()));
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
        return origin.is(found.orbit()) ? Optional.of(found) : Optional.empty();
    }
}
