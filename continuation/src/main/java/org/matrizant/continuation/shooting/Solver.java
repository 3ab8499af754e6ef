package org.matrizant.continuation.shooting;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.ClosestApproach;
import org.matrizant.dynamics.propagation.PropagationException;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Step;

/** Turns guesses into members of a family, and counts the work. For one thread. */
public final class Solver {
    private final Model model;
    private final Propagator propagator;
    private final NewtonCorrector newton;
    private final Map<Correction.Cause, Long> diverged = new EnumMap<>(Correction.Cause.class);
    private long converged;
    private long rejectedSteps;

    public Solver(Model model) {
        this.model = model;
        this.propagator = new Propagator(model);
        this.newton = new NewtonCorrector(model, propagator);
    }

    public Model model() {
        return model;
    }

    public Propagator propagator() {
        return propagator;
    }

    /**
     * Corrects a guess and integrates the result over a whole period.
     *
     * @throws Setback when that fails
     */
    public Member correct(Guess guess) {
        return member(newton.correct(guess));
    }

    /** As {@link #correct}, for a guess that is exact but may be a singular point. */
    public Member settle(Guess guess) {
        return member(newton.settle(guess));
    }

    private Member member(Correction correction) {
        if (correction instanceof Correction.Diverged failure) {
            diverged.merge(failure.cause(), 1L, Long::sum);
            throw new Setback(failure.cause());
        }
        converged++;
        Correction.Converged success = (Correction.Converged) correction;
        try {
            return new Member(success.station(), survey(success));
        } catch (PropagationException e) {
            throw new Setback(Correction.Cause.of(e));
        }
    }

    private Orbit survey(Correction.Converged correction) {
        Closure closure = correction.station().closure();
        State state = correction.station().point().state();
        double period = correction.station().point().period();
        ClosestApproach[] approaches =
                model.bodies().stream().map(ClosestApproach::new).toArray(ClosestApproach[]::new);
        Step last = propagator.follow(state, period, step -> {
            for (ClosestApproach approach : approaches) {
                approach.observe(step);
            }
            return true;
        });
        Arc whole = last.arcAt(last.length());
        return new Orbit(
                Kind.REGULAR,
                closure,
                state,
                period,
                model.jacobi(state),
                whole.matrizant(),
                Stability.of(model, state, whole.matrizant(), closure.plane()),
                whole.state().minus(state).maxNorm(),
                correction.convergence(),
                Stream.of(approaches).map(ClosestApproach::distance).toList());
    }

    public void countRejectedStep() {
        rejectedSteps++;
    }

    public Effort effort() {
        return new Effort(propagator.integrations(), propagator.steps(), converged, diverged, rejectedSteps);
    }
}
