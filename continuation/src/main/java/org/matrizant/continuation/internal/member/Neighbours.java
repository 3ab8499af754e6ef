package org.matrizant.continuation.internal.member;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.tolerance.MemberTolerances;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.propagation.PropagationException;

/**
 * The piece of a family between two orbits that follow each other. It is a graph over the tangent at one of them, so the
 * two need not start at the same point, or have the same mesh. For one thread.
 */
public final class Neighbours {
    private static final int MOST_HALVINGS = 6;
    private static final int POINTS = 400;

    private final Solver solver;
    private final Metric metric;
    private final Point direction;

    /** Whether the tangent is the second orbit's. */
    private final boolean backwards;

    private final boolean alike;

    /** The distance along the direction to the other orbit. */
    private final double length;

    /** By their distance along the direction. */
    private final TreeMap<Double, Member> known = new TreeMap<>();

    private Neighbours(Solver solver, Orbit own, Orbit other, boolean backwards) {
        this.solver = solver;
        this.backwards = backwards;
        Member start = solver.revive(own);
        metric = solver.problem().metric(start.station());
        Point tangent = metric.unit(start.tangent());
        // The other orbit has no nodes to compare.
        Metric plain = new Metric(metric.state(), metric.period(), metric.parameter());
        Point here = new Point(
                start.point().state(), start.point().period(), start.point().parameter(), List.of());
        Point chord = Point.of(other).minus(here);
        alike = other.closure().equals(start.orbit().closure())
                && plain.scaled(own.state().minus(here.state())).norm() < MemberTolerances.UNMOVED_START
                && plain.scaled(chord.state()).norm() < MemberTolerances.SAME_START
                && (metric.nodeWeight() == 0 || tangent.nodes().isEmpty());
        double along = alike ? plain.dot(chord, tangent) : estimate(plain, here, tangent, other);
        if (!(Math.abs(along) > 0)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        direction = along < 0 ? tangent.times(-1) : tangent;
        length = Math.abs(along);
        known.put(0.0, start);
    }

    /** The piece, as seen from each of its ends that can be corrected again, the better one first. */
    public static Stream<Neighbours> between(Family family, Orbit first, Orbit second) {
        // At a special orbit the tangent may be another family's.
        boolean fromSecond = rank(second) < rank(first);
        return Stream.of(fromSecond, !fromSecond).flatMap(backwards -> {
            Orbit own = backwards ? second : first;
            try {
                return Stream.of(new Neighbours(family.solverAt(own), own, backwards ? first : second, backwards));
            } catch (Setback | PropagationException e) {
                return Stream.empty();
            }
        });
    }

    private static int rank(Orbit orbit) {
        return switch (orbit.kind()) {
            case BRANCH, UNLOCATED -> 2;
            case COLLISION -> 1;
            default -> 0;
        };
    }

    /** From the other orbit's nearest point, by least squares for s and τ in chord = s·tangent + τ·flow. */
    private double estimate(Metric plain, Point here, Point tangent, Orbit other) {
        Point there = Point.of(other);
        State nearest = Track.toDraw(solver.problem().modelAt(there), other, POINTS).stream()
                .map(Track.Sample::state)
                .min(Comparator.comparingDouble(
                        state -> plain.scaled(state.minus(here.state())).norm()))
                .orElseThrow();
        Point chord = there.withState(nearest).minus(here);
        Point flow = plain.unit(new Point(solver.problem().modelAt(here).flow(here.state()), 0));
        double shared = plain.dot(tangent, flow);
        return (plain.dot(chord, tangent) - shared * plain.dot(chord, flow))
                / (plain.dot(tangent, tangent) - shared * shared);
    }

    /** Whether both orbits start at the same point, so that the second lies at exactly 1 and not only near it. */
    boolean areAlike() {
        return alike;
    }

    /** The end, 0 or 1, whose place is exact in any case. */
    double anchor() {
        return backwards ? 1 : 0;
    }

    /**
     * The orbit at a fraction of the way from the first to the second.
     *
     * @throws Setback when it cannot be corrected
     */
    public Orbit at(double fraction) {
        return member(length * (backwards ? 1 - fraction : fraction), MOST_HALVINGS)
                .orbit();
    }

    private Member member(double place, int halvings) {
        double from = Collections.min(known.keySet(), Comparator.comparingDouble(each -> Math.abs(each - place)));
        Member near = requireNonNull(known.get(from));
        if (from == place) {
            return near;
        }
        Point step = near.tangent().times((place - from) / metric.dot(near.tangent(), direction));
        Guess guess = near.station().neighbour(near.point().plus(1, step), direction);
        try {
            Member found = solver.correct(guess);
            // A correction as long as the step has led onto another family.
            if (metric.norm(found.point().minus(guess.point()))
                    > metric.norm(step)
                            + MemberTolerances.UNMOVED_START
                            + found.station().blur()) {
                throw new Setback(Correction.Cause.JUMP);
            }
            known.put(place, found);
            return found;
        } catch (Setback e) {
            if (halvings == 0) {
                throw e;
            }
            member((from + place) / 2, halvings - 1);
            return member(place, halvings - 1);
        }
    }
}
