package org.matrizant.continuation.internal.system;

import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;

/** A defining system at one point u. It keeps what it has integrated, so that a solution is measured with no more work. */
public interface Evaluation {
    /** The guess that was evaluated. A rough one has the period that it was seen to have. */
    Guess guess();

    /** F(u) and its derivatives. */
    Jacobian jacobian();

    /** Whether u has turned out to be a trivial solution, as in {@link DefiningSystem#isTrivial}. */
    default boolean isTrivial() {
        return false;
    }

    /** In local units, rounding in F that the Jacobian does not show. */
    default double hiddenNoise() {
        return 0;
    }

    /**
     * The solution at u, where the corrector has converged, with its test functions and its stability.
     *
     * @param step the one that the corrector would take next
     * @param measures whether an integration may be spent on the error of its stability
     */
    Member member(Jacobian.Solution solution, Point step, Convergence convergence, boolean measures);
}
