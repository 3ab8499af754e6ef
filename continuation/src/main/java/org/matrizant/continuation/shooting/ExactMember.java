package org.matrizant.continuation.shooting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/** Finds the member of a family at which a quantity has a given value. */
public final class ExactMember {
    private static final int ITERATIONS = 200;

    /** A function of the orbit, with its rate along the tangent. */
    public record Measure(ToDoubleFunction<Member> value, ToDoubleFunction<Member> slope) {
        public static Measure of(Problem problem, Quantity quantity) {
            return switch (quantity) {
                case JACOBI -> new Measure(member -> member.orbit().jacobi(), member -> jacobiSlope(problem, member));
                case PERIOD ->
                    new Measure(
                            member -> member.point().period(),
                            member -> member.tangent().period());
                default -> throw new IllegalArgumentException("an orbit is picked by jacobi or period");
            };
        }

        /** The parameter that is varied. */
        public static Measure parameter() {
            return new Measure(
                    member -> member.point().parameter(),
                    member -> member.tangent().parameter());
        }

        /** One component of the state. */
        public static Measure component(int i) {
            return new Measure(
                    member -> member.point().state().get(i),
                    member -> member.tangent().state().get(i));
        }

        private static double jacobiSlope(Problem problem, Member member) {
            Model model = problem.modelAt(member.point());
            State state = member.point().state();

            return model.jacobiGradient(state).dot(member.tangent().state())
                    + problem.parameter().jacobiRate(model, state)
                            * member.tangent().parameter();
        }
    }

    private ExactMember() {}

    /** The orbit between {@code a} and {@code b} at which {@code quantity} is {@code value}, if it can be had. */
    public static Optional<Orbit> between(Solver solver, Orbit a, Orbit b, Quantity quantity, double value) {
        return between(solver, a, b, Measure.of(solver.problem(), quantity), value);
    }

    public static Optional<Orbit> between(Solver solver, Orbit a, Orbit b, Measure measure, double value) {
        List<Member> starts = new ArrayList<>();
        for (Orbit orbit : List.of(a, b)) {
            try {
                starts.add(solver.revive(orbit).as(orbit.kind(), null));
            } catch (Setback e) {
                solver.workshop().countRejectedStep(); // the other neighbour may do
            }
        }
        // At a branch point the tangent may be the other family's, and at a fold Newton's method has no slope.
        starts.sort(Comparator.<Member, Boolean>comparing(start -> start.orbit().kind() == Kind.BRANCH)
                .thenComparingDouble(start -> -Math.abs(measure.slope().applyAsDouble(start))));
        return starts.stream()
                .map(start -> from(solver, start.as(Kind.REGULAR, null), measure, value))
                .flatMap(Optional::stream)
                .map(Member::orbit)
                .findFirst();
    }

    /** Follows the family from {@code start}, by Newton's method in arclength, to the value. */
    public static Optional<Member> from(Solver solver, Member start, Measure measure, double value) {
        Member member = start;
        double reach = CorrectorTolerances.LONGEST_APPROACH;
        ToDoubleFunction<Member> miss = other -> value - measure.value().applyAsDouble(other);
        Predicate<Member> isClose = other ->
                Math.abs(miss.applyAsDouble(other)) <= CorrectorTolerances.VALUE_REACHED * Math.max(1, Math.abs(value));
        for (int i = 0;
                i < ITERATIONS
                        && reach > CorrectorTolerances.SHORTEST_APPROACH
                        && Math.abs(miss.applyAsDouble(member)) > 2 * Math.ulp(value);
                i++) {
            double step = Math.max(
                    -reach,
                    Math.min(reach, miss.applyAsDouble(member) / measure.slope().applyAsDouble(member)));
            try {
                Member next = solver.correct(
                        member.station().neighbour(member.point().plus(step, member.tangent()), member.tangent()));
                if (Math.abs(miss.applyAsDouble(next)) < Math.abs(miss.applyAsDouble(member))) {
                    member = next;
                    reach = Math.min(CorrectorTolerances.LONGEST_APPROACH, 1.5 * reach);
                    continue;
                }
            } catch (Setback e) {
                solver.workshop().countRejectedStep();
            }
            if (isClose.test(member)) {
                break;
            }
            reach = Math.abs(step) / 2;
        }
        return Optional.of(member).filter(isClose);
    }
}
