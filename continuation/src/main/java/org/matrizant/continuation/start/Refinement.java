package org.matrizant.continuation.start;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.floquet.Remedy;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;

/**
 * The exact orbit nearest to a rough one, or the one nearby at which something keeps its given value.
 *
 * @param nearest the state on it that stands for the rough one
 */
public record Refinement(State nearest, Orbit orbit) {

    /**
     * Corrects a state.
     *
     * @param period NaN when it is not known
     * @param hold what is to have {@code value}
     * @throws StartException with the reason when no orbit is found
     */
    public static Refinement of(
            Solver solver, State state, double period, ExactMember.@Nullable Measure hold, double value) {
        List<Double> periods = Double.isNaN(period) ? NearReturn.times(solver, state) : List.of(period);
        if (periods.isEmpty()) {
            throw StartException.failed(NearReturn.NONE);
        }
        try {
            Member nearest = Setback.first(periods.stream()
                    .<Supplier<Member>>map(time -> () -> new GuessStart(state, time).inPlace(solver))
                    .toList());
            Member held = hold == null
                    ? nearest
                    : ExactMember.from(solver, nearest, hold, value)
                            .orElseThrow(() ->
                                    StartException.failed("its family does not reach the value that is to be held"));
            return of(solver, held);
        } catch (Setback e) {
            throw StartException.failed("no periodic orbit is found near it: " + e.getMessage());
        }
    }

    /** An orbit that is exact already, from the point at which it is best given. */
    public static Refinement of(Solver solver, Member member) {
        return new Refinement(
                member.orbit().state(),
                new Remedy.NewMesh().appliedTo(solver, member).orbit());
    }
}
