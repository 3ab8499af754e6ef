package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Bifurcation;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Indicator;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;

/**
 * The special orbits within one step, in their order.
 *
 * @param joins whether the family ends on another within the step: at the last of them, or just beyond it
 */
public record Landmarks(List<Member> members, boolean joins) {
    public static final Landmarks NONE = new Landmarks(List.of(), false);

    /** Below this size, in local units, the slopes of a family are lost in rounding. */
    private static final double LEAST_EXTENT = 1e-3;

    /** Zeros closer than this fraction of a step are one orbit. */
    private static final double SAME = 1e-6;

    /**
     * A collision with a body off the origin is marked by the orbit that misses its centre by this much. Through a
     * nearer pass no Cartesian integrator keeps the Jacobi constant, so no other program could use the orbit.
     */
    private static final double MISS = 2e-9;

    /** In units of its noise, which is 1e-6 on a blurred orbit: a slope of the Jacobi constant that counts as none. */
    private static final double LEVEL = 1e4;

    private record Found(double place, Member member) {}

    /**
     * Looks between two neighbours.
     *
     * @param previous the station before them, when it is laid out in the same way
     * @throws Setback when they turn out to lie on different families
     */
    public static Landmarks between(Solver solver, @Nullable Station previous, Member from, Member to) {
        if (Math.min(from.station().extent(), to.station().extent()) < LEAST_EXTENT) {
            return NONE;
        }
        Locator whole = new Locator(solver, from, to);
        // A family that flattens onto a planar one ends on that orbit, however many times it is run there.
        boolean flattens =
                solver.model().symmetry().mirrors().stream().anyMatch(mirror -> flattens(solver, mirror, from, to));
        Optional<Locator.Probe> cover =
                mayJoin(from, to) && !flattens ? Covers.approach(solver, whole) : Optional.empty();
        if (cover.isPresent()) {
            return cover.get().place() == 0
                    ? new Landmarks(List.of(), true)
                    : upTo(
                            solver,
                            previous,
                            from,
                            cover.get().member(),
                            cover.get().member());
        }
        if (!flattens && isBlurredTip(from, to)) {
            return new Landmarks(List.of(), true);
        }
        if (changesSign(Indicator.CROSSING, from, to) && changesSign(Indicator.FOLD, from, to)) {
            // A fold at a branch point is the tip of a pitchfork: beyond it lie only the images of these orbits.
            Locator.Zero tip = whole.locate(reading(Indicator.CROSSING));
            if (changesSign(Indicator.FOLD, tip.before(), tip.after())
                    || (!isClear(Indicator.FOLD, tip.before()) && !isClear(Indicator.FOLD, tip.after()))) {
                return upTo(solver, previous, from, tip.before(), tip.member().as(Kind.BRANCH, null));
            }
        }
        return new Landmarks(within(solver, previous, whole), false);
    }

