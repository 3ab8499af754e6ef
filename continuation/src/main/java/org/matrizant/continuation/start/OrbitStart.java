package org.matrizant.continuation.start;

import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Layouts;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;

/** An orbit that is exact already, as a search gives it. */
public record OrbitStart(Closure closure, State state, double period) implements Start {
    @Override
    public Seed seed(Solver solver) {
        return Seed.at(solver.correct(Layouts.lay(
                solver, new Guess(closure, Layout.PLAIN, new Point(state, period), null, Guess.Quality.EXACT))));
    }

    @Override
    public Range periods() {
        return BranchStart.periodsFrom(period);
    }
}
