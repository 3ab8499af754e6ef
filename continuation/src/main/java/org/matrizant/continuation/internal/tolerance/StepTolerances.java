package org.matrizant.continuation.internal.tolerance;

/** The length of a continuation step, and when one is rejected. */
public final class StepTolerances {
    /**
     * In local units, the longest step unless a family gives its own. It sets how densely a straight stretch is
     * sampled.
     */
    public static final double DEFAULT_LONGEST = 0.02;

    /**
     * In local units, the first step from an ordinary orbit. It is short since no curvature is known yet, and steps
     * soon double.
     */
    public static final double FIRST = 1e-3;

    /** In local units. If a shorter step fails too, its length is not the cause, and the family has stalled. */
    public static final double SHORTEST = 1e-9;

    /**
     * In local units. A step this short whose special points cannot be located is taken and marked, so that they do not
     * stall the family.
     */
    public static final double SHORTEST_FOR_EVENTS = 1e-6;

    /** In local units. No step is made shorter for the sake of the indices, since they may be lost in rounding. */
    public static final double SHORTEST_FOR_INDICES = 1e-5;

    /**
     * In blurs of its orbit, the length that a step should have. One within the rounding would take noise for a bend.
     */
    public static final double ABOVE_BLUR = 1000;

    /** In radians, the turn of the tangent that a step aims at: a quarter of what is rejected. */
    public static final double TURN = 0.05;

    /** The same for a limit cycle, in whose multipliers nothing is interpolated. */
    public static final double CYCLE_TURN = 0.12;

    /** In radians, a turn so far beyond the aim that it is taken for a jump to another family. */
    public static final double MOST_TURN = 0.2;

    /** As a fraction of the step, the correction that is aimed at: a quarter of what is rejected. */
    public static final double CORRECTION = 0.025;

    /** As a fraction of the step, a correction so far beyond the aim that it is taken for a jump. */
    public static final double MOST_CORRECTION = 0.1;

    /**
     * As a fraction of the step. With a smaller correction, many iterations are due to rounding, and a shorter step
     * would save none.
     */
    public static final double LEAST_CORRECTION = 1e-6;

    /** The change aimed at in asinh(k/2), so that the indices can be interpolated between neighbours. */
    public static final double INDEX_CHANGE = 0.15;

    /** As a fraction of the step, the most that a predictor may magnify rounding to: well below {@link #CORRECTION}. */
    public static final double EXTRAPOLATED_BLUR = 1e-3;

    private StepTolerances() {}
}
