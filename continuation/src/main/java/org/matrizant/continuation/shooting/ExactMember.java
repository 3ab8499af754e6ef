package org.matrizant.continuation.shooting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;

/** Finds the orbit with a given Jacobi constant or period between two neighbours in a family. */
public final class ExactMember {
    private static final int ITERATIONS = 60;

    /** In local units, the longest step towards the value. */
    private static final double REACH = 0.05;

    private ExactMember() {}

    /** The orbit between {@code a} and {@code b} at which {@code quantity} is {@code value}, if it can be had. */
    public static Optional<Orbit> between(Solver solver, Orbit a, Orbit b, Quantity quantity, double value) {
        List<Member> starts = new ArrayList<>();
        for (Orbit orbit : List.of(a, b)) {
            try {
                starts.add(solver.settle(Guess.rough(orbit.closure(), new Point(orbit.state(), orbit.period()))));
            } catch (Setback e) {
                solver.countRejectedStep(); // the other neighbour may do
            }
        }
        // At a branch point the tangent may be the other family's, and at a fold Newton's method has no slope.
        starts.sort(Comparator.<Member, Boolean>comparing(start -> isBranch(start, a) || isBranch(start, b))
                .thenComparingDouble(start -> -Math.abs(slope(solver, start, quantity))));
        return starts.stream()
                .map(start -> from(solver, start, quantity, value))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static boolean isBranch(Member start, Orbit stored) {
        return stored.kind() == Kind.BRANCH
                && Math.abs(start.orbit().period() / stored.period() - 1) < 1e-10
                && start.orbit().state().minus(stored.state()).maxNorm() < 1e-9;
    }

    /** Follows the family from {@code start}, by Newton's method in arclength, to the value. */
    public static Optional<Orbit> from(Solver solver, Member start, Quantity quantity, double value) {
        Member member = start;
        double reach = REACH;
        for (int i = 0; i < ITERATIONS; i++) {
            double miss = value - quantity.of(member.orbit());
            double step = miss / slope(solver, member, quantity);
            if (Math.abs(miss) <= 2 * Math.ulp(value)) {
                break;
            }
            step = Math.max(-reach, Math.min(reach, step));
            try {
                Member next = solver.correct(
                        member.station().neighbour(member.point().plus(step, member.tangent()), member.tangent()));
                if (Math.abs(value - quantity.of(next.orbit())) < Math.abs(miss)) {
                    member = next;
                    continue;
                }
            } catch (Setback e) {
                solver.countRejectedStep();
            }
            if (isClose(member, quantity, value)) {
                break;
            }
            reach = Math.abs(step) / 2;
        }
        return isClose(member, quantity, value) ? Optional.of(member.orbit()) : Optional.empty();
    }

    private static boolean isClose(Member member, Quantity quantity, double value) {
        return Math.abs(value - quantity.of(member.orbit())) <= 1e-11 * Math.max(1, Math.abs(value));
    }

    private static double slope(Solver solver, Member member, Quantity quantity) {
        return switch (quantity) {
            case JACOBI -> member.station().jacobiSlope(solver.model());
            case PERIOD -> member.tangent().period();
            case STABILITY -> throw new IllegalArgumentException("an orbit is picked by jacobi or period");
        };
    }
}
