package org.matrizant.continuation.start;

import java.util.Optional;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.shooting.Anchoring;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/** A rough state and period. Zeros in the state that put it on a symmetry plane or axis are kept. */
public record GuessStart(State state, double period) implements Start {
    /** Catalogs print zeros as small numbers. */
    private static final double ZERO = 1e-8;

    @Override
    public Seed seed(Solver solver) {
        Model model = solver.model();
        Point point = new Point(state, period);
        Closure closure =
                Closure.of(model, state, ZERO * Metric.at(model, point).state().get(0));
        Member member = Anchoring.improve(solver, solver.correct(Guess.rough(closure, point)));
        // Forward is towards lower Jacobi constants: higher energies, and as a rule larger orbits.
        return new Seed(member.station().jacobiSlope(model) > 0 ? member.reversed() : member, 1e-3);
    }

    @Override
    public Optional<Ending> behind() {
        return Optional.empty();
    }
}
