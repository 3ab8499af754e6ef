package org.matrizant.continuation.internal.tolerance;

/** How manifolds are started and flown. */
public final class ManifoldTolerances {
    /** The usual step off an orbit, against the size of the state. Its square, the error of a linear start, is 1e-12. */
    public static final double STEP = 1e-6;

    /** Against the least distance from a body, the most that this step is, since that distance sets the error there. */
    public static final double STEP_NEAR_A_BODY = 1e-4;

    /** Against the local size, the longest step that may be asked for. The start is then off by a hundredth of that size. */
    public static final double LONGEST_STEP = 0.1;

    /** The least ln|λ| of a direction that has a manifold. With less it takes a million turns to get anywhere. */
    public static final double LEAST_EXPONENT = 1e-5;

    /** How far a unit eigenvector may miss itself after a period. Times the step, that is the error of a start. */
    public static final double VECTOR_GAP = 1e-6;

    /** The gap at which it is not carried round again: rounding, with room for the legs' products. */
    public static final double VECTOR_ROUNDING = 1e-13;

    /** Of a unit vector, a mean component that is too small to name the sides by. */
    public static final double SIDE_COMPONENT = 1e-3;

    /**
     * In √m, the distance from a body within which a trajectory is flown again in a regularising chart. In Cartesian
     * coordinates each rounding of the position costs the Jacobi constant m/r² of it, which there is 1e-12.
     */
    public static final double CLOSE_PASS = 1e-2;

    /** In periods, the most by which a start is put off to get it out of such a pass. */
    public static final double PHASE_SHIFT = 1e-3;

    /** Against the step, the most by which a start is moved back onto the integrals. */
    public static final double MOST_CORRECTION = 0.1;

    /** Against the size of the state, a move after which the next, about its square, would be rounding. */
    public static final double LAST_CORRECTION = 1e-9;

    /** How far a section's function may differ, against its size, after an angle has made a turn. */
    public static final double SAME_AFTER_A_TURN = 1e-9;

    private ManifoldTolerances() {}
}
