package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.internal.Tolerances;

/**
 * How well, and for how long at most, an orbit is integrated.
 *
 * @param tolerance the size of the last terms of a step, relative to the state (or to 1) and to the matrizant
 * @param maxSteps the work limit of one integration
 * @param order that of the series; a higher one keeps the tolerance with longer steps
 */
public record Precision(double tolerance, int maxSteps, int order) {
    private static final int HIGHEST_ORDER = 40;

    /** Truncation below rounding, and a limit of about a fifth of a second's work. */
    public static final Precision FULL = new Precision(Tolerances.TAYLOR, 100_000);

    /** The same with room for a stiff system, in which an explicit method needs a step for each of its fastest times. */
    public static final Precision STIFF = new Precision(FULL.tolerance(), 2_000_000);

    /** With the order that takes the least arithmetic: 1 − ln(tolerance)/2 (Jorba and Zou 2005). */
    public Precision(double tolerance, int maxSteps) {
        this(tolerance, maxSteps, (int) Math.ceil(1 - StrictMath.log(tolerance) / 2));
    }

    public Precision {
        if (!(tolerance >= Tolerances.TIGHTEST_TAYLOR && tolerance <= Tolerances.LOOSEST_TAYLOR) || maxSteps < 1) {
            throw new IllegalArgumentException("the tolerance must lie in 1e-30..1e-2, and the work limit be positive");
        }
        if (order < 2 || order > HIGHEST_ORDER) {
            throw new IllegalArgumentException("the order must lie in 2.." + HIGHEST_ORDER + ", not " + order);
        }
    }
}
