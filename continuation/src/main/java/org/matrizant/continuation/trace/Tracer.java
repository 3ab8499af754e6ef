package org.matrizant.continuation.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Workshop;

/** The continuation loop: steps from a frontier until the family, a limit or the budget ends. */
public final class Tracer {
    private final Workshop workshop;
    private final Stepper stepper;
    private final Limits limits;
    private final int allowed;
    private final boolean precise;

    /**
     * Prepares to trace one side.
     *
     * @param allowed this side's share of the limit on orbits
     */
    public Tracer(Workshop workshop, Stepper stepper, Limits limits, int allowed) {
        this(
                workshop,
                stepper,
                limits,
                allowed,
                limits.range(Quantity.STABILITY).max() == Limits.STABILITY.max());
    }

    /**
     * The same.
     *
     * @param precise whether the family also ends where its stability index no longer has five digits
     */
    public Tracer(Workshop workshop, Stepper stepper, Limits limits, int allowed, boolean precise) {
        this.precise = precise;
        this.workshop = workshop;
        this.stepper = stepper;
        this.limits = limits;
        this.allowed = allowed;
    }

    /**
     * Takes at least one step, unless a limit forbids it. At an end the frontier stays before its step, so that a wider
     * limit gives what it would have given at once.
     *
     * @param found orbits that the frontier counts already, with which the segment begins
     */
    public Segment advance(Frontier start, List<Orbit> found, Budget budget) {
        List<Orbit> orbits = new ArrayList<>(found);
        Frontier frontier = start;
        Ending ending = null;
        // The budget counts plain orbits, since it stands for the size of a message.
        long room = (long) budget.orbits()
                * OrbitBytes.size(
                        stepper.model().dimension(), stepper.model().bodies().size());
        do {
            Stepper.Stride stride = stepper.step(frontier);
            List<Member> members = stride.members();
            for (int i = frontier.tally().given(); ending == null && i < members.size(); i++) {
                Orbit orbit = (i < 0 ? frontier.current() : members.get(i)).orbit();
                Frontier.Tally tally = frontier.tally();
                ending = limit(tally, (i <= 0 ? frontier.current() : members.get(i - 1)).orbit(), orbit);
                if (ending == null) {
                    orbits.add(orbit);
                    room -= OrbitBytes.size(orbit);
                    frontier = frontier.with(new Frontier.Tally(
                            tally.orbits() + 1, tally.collisions() + (orbit.kind() == Kind.COLLISION ? 1 : 0), i + 1));
                }
            }
            ending = ending != null ? ending : stride.ending();
            if (ending == null) {
                frontier = stride.next()
                        .with(new Frontier.Tally(
                                frontier.count(), frontier.tally().collisions(), 0));
            }
        } while (ending == null && room > 0 && workshop.taylorSteps() < budget.taylorSteps());
        return new Segment(start.count() - found.size(), orbits, frontier, ending, workshop.effort());
    }

    private @Nullable Ending limit(Frontier.Tally tally, Orbit last, Orbit next) {
        if (tally.collisions() > limits.collisions()) {
            int body = last.leastDistances().indexOf(Collections.min(last.leastDistances()));
            return Ending.of(
                    Ending.Reason.COLLISION,
                    "with the " + stepper.model().bodies().get(body).name() + ", after passing " + limits.collisions());
        }
        return tally.orbits() >= allowed
                ? Ending.of(Ending.Reason.LIMIT, "orbits " + limits.orbits())
                : limits.passedBy(last, next)
                        .or(() -> precise ? Limits.lostPrecision(last, next) : Optional.empty())
                        .orElse(null);
    }
}
