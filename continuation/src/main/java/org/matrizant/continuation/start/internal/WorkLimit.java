package org.matrizant.continuation.start.internal;

import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.propagation.Observer;

/** A number of Taylor steps that a solver may still take. A count gives the same answer on any machine; a clock does not. */
final class WorkLimit {
    private final Solver solver;
    private final long last;

    /** So many steps of six variables. The cost of a step goes with the square of their number. */
    WorkLimit(Solver solver, long steps) {
        int n = Math.max(3, solver.model().dimension());
        this.solver = solver;
        this.last = solver.workshop().taylorSteps() + steps * 36 / ((long) n * n);
    }

    long left() {
        return last - solver.workshop().taylorSteps();
    }

    void check() {
        if (left() <= 0) {
            throw new Setback(Correction.Cause.WORK_LIMIT);
        }
    }

    /** Abandons one integration at this limit, or after {@code most} steps. */
    Observer guard(long most) {
        long[] steps = {Math.min(most, left())};
        return step -> {
            if (--steps[0] < 0) {
                throw new Setback(Correction.Cause.WORK_LIMIT);
            }
            return true;
        };
    }
}
