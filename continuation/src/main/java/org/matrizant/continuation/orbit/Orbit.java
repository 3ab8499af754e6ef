package org.matrizant.continuation.orbit;

import java.util.List;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/**
 * A periodic orbit.
 *
 * @param residual the largest component of x(T) − x(0), from an integration over the whole period
 * @param leastDistances how near it comes to each of the model's bodies
 */
public record Orbit(
        Kind kind,
        Closure closure,
        State state,
        double period,
        double jacobi,
        Matrizant monodromy,
        Stability stability,
        double residual,
        Convergence convergence,
        List<Double> leastDistances) {
    public Orbit {
        leastDistances = List.copyOf(leastDistances);
    }

    public Orbit as(Kind other) {
        return new Orbit(
                other, closure, state, period, jacobi, monodromy, stability, residual, convergence, leastDistances);
    }
}
