package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.List;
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
 * Locates zeros of test functions within one step. The corrector is singular at a branch point, so the probes close
 * in on a zero from both sides without touching it, and the orbit itself is interpolated between the last two.
 */
public final class Locator {
    private static final int ROUNDS = 20;

    /** The last bracket, as a fraction of the step: a cubic across it is exact to rounding. */
    private static final double NARROW = 0.02;

    /** A probe that lands further from its guess than this fraction of the bracket is on another family. */
    private static final double STRAY = 0.05;

    /** A located orbit, its place along the step, and the probes on either side of it. */
    public record Zero(Member member, double place, Member before, Member after) {}

    private record Probe(double place, Member member) {}

    private final Solver solver;
    private final Metric metric;
    private final Point direction;
    private final Member from;
    private final Member to;
    private final double length;

    /** Both members close in the same way. */
    public Locator(Solver solver, Member from, Member to) {
        this.solver = solver;
        this.from = from;
        this.to = to;
        metric = Metric.at(solver.model(), from.point());
        length = metric.norm(to.point().minus(from.point()));
        direction = metric.unit(to.point().minus(from.point()));
    }

    /**
     * The zero of a test function that changes sign over the step.
     *
     * @throws Setback when the two members are not joined by a smooth family
     */
    public Zero locate(TestFunction test) {
        List<Probe> probes = new ArrayList<>(List.of(new Probe(0, from), new Probe(length, to)));
        for (int round = 0; round < ROUNDS; round++) {
            int i = bracket(probes, test);
            Probe a = probes.get(i);
            Probe b = probes.get(i + 1);
            double width = b.place() - a.place();
            double estimate = estimate(probes, i, test);
            if (width <= NARROW * length) {
                Member member = solver.settle(guess(a, b, estimate));
                return new Zero(member.as(test.kind()), estimate, a.member(), b.member());
            }
            double offset = Math.max(width / 30, 0.35 * NARROW * length);
            for (double place : new double[] {estimate + offset, estimate - offset}) {
                if (place > a.place() + offset / 4 && place < b.place() - offset / 4) {
                    probes.add(i + 1, probe(a, b, place));
                }
            }
        }
        throw new Setback(Correction.Cause.JUMP);
    }

    private static int bracket(List<Probe> probes, TestFunction test) {
        int i = 0;
        while (i + 2 < probes.size()
                && test.at(probes.get(i).member()) * test.at(probes.get(i + 1).member()) > 0) {
            i++;
        }
        return i;
    }

    /** The root, in bracket i, of the polynomial through the four nearest probes. */
    private static double estimate(List<Probe> probes, int i, TestFunction test) {
        List<Probe> near = probes.subList(Math.max(0, i - 1), Math.min(probes.size(), i + 3));
        PolynomialFunctionLagrangeForm polynomial = new PolynomialFunctionLagrangeForm(
                near.stream().mapToDouble(Probe::place).toArray(),
                near.stream().mapToDouble(probe -> test.at(probe.member())).toArray());
        double a = probes.get(i).place();
        double b = probes.get(i + 1).place();
        if (!(polynomial.value(a) * polynomial.value(b) <= 0)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        return new BrentSolver(1e-15, 1e-18, 0).solve(500, polynomial, a, b);
    }

    private Guess guess(Probe a, Probe b, double place) {
        return new Hermite(a.member().station(), b.member().station(), metric, direction).guessAt(place - a.place());
    }

    private Probe probe(Probe a, Probe b, double place) {
        Guess guess = guess(a, b, place);
        Member member = solver.correct(guess);
        double found = metric.dot(member.point().minus(from.point()), direction);
        boolean smooth = metric.norm(member.point().minus(guess.point()))
                        <= STRAY * Math.min(b.place() - a.place(), NARROW * length)
                && metric.dot(member.tangent(), direction) > 0.9 * metric.norm(member.tangent());
        if (!smooth) {
            throw new Setback(Correction.Cause.JUMP);
        }
        return new Probe(found, member);
    }
}