    /** What is known of a step in which nothing can be located: only whether it has passed the tip of a pitchfork. */
    public static Landmarks unseen(Member from, Member to) {
        return new Landmarks(
                List.of(), changesSign(Indicator.CROSSING, from, to) && changesSign(Indicator.FOLD, from, to));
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
                                        < LEVEL * station.noise().get(Indicator.FOLD));
    }

    private static boolean flattens(Solver solver, Reflection mirror, Member from, Member to) {
        State units = solver.problem().metric(from.point()).state();
        State before = mirror.flippedPart(from.point().state()).over(units);
        State after = mirror.flippedPart(to.point().state()).over(units);
        return before.dot(after) < -0.8 * before.norm() * after.norm()
                && changesSign(Indicator.CROSSING, from, to)
                && changesSign(Indicator.FOLD, from, to);
    }

    private static Landmarks upTo(Solver solver, @Nullable Station previous, Member from, Member near, Member last) {
        List<Member> members = new ArrayList<>(
                near.equals(from) ? List.of() : within(solver, previous, new Locator(solver, from, near)));
        members.add(last);
        return new Landmarks(members, true);
    }

    /** A family can meet another only where a multiplier is 1. */
    private static boolean mayJoin(Member from, Member to) {
        Stability a = from.orbit().stability();
        Stability b = to.orbit().stability();
        return changesSign(Indicator.FOLD, from, to)
                || changesSign(Indicator.CROSSING, from, to)
                || (from.station().closure() instanceof Closure.Cyclic
                        && ((a.first() - 2) * (b.first() - 2) < -1e-16
                                || (a.second() - 2) * (b.second() - 2) < -1e-16));
    }

    private static ToDoubleFunction<Member> reading(int i) {
        return member -> member.station().readings().get(i);
    }

    private static boolean changesSign(int i, Member a, Member b) {
        return a.station().readings().get(i) * b.station().readings().get(i) < 0 && (isClear(i, a) || isClear(i, b));
    }

    private static boolean isClear(int i, Member member) {
        return Math.abs(member.station().readings().get(i))
                > member.station().noise().get(i);
    }

    private static List<Member> within(Solver solver, @Nullable Station previous, Locator locator) {
        List<Locator.Probe> probes = locator.probes();
        Member from = probes.get(0).member();
        Member to = probes.get(probes.size() - 1).member();
        if (Math.max(from.station().blur(), to.station().blur()) > Station.BLURRED) {
            return List.of();
        }
        if (previous == null && probes.size() == 2) {
            locator.probe(locator.length() / 2); // a dip needs three readings
        }
        List<Indicator> indicators = solver.indicators(from.station().closure());
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < indicators.size(); i++) {
            Indicator indicator = indicators.get(i);
            if (!isClear(i, from) && !isClear(i, to)) {
                continue;
            }
            boolean crosses = changesSign(i, from, to);
            OptionalDouble touch = crosses ? OptionalDouble.empty() : Dip.probe(locator, i, previous);
            if (touch.isPresent()
                    && i > Indicator.CROSSING
                    && indicator.kind(from.station().closure()) != Kind.REGULAR) {
                mark(solver, indicator, locator.at(touch.getAsDouble())).ifPresent(found::add);
            }
            List<Double> brackets = new ArrayList<>();
            for (int k = 1; k < probes.size(); k++) {
                double before = reading(i).applyAsDouble(probes.get(k - 1).member());
                if (crosses
                        ? before * reading(i).applyAsDouble(probes.get(k).member()) < 0
                        : changesSign(
                                i, probes.get(k - 1).member(), probes.get(k).member())) {
                    brackets.add(probes.get(k - 1).place());
                }
            }
            for (double bracket : brackets) {
                mark(solver, indicator, locator.locate(reading(i), bracket)).ifPresent(found::add);
            }
        }
        collisions(solver, locator, from, to, found);
        return merged(found, locator.length());
    }

    private static Optional<Found> mark(Solver solver, Indicator indicator, Locator.Zero zero) {
        Member member = zero.member();

        if (indicator.type() == Indicator.Type.TORUS
                && Spectrum.of(solver.problem().modelAt(member.point()), member.orbit()).multipliers().stream()
                        .noneMatch(multiplier ->
                                multiplier.getImaginary() != 0 && Math.abs(multiplier.norm() - 1) < 1e-6)) {
            return Optional.empty(); // two real multipliers have the product 1
        }
        // At a crossing the corrector cannot say which tangent is this family's.
        Point tangent = indicator.type() == Indicator.Type.CROSSING
                ? zero.before().tangent().plus(1, zero.after().tangent())
                : member.tangent();
        return Optional.of(new Found(
                zero.place(), member.as(indicator.kind(member.station().closure()), indicator.bifurcation(tangent))));
    }

    /** The angular momentum of the closest pass changes sign at a collision, but also when another pass becomes the closest. */
    private static void collisions(Solver solver, Locator locator, Member from, Member to, List<Found> found) {
        List<Body> bodies = solver.problem().modelAt(from.point()).bodies();
        for (int i = 0; i < bodies.size(); i++) {
            int body = i;
            State spin = from.station().spins().get(body);
            ToDoubleFunction<Member> distance =
                    member -> member.orbit().leastDistances().get(body);
            if (spin.dot(to.station().spins().get(body)) < 0
                    && distance.applyAsDouble(from) < 0.3 * bodies.get(body).hillRadius()) {
                Locator.Zero zero = locator.locate(
                        member -> spin.dot(member.station().spins().get(body)));
                if (distance.applyAsDouble(zero.member())
                        < Math.max(
                                1e-15,
                                1e-3
                                        * Math.max(
                                                distance.applyAsDouble(zero.before()),
                                                distance.applyAsDouble(zero.after())))) {
                    Locator.Zero marked =
                            bodies.get(body).position().maxNorm() == 0 ? zero : beside(locator, zero, distance);
                    found.add(new Found(marked.place(), marked.member().as(Kind.COLLISION, null)));
                }
            }
        }
    }

    /** The neighbour of a collision orbit that misses the centre by {@link #MISS}. The root of that is linear along a family. */
    private static Locator.Zero beside(Locator locator, Locator.Zero collision, ToDoubleFunction<Member> distance) {
        double side = collision.place() > locator.length() / 2 ? -1 : 1;
        Locator.Probe end = locator.probes().get(side < 0 ? 0 : locator.probes().size() - 1);
        double place = collision.place()
                + (end.place() - collision.place())
                        * Math.min(0.9, Math.sqrt(MISS / distance.applyAsDouble(end.member())));
        return locator.near(place);
    }

    /** Two factors that vanish together are one orbit, with both variations. */
    private static List<Member> merged(List<Found> found, double length) {
        found.sort(Comparator.comparingDouble(Found::place));
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Member member = found.get(i).member();
            Bifurcation own = member.orbit().bifurcation();
            Bifurcation last = i == 0 || found.get(i).place() - found.get(i - 1).place() > SAME * length
                    ? null
                    : members.get(members.size() - 1).orbit().bifurcation();
            if (own != null
                    && last != null
                    && own.q() == last.q()
                    && own.p() == last.p()
                    && own.transverse() == last.transverse()) {
                Bifurcation both = new Bifurcation(
                        own.p(), own.q(), own.transverse(), own.parities() | last.parities(), own.tangent());
                members.set(members.size() - 1, member.as(member.orbit().kind(), both));
            } else {
                members.add(member);
            }
        }
        return members;
    }
}
