package org.matrizant.continuation.start.internal;

import org.matrizant.dynamics.State;

/**
 * What a row says of an orbit, in normalised units. A number that it lacks is NaN. An error is what the rounding of the
 * written digits may have done.
 *
 * @param speedFromJacobi whether the speed was not written, but follows from the Jacobi constant
 */
public record Estimate(
        State state,
        State stateError,
        double period,
        double periodError,
        double jacobi,
        double jacobiError,
        double stability,
        boolean speedFromJacobi) {

    public boolean hasPeriod() {
        return !Double.isNaN(period);
    }

    public boolean hasJacobi() {
        return !Double.isNaN(jacobi);
    }
}
