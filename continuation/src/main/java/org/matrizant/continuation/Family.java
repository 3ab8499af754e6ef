package org.matrizant.continuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.Seed;
import org.matrizant.continuation.start.Start;
import org.matrizant.continuation.start.StartException;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Method;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.continuation.trace.Tracer;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * All that determines a family's orbits, to the bit.
 *
 * <pre>{@code
 * List<Orbit> halos = Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn("halo-l2-north")).trace().orbits();
 * }</pre>
 *
 * @param step the longest step, in the local units of {@link Metric}
 */
public record Family(SystemDefinition system, Start start, Method method, double step, Limits limits) {
    public static final double DEFAULT_STEP = 0.02;

    /**
     * A whole family.
     *
     * @param orbits in their order along it
     */
    public record Trace(List<Orbit> orbits, Ending backward, Ending forward) {}

    public static Family of(SystemDefinition system, Start start) {
        return new Family(system, start, Method.ARCLENGTH, DEFAULT_STEP, Limits.DEFAULT);
    }

    public Family until(Limits other) {
        return new Family(system, start, method, step, other);
    }

    /** Computes the whole family on this thread. */
    public Trace trace() {
        Segment forward = advance(Side.FORWARD, null, Budget.UNLIMITED);
        Ending ending = requireNonNull(forward.ending());
        if (decidesBothSides(ending, forward.frontier() != null)) {
            return new Trace(forward.orbits(), ending, ending);
        }
        Segment backward = advance(Side.BACKWARD, null, Budget.UNLIMITED);
        List<Orbit> orbits = new ArrayList<>(backward.orbits());
        Collections.reverse(orbits);
        orbits.addAll(forward.orbits());
        return new Trace(orbits, requireNonNull(backward.ending()), ending);
    }

    /** Whether this end of the forward side leaves no backward side: the family is a loop, or never began. */
    public static boolean decidesBothSides(Ending forward, boolean began) {
        return forward.reason() == Ending.Reason.CLOSED || !began;
    }

    /**
     * Computes the next run of orbits on one side. Wherever the runs are cut, they add up to the same orbits.
     *
     * @param frontier from the last segment of this side, or null to begin
     */
    public Segment advance(Side side, @Nullable Frontier frontier, Budget budget) {
        Optional<Ending> behind = start.behind();
        if (side == Side.BACKWARD && behind.isPresent()) {
            return Segment.ended(null, behind.get(), Effort.NONE);
        }
        Solver solver = new Solver(system.model());
        int half = behind.isPresent() ? 0 : limits.orbits() / 2;
        Tracer tracer = new Tracer(solver, step, limits, side == Side.FORWARD ? limits.orbits() - half : half);
        if (frontier != null) {
            return tracer.advance(frontier, List.of(), budget);
        }
        Seed seed;
        try {
            seed = start.seed(solver);
        } catch (StartException e) {
            return Segment.ended(null, e.ending(), solver.effort());
        } catch (Setback e) {
            return Segment.ended(
                    null, new Ending(Ending.Reason.FAILED, "at the start, " + e.getMessage()), solver.effort());
        }
        Member first = side == Side.FORWARD ? seed.member() : seed.member().reversed();
        Orbit orbit = first.orbit();
        Frontier.Origin origin = behind.isPresent()
                ? null
                : new Frontier.Origin(
                        orbit.jacobi(), orbit.period(), first.station().jacobiSlope(solver.model()) > 0);
        List<Orbit> found = side == Side.FORWARD ? List.of(orbit) : List.of();
        return tracer.advance(
                new Frontier(null, first, Math.min(step, seed.step()), found.size(), 0, origin), found, budget);
    }
}
