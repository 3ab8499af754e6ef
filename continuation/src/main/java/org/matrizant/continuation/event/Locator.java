package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Hermite;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;

/**
 * Locates the zeros of functions within one step. The corrector is singular at a branch point, so the probes close in on
 * a zero from both sides without touching it, and the orbit itself is interpolated between the last two.
 */
public final class Locator {
    private static final int ROUNDS = 20;

    /** The last bracket, as a fraction of the step: a cubic across it is exact to rounding. */
    private static final double NARROW = 0.02;

    /** A probe that lands further from its guess than this fraction of the bracket is on another family. */
    private static final double STRAY = 0.05;

    /** A located orbit, its place along the step, and the probes on either side of it. */
    public record Zero(Member member, double place, Member before, Member after) {}

    /** An orbit within the step. */
    record Probe(double place, Member member) {}

    private final Solver solver;
    private final Metric metric;
    private final Point direction;
    private final Member from;
    private final double length;
    private final List<Probe> probes = new ArrayList<>();

    /** Both members are laid out in the same way. */
    public Locator(Solver solver, Member from, Member to) {
        this.solver = solver;
        this.from = from;
        metric = solver.problem().metric(from.point());
        Point chord = to.point().minus(from.point());
        length = metric.norm(chord);
        direction = chord.times(1 / length);
        Collections.addAll(probes, new Probe(0, from), new Probe(length, to));
    }

    double length() {
        return length;
    }

    double place(Point point) {
        return metric.dot(point.minus(from.point()), direction);
    }

    /** The orbits that are known so far, in their order. */
    List<Probe> probes() {
        return probes;
    }

    /**
     * The zero of a function that changes sign over the step.
     *
     * @throws Setback when the two members are not joined by a smooth family
     */
    public Zero locate(ToDoubleFunction<Member> function) {
        return locate(function, 0);
    }

    /** The first zero beyond a probe. */
    Zero locate(ToDoubleFunction<Member> function, double beyond) {
        for (int round = 0; round < ROUNDS; round++) {
            int i = interval(beyond);
            while (i + 2 < probes.size()
                    && function.applyAsDouble(probes.get(i).member())
                                    * function.applyAsDouble(probes.get(i + 1).member())
                            > 0) {
                i++;
            }
            Probe a = probes.get(i);
            Probe b = probes.get(i + 1);
            double width = b.place() - a.place();
            double estimate = estimate(i, function);
            if (width <= NARROW * length) {
                return at(estimate);
            }
            double offset = Math.max(width / 30, 0.35 * NARROW * length);
            for (double place : new double[] {estimate + offset, estimate - offset}) {
                if (place > a.place() + offset / 4 && place < b.place() - offset / 4) {
                    probe(place);
                }
            }
        }
        throw new Setback(Correction.Cause.JUMP);
    }

    /** The orbit at a place between two probes that are close together. */
    Zero at(double place) {
        int i = interval(place);
        Member before = probes.get(i).member();
        Member after = probes.get(i + 1).member();
        return new Zero(solver.correct(guess(i, place).as(Guess.Quality.EXACT)), place, before, after);
    }

    /** The same between any two. */
    Zero near(double place) {
        int i = interval(place);
        return new Zero(
                solver.correct(guess(i, place)),
                place,
                probes.get(i).member(),
                probes.get(i + 1).member());
    }

    private int interval(double place) {
        int i = 0;
        while (i + 2 < probes.size() && probes.get(i + 1).place() <= place) {
            i++;
        }
        return i;
    }

    /** The root, in interval i, of the polynomial through the four nearest probes. */
    private double estimate(int i, ToDoubleFunction<Member> function) {
        List<Probe> near = probes.subList(Math.max(0, i - 1), Math.min(probes.size(), i + 3));
        PolynomialFunctionLagrangeForm polynomial = new PolynomialFunctionLagrangeForm(
                near.stream().mapToDouble(Probe::place).toArray(),
                near.stream()
                        .mapToDouble(probe -> function.applyAsDouble(probe.member()))
                        .toArray());
        double a = probes.get(i).place();
        double b = probes.get(i + 1).place();
        if (!(polynomial.value(a) * polynomial.value(b) <= 0)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        return new BrentSolver(1e-15, 1e-18, 0).solve(500, polynomial, a, b);
    }

    private Guess guess(int i, double place) {
        Probe a = probes.get(i);
        return new Hermite(
                        List.of(a.member().station(), probes.get(i + 1).member().station()), metric, direction)
                .guessAt(place - a.place());
    }

    /** Corrects the orbit at a place within the step, and keeps it among the probes. */
    Probe probe(double place) {
        int i = interval(place);
        double width = probes.get(i + 1).place() - probes.get(i).place();
        Guess guess = guess(i, place);
        Member member = solver.correct(guess);
        Probe probe = new Probe(place(member.point()), member);
        boolean smooth = metric.norm(member.point().minus(guess.point()))
                        <= STRAY * Math.min(width, NARROW * length)
                                + 30
                                        * Math.min(
                                                member.station().blur(),
                                                30 * from.station().blur())
                && metric.dot(member.tangent(), direction) > 0.9 * metric.norm(member.tangent())
                && probe.place() > probes.get(i).place()
                && probe.place() < probes.get(i + 1).place();
        if (!smooth) {
            throw new Setback(Correction.Cause.JUMP);
        }
        probes.add(i + 1, probe);
        return probe;
    }
}
