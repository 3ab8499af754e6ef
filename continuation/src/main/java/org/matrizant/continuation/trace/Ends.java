package org.matrizant.continuation.trace;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.matrizant.continuation.event.Locator;
import org.matrizant.continuation.event.TestFunction;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/** The natural ends of a family. */
final class Ends {
    /** An orbit that passes a body within this fraction of its Hill radius counts as a collision. */
    private static final double COLLISION = 1e-4;

    /** An orbit that shrinks below this size, in local units, has reached its equilibrium. */
    private static final double POINT = 1e-5;

    private Ends() {}

    static double amplitude(Model model, Member member) {
        return Metric.at(model, member.point())
                .amplitude(model.flow(member.point().state()));
    }

    /** The end that the step from {@code from} has reached at {@code to}. */
    static Optional<Ending> reached(Model model, Member from, Member to) {
        for (int i = 0; i < model.bodies().size(); i++) {
            Body body = model.bodies().get(i);
            double distance = to.orbit().leastDistances().get(i);
            if (distance < COLLISION * body.hillRadius()
                    && distance < from.orbit().leastDistances().get(i)) {
                return Optional.of(new Ending(
                        Ending.Reason.COLLISION,
                        String.format(Locale.ROOT, "%.1e from the %s", distance, body.name())));
            }
        }
        if (amplitude(model, to) < Math.min(POINT, amplitude(model, from))) {
            return Optional.of(new Ending(
                    Ending.Reason.EQUILIBRIUM, "at " + rounded(to.point().state())));
        }
        return Optional.empty();
    }

    private static String rounded(State state) {
        return Arrays.stream(state.toArray())
                .mapToObj(value -> String.format(Locale.ROOT, "%.4f", Math.abs(value) < 5e-5 ? 0 : value))
                .collect(Collectors.joining(", "));
    }

    static Ending joined(Model model, Orbit tip) {
        boolean flattens = !Closure.of(model, tip.state(), 1e-6)
                .plane()
                .equals(tip.closure().plane());
        return new Ending(
                Ending.Reason.JOINED,
                String.format(
                        Locale.ROOT,
                        "a %s family at jacobi %.6f, period %.6f",
                        flattens ? "planar" : "more symmetric",
                        tip.jacobi(),
                        tip.period()));
    }

    /** Where within the step the family comes back to its first orbit, if it does. */
    static Optional<Member> returns(Solver solver, Frontier.Origin origin, Member from, Member to) {
        TestFunction level =
                new TestFunction(Kind.REGULAR, 0, member -> member.orbit().jacobi() - origin.jacobi());
        double a = from.orbit().period();
        double b = to.orbit().period();
        boolean near = Math.abs(origin.period() - a) <= 2 * Math.abs(b - a) + 1e-4 * a;
        if (!near || !level.changesSign(from, to) || level.at(to) > 0 != origin.rising()) {
            return Optional.empty();
        }
        Member found = new Locator(solver, from, to).locate(level).member();
        return Math.abs(found.orbit().period() / origin.period() - 1) < 1e-8 ? Optional.of(found) : Optional.empty();
    }
}
