package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.EndTolerances;
import org.matrizant.continuation.internal.tolerance.EventTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Indicator;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;

/**
 * The special points (bifurcations, folds and other events) within one continuation step, in their order.
 *
 * @param joins whether the family ends on another within the step: at the last of them, or just beyond it
 */
public record Landmarks(List<Member> members, boolean joins) {
    public static final Landmarks NONE = new Landmarks(List.of(), false);

    /**
     * Looks between two neighbours.
     *
     * @param previous the station before them, when it is laid out in the same way
     * @throws Setback when they turn out to lie on different families
     */
    public static Landmarks between(Solver solver, @Nullable Station previous, Member from, Member to) {
        Locator whole = new Locator(solver, from, to);
        if (Math.min(from.station().extent(), to.station().extent()) < EventTolerances.LEAST_EXTENT) {
            return new Landmarks(SpecialPoints.within(solver, previous, whole), false);
        }
        // A family that flattens onto a planar one ends on that orbit, however many times it is run there.
        boolean tips = changesSign(Indicator.CROSSING, from, to) && changesSign(Indicator.FOLD, from, to);
        boolean flattens = tips
                && solver.model().symmetry().mirrors().stream().anyMatch(mirror -> flattens(solver, mirror, from, to));
        Optional<Probes.Probe<Member>> cover =
                mayJoin(from, to) && !flattens ? Covers.approach(solver, whole.probes()) : Optional.empty();
        if (cover.isPresent()) {
            Member near = cover.get().point();
            return cover.get().place() == 0 ? new Landmarks(List.of(), true) : upTo(solver, previous, from, near, near);
        }
        if (!flattens && isBlurredTip(from, to)) {
            return new Landmarks(List.of(), true);
        }
        if (tips) {
            // A fold at a branch point is the tip of a pitchfork: beyond it lie only the images of these orbits.
            Locator.Zero tip =
                    whole.locate(SpecialPoints.reading(Indicator.CROSSING).value());
            if (changesSign(Indicator.FOLD, tip.before(), tip.after())
                    || (!isClear(Indicator.FOLD, tip.before()) && !isClear(Indicator.FOLD, tip.after()))) {
                boolean holds = isBranchPoint(solver, tip.member().orbit());
                return upTo(
                        solver,
                        previous,
                        from,
                        tip.before(),
                        tip.member().as(holds ? Kind.BRANCH : Kind.UNLOCATED, null));
            }
        }
        return new Landmarks(SpecialPoints.within(solver, previous, whole), false);
    }

    /** The zeros of the test functions alone, with no look at the multipliers or at other families. Not part of the library. */
    public static Landmarks zeros(Solver solver, @Nullable Station previous, Member from, Member to) {
        return new Landmarks(SpecialPoints.zeros(solver, previous, new Locator(solver, from, to)), false);
    }

    /** The folds, branch points and Hopf points between two equilibria. Not part of the library. */
    public static Landmarks ofEquilibria(Solver solver, @Nullable Station previous, Member from, Member to) {
        return new Landmarks(SteadyPoints.within(solver, previous, new Locator(solver, from, to)), false);
    }

    /** Whether an orbit's multipliers are what a zero of this test function says. Not part of the library. */
    public static boolean confirms(Indicator indicator, Orbit orbit) {
        return BifurcationCondition.of(indicator, orbit.closure()).holds(orbit);
    }

    /**
     * What is known of a step in which nothing can be located: whether it has passed the tip of a pitchfork, and else
     * whether it hides a bifurcation, for which its last orbit then stands.
     */
    public static Landmarks unseen(Member from, Member to) {
        if (!to.orbit().isSteady()
                && changesSign(Indicator.CROSSING, from, to)
                && changesSign(Indicator.FOLD, from, to)) {
            return new Landmarks(List.of(), true);
        }
        boolean hides = SpecialPoints.changesStability(from, to)
                || IntStream.range(0, from.station().readings().dimension())
                        .anyMatch(i -> i != Indicator.EXTREME_PERIOD && changesSign(i, from, to));
        return hides ? new Landmarks(List.of(to.as(Kind.UNLOCATED, null)), false) : NONE;
    }

    /** Whether an orbit meets the condition of one. With the period held, that says nothing of the multipliers. */
    public static boolean isBranchPoint(Solver solver, Orbit orbit) {
        return solver.problem().hold() == Vary.Hold.PERIOD
                || BifurcationCondition.of(Kind.BRANCH).holds(orbit);
    }

    /** A branch point at which the family is level, where rounding hides on which side of the fold each orbit lies. */
    private static boolean isBlurredTip(Member from, Member to) {
        // An asymmetric family would slip onto the symmetric one there, with no change of sign, so it ends just before.
        boolean nears = from.station().closure() instanceof Closure.Cyclic
                && from.station().blur() <= Station.BLURRED;
        return (nears || changesSign(Indicator.CROSSING, from, to))
                && Stream.of(from.station(), to.station())
                        .anyMatch(station -> station.blur() > Station.BLURRED
                                && Math.abs(station.readings().get(Indicator.FOLD))
                                        < EventTolerances.LEVEL_SLOPE
                                                * station.noise().get(Indicator.FOLD));
    }

    private static boolean flattens(Solver solver, Reflection mirror, Member from, Member to) {
        State units = solver.problem().metric(from.station()).state();
        State before = mirror.flippedPart(from.point().state()).over(units);
        State after = mirror.flippedPart(to.point().state()).over(units);
        return before.dot(after) < -EndTolerances.REVERSAL_COSINE * before.norm() * after.norm();
    }

    private static Landmarks upTo(Solver solver, @Nullable Station previous, Member from, Member near, Member last) {
        List<Member> members = new ArrayList<>(
                near.equals(from)
                        ? List.of()
                        : SpecialPoints.within(solver, previous, new Locator(solver, from, near)));
        return new Landmarks(members, true).endingWith(last);
    }

    /** With an orbit after the others, unless it is the last of them already. */
    public Landmarks endingWith(Member last) {
        if (members.isEmpty()) {
            return new Landmarks(List.of(last), joins);
        }
        return members.get(members.size() - 1).station().equals(last.station())
                ? this
                : new Landmarks(Stream.concat(members.stream(), Stream.of(last)).toList(), joins);
    }

    /** A family can meet another only where a multiplier is 1. */
    private static boolean mayJoin(Member from, Member to) {
        Stability a = from.orbit().stability();
        Stability b = to.orbit().stability();
        return changesSign(Indicator.FOLD, from, to)
                || changesSign(Indicator.CROSSING, from, to)
                || (from.station().closure() instanceof Closure.Cyclic
                        && ((a.first() - 2) * (b.first() - 2) < -EventTolerances.INDEX_CROSSING
                                || (a.second() - 2) * (b.second() - 2) < -EventTolerances.INDEX_CROSSING));
    }

    private static boolean changesSign(int i, Member a, Member b) {
        return SpecialPoints.reading(i).changesSign(a, b);
    }

    private static boolean isClear(int i, Member member) {
        return SpecialPoints.reading(i).isClear(member);
    }
}
