package org.matrizant.continuation.internal.mesh;

import org.matrizant.continuation.internal.arc.Factor;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/**
 * By how much a leg magnifies the errors made along it. Its matrizant does not tell: on a canard a stretch that repels
 * follows one that attracts.
 */
public final class ErrorGrowth {
    private final State units;
    private final double period;

    /** The covariance that errors of unit size, at the start and spread over the period, have grown to. */
    private Matrizant covariance;

    public ErrorGrowth(State units, double period) {
        this.units = units;
        this.period = period;
        covariance = Matrizant.identity(units.dimension());
    }

    /** Goes on through a factor, and returns the gain at its end. */
    public double through(Factor factor) {
        Matrizant a = factor.scaled(units);
        int n = a.dimension();
        Matrizant carried = a.times(covariance).times(Matrizant.of(n, (i, j) -> a.get(j, i)));
        covariance = Matrizant.of(n, (i, j) -> carried.get(i, j) + (i == j ? factor.duration() / period : 0));
        return Math.sqrt(covariance.trace());
    }
}
