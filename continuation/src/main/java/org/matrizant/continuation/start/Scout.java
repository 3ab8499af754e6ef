package org.matrizant.continuation.start;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Side;
import org.matrizant.continuation.trace.Stepper;
import org.matrizant.dynamics.model.Model;

/**
 * An auxiliary continuation: follows a family only to find where another begins. What it finds depends on none of the
 * user's settings.
 */
final class Scout {
    private static final int MOST_STEPS = 3000;

    private Scout() {}

    /** A solver with the standard settings, whose work counts as that of {@code solver}. */
    static Solver in(Solver solver, Model model) {
        return solver.of(new Problem(model, Coordinates.AUTO, 2, null, 0));
    }

    /** A family's members, computed as they are asked for, up to its first collision. */
    static Stream<Member> along(Solver solver, Function<Solver, Seed> start) {
        Solver standard = in(solver, solver.model());
        return along(new Stepper(standard, StartTolerances.SCOUTING_STEP), start.apply(standard), MOST_STEPS)
                .takeWhile(member -> member.orbit().kind() != Kind.COLLISION);
    }

    static Stream<Member> along(Stepper stepper, Seed seed, int steps) {
        Stepper.Stride first = stepper.step(Frontier.at(Side.FORWARD, seed.member(), seed.step(), 0, false));
        return Stream.iterate(
                        Optional.of(first),
                        Optional::isPresent,
                        last -> last.filter(stride -> stride.ending() == null)
                                .map(stride -> stepper.step(stride.next())))
                .limit(steps)
                .flatMap(stride -> stride.orElseThrow().members().stream())
                .takeWhile(member ->
                        Limits.STABILITY.contains(member.orbit().stability().index()));
    }
}
