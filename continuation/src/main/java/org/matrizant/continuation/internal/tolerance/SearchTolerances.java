package org.matrizant.continuation.internal.tolerance;

/** How a grid search finds the orbits that meet the x-axis at right angles. */
public final class SearchTolerances {
    /**
     * Relative, the truncation of a Taylor step. A lower order than the full one will do, since each orbit is corrected
     * afterwards.
     */
    public static final double INTEGRATION = 1e-13;

    /** The sine of the angle by which a return may miss the right one: a hundred times that truncation. */
    public static final double RIGHT_ANGLE = 1e-11;

    /** In x, a move of the start that is no more than the integration's error. */
    public static final double STALLED_BRACKET = 1e-13;

    /**
     * The sine that is accepted then. An unstable orbit comes no nearer, and a change of sign by a jump stays far above
     * it.
     */
    public static final double STALLED_RIGHT_ANGLE = 1e-7;

    /** Relative, the periods of one orbit from its two right angles, which are no better than those angles. */
    public static final double SAME_PERIOD = 1e-7;

    private SearchTolerances() {}
}
