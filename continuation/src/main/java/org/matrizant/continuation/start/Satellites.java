package org.matrizant.continuation.start;

import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.internal.tolerance.StepTolerances;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The families that circle the secondary. In Hill's problem the prograde ones are Hénon's g and g′, which cross. For
 * μ > 0 the crossing breaks into two curves: the small circles run on into the western orbits, and the large orbits of g
 * turn at a fold into the eastern ones.
 */
final class Satellites {
    /** The period of the orbit of g that is carried over: about twice that at which g meets g′, well clear of the break. */
    private static final double LARGE_PERIOD = 2.6;

    /**
     * About 1.53, above the least period (1.34 for Earth-Moon) and well below where the way inwards starts. An extreme
     * of the period among the larger orbits is not the one looked for.
     */
    private static final double SHORT_PERIOD = LARGE_PERIOD / 1.7;

    private Satellites() {}

    static Recipe circle(boolean retrograde) {
        return new Recipe(
                "a small " + (retrograde ? "retrograde" : "prograde") + " circle about the secondary",
                false,
                Ending.of(Ending.Reason.LIMIT, "a circle of " + StartTolerances.SATELLITE_RADIUS + " Hill radii"),
                solver -> small(solver, retrograde));
    }

    private static Seed small(Solver solver, boolean retrograde) {
        int body = solver.model().bodies().size() - 1;
        Body secondary = solver.model().bodies().get(body);
        if (secondary.mass() <= 0) {
            throw StartException.absent("the secondary does not attract");
        }
        return CircleStart.ofRadius(
                        solver.model(), body, StartTolerances.SATELLITE_RADIUS * secondary.hillRadius(), retrograde)
                .seed(solver);
    }

    static Recipe outer(boolean distant) {
        return new Recipe(
                "Hill's family g, carried to the mass ratio, "
                        + (distant ? "outwards from its fold" : "beyond its fold"),
                false,
                Ending.joining(distant ? "lpo-east" : "dpo", 1),
                solver -> {
                    Member fold = Scout.along(solver, Satellites::inwards)
                            .filter(member -> member.orbit().kind() == Kind.FOLD || isShortest(member))
                            .findFirst()
                            .orElseThrow(() -> StartException.absent("the large prograde orbits have no fold"));
                    Point direction = fold.tangent().times(distant ? -1 : 1);
                    return new Seed(
                            solver.correct(fold.station()
                                    .neighbour(
                                            fold.point().plus(StartTolerances.SATELLITE_FIRST_STEP, direction),
                                            direction)),
                            StartTolerances.SATELLITE_FIRST_STEP,
                            fold.orbit());
                });
    }

    /** The period has its least value just before the fold, and JPL's catalog parts the two families there. */
    private static boolean isShortest(Member member) {
        return member.orbit().period() < SHORT_PERIOD
                && Math.abs(member.tangent().period()) < StartTolerances.STATIONARY_PERIOD;
    }

    /** A large prograde orbit, facing the smaller ones. */
    private static Seed inwards(Solver solver) {
        Solver hill = Scout.in(solver, new SystemDefinition.Hill(true).model());
        Orbit g = Scout.along(hill, each -> small(each, false))
                .map(Member::orbit)
                .filter(orbit -> orbit.period() > LARGE_PERIOD)
                .findFirst()
                .orElseThrow();
        if (solver.model().bodies().get(1).mass() <= 0) {
            throw StartException.absent("the secondary does not attract");
        }
        Member large = Homotopy.inMassRatio(
                        solver,
                        Math.min(StartTolerances.HILL_MASS_RATIO, solver.model().parameter("mu")),
                        model -> scaled(model, g),
                        Vary.Hold.PERIOD)
                .orElseThrow(() -> StartException.absent("Hill's family g does not continue as far as this system"));
        return new Seed(large.tangent().period() > 0 ? large.reversed() : large, StepTolerances.FIRST, null);
    }

    /** Hill's unit of length is the cube root of the secondary's mass. */
    private static GuessStart scaled(Model model, Orbit orbit) {
        Body secondary = model.bodies().get(1);
        State own = orbit.state().times(StrictMath.cbrt(secondary.mass()));
        int half = model.dimension() / 2;
        State state = State.of(2 * half, i -> i % half < 2 ? own.get(i / half * 2 + i % half) : 0);
        return new GuessStart(state.with(0, state.get(0) + secondary.position().get(0)), orbit.period());
    }
}
