package org.matrizant.continuation.trace;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Solver;

/** The continuation loop: steps from a frontier until the family, a limit or the budget ends. */
public final class Tracer {
    private final Solver solver;
    private final Stepper stepper;
    private final Limits limits;
    private final int allowed;

    /**
     * Prepares to trace one side.
     *
     * @param allowed this side's share of the limit on orbits
     */
    public Tracer(Solver solver, double longestStep, Limits limits, int allowed) {
        this.solver = solver;
        this.stepper = new Stepper(solver, longestStep);
        this.limits = limits;
        this.allowed = allowed;
    }

    /**
     * Takes at least one step, unless a limit forbids it.
     *
     * @param found orbits that the frontier counts already, with which the segment begins
     */
    public Segment advance(Frontier start, List<Orbit> found, Budget budget) {
        List<Orbit> orbits = new ArrayList<>(found);
        Frontier frontier = start;
        Ending ending;
        do {
            Stepper.Stride stride = stepper.step(frontier);
            List<Member> members = stride.members();
            Ending limit = null;
            while (limit == null && frontier.given() < members.size()) {
                int i = frontier.given();
                Orbit orbit = members.get(i).orbit();
                Orbit last = (i == 0 ? frontier.current() : members.get(i - 1)).orbit();
                limit = frontier.count() >= allowed
                        ? new Ending(Ending.Reason.LIMIT, "orbits " + limits.orbits())
                        : limits.passedBy(last, orbit).orElse(null);
                if (limit == null) {
                    orbits.add(orbit);
                    frontier = frontier.giving(1);
                }
            }
            // At a limit the frontier stays before the step, so that a wider limit gives what it would have at once.
            ending = limit != null ? limit : stride.ending();
            if (limit == null) {
                Frontier next = stride.next();
                frontier =
                        new Frontier(next.previous(), next.current(), next.step(), frontier.count(), 0, next.origin());
            }
        } while (ending == null
                && orbits.size() < budget.orbits()
                && solver.effort().taylorSteps() < budget.taylorSteps());
        return new Segment(start.count() - found.size(), orbits, frontier, ending, solver.effort());
    }
}
