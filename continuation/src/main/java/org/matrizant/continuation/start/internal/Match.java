package org.matrizant.continuation.start.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * An exact orbit, held against the estimate from which it was found.
 *
 * @param nearest the orbit's point that stands for the estimate's state
 * @param size for each component, a change that is as large as the orbit itself
 * @param loops how many times it goes round in a period
 * @param leastStrain the {@link #strain()} of a neighbour in its family that the digits cannot tell from it, or infinity
 */
public record Match(
        Model model, Estimate estimate, Member member, State nearest, State size, int loops, double leastStrain) {
    /** Beyond this density, orbits of that length and instability pass near any state. */
    private static final double DENSE = 10;

    /** About the most orbits of one loop that pass through one point. */
    private static final double SIMPLE = 4;

    public Orbit orbit() {
        return member.orbit();
    }

    private State moved() {
        return nearest.minus(estimate.state());
    }

    /** How far the state has moved, against the orbit's size. */
    public double move() {
        return moved().over(size).maxNorm();
    }

    /** How many times the estimate's period runs round the orbit. */
    public int turns() {
        return estimate.hasPeriod() ? (int) Math.max(1, Math.rint(estimate.period() / orbit().period())) : 1;
    }

    private double periodMiss() {
        return estimate.hasPeriod() ? Math.abs(estimate.period() - turns() * orbit().period()) : 0;
    }

    private double jacobiMiss() {
        return estimate.hasJacobi() ? Math.abs(estimate.jacobi() - orbit().jacobi()) : 0;
    }

    /** The most that changes of these sizes do to the Jacobi constant. */
    private double jacobiChange(State changes) {
        return DoubleStream.of(model.jacobiGradient(nearest).each(changes).toArray())
                .map(Math::abs)
                .sum();
    }

    /** The largest relative difference from the estimate. */
    public double misfit() {
        double misfit = Math.max(move(), periodMiss() / (turns() * orbit().period()));
        return estimate.hasJacobi() ? Math.max(misfit, jacobiMiss() / jacobiChange(size)) : misfit;
    }

    /** Whether the estimate is this orbit, rounded. */
    public boolean isWithinDigits() {
        return strain() <= MatchTolerances.CUT_DIGITS;
    }

    /** The largest difference from the estimate, in units of its error: at most 1 for numbers that were rounded. */
    double strain() {
        double state = moved().over(
                        estimate.stateError().plus(MatchTolerances.INEXACT / MatchTolerances.CUT_DIGITS, size))
                .maxNorm();
        return Math.min(leastStrain, Math.max(state, strainOfPeriodAndJacobi()));
    }

    private double strainOfPeriodAndJacobi() {
        return Math.max(
                estimate.hasPeriod()
                        ? periodMiss()
                                / (estimate.periodError()
                                        + MatchTolerances.INEXACT / MatchTolerances.CUT_DIGITS * estimate.period())
                        : 0,
                estimate.hasJacobi()
                        ? jacobiMiss()
                                / (estimate.jacobiError()
                                        + MatchTolerances.INEXACT / MatchTolerances.CUT_DIGITS * jacobiChange(size))
                        : 0);
    }

    /** The best fit; or this orbit in its place, if it is no further from the estimate than rounding, and that is slight. */
    Match orBetter(Match fit) {
        return strainOfPeriodAndJacobi() <= MatchTolerances.CUT_DIGITS
                        && move() <= MatchTolerances.CUT_DIGITS * rounding()
                        && adjoins(fit)
                ? new Match(model, estimate, member, nearest, size, loops, Math.min(strain(), fit.strain()))
                : fit;
    }

    /** The largest error of the state, against the orbit's size. */
    private double rounding() {
        return estimate.stateError().over(size).maxNorm();
    }

    /** Whether the digits fix the trajectory as far as half a period. Beyond that, some orbit fits any of them. */
    public boolean isDetermined() {
        return (growth() - 1) * rounding() < MatchTolerances.MOST_MOVE;
    }

    /** Whether no other orbit, and no other reading of the row, need be looked for. */
    public boolean isUnmistakable() {
        return estimate.hasPeriod()
                ? strain() <= MatchTolerances.ROUNDED_DIGITS || misfit() < 10 * MatchTolerances.INEXACT
                : isWithinDigits() && chance() < MatchTolerances.RARE && density() < DENSE;
    }

    /** Whether this has the row's digits, as hardly any orbit does by chance, and another orbit has them less. */
    public boolean castsDoubtOn(Match other) {
        return isBetterThan(other)
                || (isWithinDigits()
                        && !other.isWithinDigits()
                        && chance() < Math.min(MatchTolerances.LIKELY / 10, other.chance()))
                || (estimate.hasPeriod()
                        && isWithinDigits()
                        && chance() < MatchTolerances.RARE / 10
                        && other.strain()
                                > Math.max(
                                        MatchTolerances.ROUNDED_DIGITS, Math.min(MatchTolerances.CUT_DIGITS, strain()))
                        && !adjoins(other));
    }

    /** Whether this fits far better than another. */
    public boolean isBetterThan(Match other) {
        if (estimate.hasPeriod()) {
            return (isWithinDigits() || 10 * misfit() < other.misfit()) && 100 * chance() < other.chance();
        }
        return (isWithinDigits() || misfit() < 10 * MatchTolerances.INEXACT)
                && chance() < MatchTolerances.LIKELY
                && (3 * chance() < other.chance() || (3 * volume() < other.volume() && !other.isWithinDigits()));
    }

    /**
     * About how likely it is that arbitrary numbers fit some orbit this well. With no period any orbit will do, and they
     * lie the denser the longer and the more unstable they may be.
     */
    public double chance() {
        return volume() * (estimate.hasPeriod() ? 1 : density());
    }

    private double density() {
        double laps = model.bodies().isEmpty() ? 1 : Math.max(1, orbit().period() / (2 * Math.PI));
        return growth() * laps * Math.max(laps, loops);
    }

    /** About the factor by which an error grows in half a period. But orbits of one loop are few, however unstable. */
    private double growth() {
        return Math.min(Math.sqrt(orbit().stability().index()), loops == 1 ? SIMPLE : Double.POSITIVE_INFINITY);
    }

    /** Of the box about the estimate that holds the orbit, without the sides along which an orbit is free to slide. */
    private double volume() {
        List<Double> sides = new ArrayList<>();
        for (int i : orbit().closure().pinned().kept(size.dimension())) {
            sides.add(Math.max(Math.abs(moved().get(i)), estimate.stateError().get(i)) / size.get(i));
        }
        if (estimate.hasPeriod()) {
            sides.add(Math.max(periodMiss(), estimate.periodError()) / estimate.period());
        }
        if (estimate.hasJacobi() && !estimate.speedFromJacobi()) {
            sides.add(Math.max(jacobiMiss(), estimate.jacobiError()) / jacobiChange(size));
        }
        Collections.sort(sides);
        boolean phaseIsFree =
                orbit().closure().pinned().equals(orbit().closure().plane());
        return sides.stream()
                .skip((model.hasIntegral() ? 1L : 0L) + (phaseIsFree ? 1L : 0L))
                .reduce(1.0, (product, side) -> product * Math.min(1, side));
    }

    /** Whether, with no period given, this has the digits too and closes far sooner. */
    public boolean precedes(Match other) {
        return !estimate.hasPeriod()
                && estimate.equals(other.estimate)
                && isWithinDigits()
                && chance() < MatchTolerances.LIKELY
                && orbit().period()
                        < StartTolerances.SHORTER_PERIOD * other.orbit().period();
    }

    /** Whether this lies in a plane next to where a family leaves that plane, so that a small height changes no other digit. */
    public boolean mayLeaveItsPlane() {
        return !orbit().closure().plane().equals(Reflection.IDENTITY)
                && Math.abs(orbit().stability().second() - 2) < MatchTolerances.VERTICAL_BRANCH;
    }

    /** Whether the two are the same orbit, or next to each other in one family. */
    public boolean adjoins(Match other) {
        return adjoins(other, MatchTolerances.NEIGHBOURS);
    }

    private boolean adjoins(Match other, double reach) {
        Metric metric = new Metric(size, orbit().period(), 1);
        boolean comparable = nearest.equals(orbit().state())
                && other.nearest.equals(other.orbit().state())
                && !member.station().isIsolated();
        // Two families come this near only where they cross, and there their tangents differ.
        return nearest.minus(other.nearest).over(size).maxNorm() < reach
                && Math.abs(other.orbit().period() / orbit().period() - 1) < reach
                && !(comparable
                        && Math.abs(metric.dot(metric.unit(member.tangent()), metric.unit(other.member.tangent())))
                                < MatchTolerances.NEIGHBOURS_COSINE);
    }

    /** What the orbit has that the estimate rules out, however rough it is, each as a clause. */
    public List<String> contradictions() {
        List<String> found = new ArrayList<>();
        State slack = State.of(
                size.dimension(),
                i -> estimate.stateError().get(i)
                        + Math.min(Math.abs(moved().get(i)), MatchTolerances.SLIGHT * size.get(i))
                        + MatchTolerances.INEXACT * size.get(i));
        if (jacobiMiss() > MatchTolerances.CUT_DIGITS * (estimate.jacobiError() + jacobiChange(slack))) {
            found.add(differs("Jacobi constant", orbit().jacobi(), estimate.jacobi()));
        }
        if (turns() > 1 ? !isWithinDigits() || mayBeItsBranch() : periodMiss() > mostPeriodMiss()) {
            found.add(differs("period", orbit().period(), estimate.period()));
        }
        if (move() > MatchTolerances.MOST_MOVE) {
            found.add(String.format(Locale.ROOT, "it is %.2g of its own size away", move()));
        } else if (model.symmetry().mirrors().stream().anyMatch(this::losesItsSide)) {
            found.add("it lies in or beyond a plane of symmetry that the row is off");
        }
        if (!estimate.hasPeriod() && (!isDetermined() || (density() > DENSE && chance() > MatchTolerances.LIKELY))) {
            found.add(String.format(
                    Locale.ROOT,
                    "it is so long (%.4g) or so unstable that it may fit by chance, and the row gives no period",
                    orbit().period()));
        }
        if (found.isEmpty() && estimate.speedFromJacobi() && !estimate.hasPeriod() && !isWithinDigits()) {
            found.add("it lacks the row's digits, and the row gives neither a velocity nor a period");
        }
        if (found.isEmpty() && !hasTheStability()) {
            found.add(differs("stability index", orbit().stability().index(), estimate.stability()));
        }
        return found;
    }

    /** Among bodies long orbits lie a turn of the frame apart, so there a tenth is too much. */
    private double mostPeriodMiss() {
        double tenth = MatchTolerances.MOST_PERIOD_MISS * Math.min(estimate.period(), orbit().period());
        return model.bodies().isEmpty()
                ? tenth
                : Math.min(tenth, Math.PI + MatchTolerances.CUT_DIGITS * estimate.periodError());
    }

    private static String differs(String what, double found, double given) {
        return String.format(Locale.ROOT, "its %s is %.7g, not %.7g", what, found, given);
    }

    /** As when a halo falls onto a planar orbit, or from north to south. */
    private boolean losesItsSide(Reflection mirror) {
        State given = mirror.flippedPart(estimate.state()).over(size);
        return given.maxNorm() > MatchTolerances.SLIGHT
                && given.dot(nearest.over(size)) < MatchTolerances.SLIGHT * given.dot(given);
    }

    /** Where an index is 2 cos(2πp/q), a family of q times the period leaves, which few digits cannot tell from this. */
    private boolean mayBeItsBranch() {
        Stability own = orbit().stability();
        double blur = Math.sqrt(rounding()) * Math.max(1, own.index());
        return IntStream.rangeClosed(1, Math.min(turns(), 100) / 2)
                .mapToDouble(p -> 2 * StrictMath.cos(2 * Math.PI * p / turns()))
                .anyMatch(k -> Math.abs(own.first() - k) < Math.min(blur, 0.1)
                        || Math.abs(own.second() - k) < Math.min(blur, 0.1));
    }

    /**
     * Authors give (|λ| + 1/|λ|)/2, or twice that, or |λ|: of the largest multiplier, of the largest in the plane, or for
     * a stable orbit of either pair. An index changes fast along a family, so a rough state excuses much.
     */
    private boolean hasTheStability() {
        Stability own = orbit().stability();
        double given = Math.abs(estimate.stability());
        double rough = Math.max(move(), rounding());
        double factor = 1.1 + 100 * rough;
        return Double.isNaN(given)
                || DoubleStream.of(
                                own.index(),
                                Math.abs(own.first()) / 2,
                                own.index() == 1 ? Math.abs(own.second()) / 2 : Double.NaN)
                        .flatMap(half -> DoubleStream.of(half, 2 * half, half + Math.sqrt(half * half - 1)))
                        .anyMatch(index -> (1 + index) < factor * (1 + given) && (1 + given) < factor * (1 + index));
    }
}
