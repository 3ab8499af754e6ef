package org.matrizant.continuation.start;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.StepTolerances;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Member;

/**
 * The starting point of a continuation: where a family begins.
 *
 * @param member the orbit from which the first step is taken, with its tangent pointing forward
 * @param step the longest first step, in local units
 * @param birth the special orbit just before it, at which the family leaves another
 */
public record Seed(Member member, double step, @Nullable Orbit birth) {
    /** A start from an ordinary orbit. Forward is towards lower Jacobi constants: as a rule, larger orbits. */
    static Seed at(Member member) {
        return new Seed(member.station().slope() > 0 ? member.reversed() : member, StepTolerances.FIRST, null);
    }
}
