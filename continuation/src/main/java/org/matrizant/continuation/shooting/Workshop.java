package org.matrizant.continuation.shooting;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.matrizant.dynamics.model.Dynamics;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/** A cache of integrators: the propagators that some solvers share, and the count of their work. For one thread. */
public final class Workshop {
    private record Key(Dynamics dynamics, Variations variations, Regularization regularization) {}

    private final Map<Key, Propagator> propagators = new HashMap<>();
    private final Map<Correction.Cause, Long> diverged = new EnumMap<>(Correction.Cause.class);
    private long converged;
    private long rejectedSteps;

    /** A propagator that is set to this model until it is asked for again. */
    public Propagator propagator(Model model, Variations variations, Regularization regularization) {
        return propagators
                .computeIfAbsent(
                        new Key(model.dynamics(), variations, regularization),
                        key -> new Propagator(
                                model,
                                variations,
                                model.dynamics().frame().isPresent() ? Precision.FULL : Precision.STIFF,
                                Lanes.preferred(),
                                regularization))
                .in(model);
    }

    void count(Correction correction) {
        if (correction instanceof Correction.Diverged failure) {
            diverged.merge(failure.cause(), 1L, Long::sum);
        } else {
            converged++;
        }
    }

    public void countRejectedStep() {
        rejectedSteps++;
    }

    public long taylorSteps() {
        long steps = 0;
        for (Propagator propagator : propagators.values()) {
            steps += propagator.steps();
        }
        return steps;
    }

    public Effort effort() {
        return new Effort(
                propagators.values().stream()
                        .mapToLong(Propagator::integrations)
                        .sum(),
                taylorSteps(),
                converged,
                diverged,
                rejectedSteps);
    }
}
