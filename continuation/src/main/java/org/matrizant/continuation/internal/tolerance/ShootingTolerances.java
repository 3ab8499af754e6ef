package org.matrizant.continuation.internal.tolerance;

/** Where the arcs of multiple shooting start and end, and when an orbit counts as closed. */
public final class ShootingTolerances {
    /**
     * As a fraction of a rough arc's time, how far its end may slide to a section: well short of the crossing before or
     * after.
     */
    public static final double SECTION_WINDOW = 0.25;

    /** The same for a periapsis, which a prediction misses by far less. */
    public static final double APSIS_WINDOW = 0.02;

    /** In time, what a converged corrector may leave between an arc's end and the reversor's fixed set. */
    public static final double NEAR_MISS = 1e-8;

    /**
     * As a fraction of a Taylor step, the difference that gives the rate of time at its end. Only a near miss is
     * divided by that, so two digits do.
     */
    public static final double PACE_DIFFERENCE = 0.01;

    /**
     * In Hill radii. Beyond this, Cartesian steps keep the digits of the variations across the plane, which do not feed
     * back.
     */
    public static final double CARTESIAN_CLEARANCE = 2e-5;

    /**
     * Against the flow, the rate of a component at an extreme: a margin over what a corrected phase condition leaves.
     */
    public static final double AT_EXTREME = 1e-6;

    /**
     * Against the typical flow. A start gains no merit by being slower, so that slowness cannot outweigh a poor
     * section.
     */
    public static final double SLOWEST_START = 0.01;

    /** Against the widest side of a cycle's bounding box, one that is mere rounding. */
    public static final double FLAT_SIDE = 1e-13;

    /** As a fraction of the arc's time. A stored node this near to its end is that end, but for rounding. */
    public static final double NODE_AT_END = 1e-12;

    /** As a fraction of a leg's time, how much further it is followed, so that rounding loses no sample at its end. */
    public static final double OVERRUN = 1e-9;

    /** Against the state or 1, the widest gap between two legs. Rounding alone leaves up to 4e-8 at an index of 1e6. */
    public static final double WIDEST_GAP = 1e-7;

    /**
     * Against the monodromy matrix's norm, the gap that the check by DOP853 allows; also its relative miss of the
     * Jacobi constant. DOP853 itself loses up to 2e-12 on the built-in families.
     */
    public static final double CHECK = 1e-10;

    /**
     * Against that norm, just beyond what DOP853 loses. It takes the place of {@link #CHECK} where the gap is wide in
     * itself.
     */
    public static final double CHECK_LOSS = 3e-12;

    /** Against the state or 1, the widest gap that the check calls closed, since a large norm would excuse any. */
    public static final double CHECK_WIDEST_GAP = 1e-6;

    /** In DOP853's measured errors, a gap that says nothing: a margin, since the measurement is a few samples. */
    public static final double CHECK_OWN_ERRORS = 5;

    /** With a larger stability index an orbit is not checked, since what DOP853 loses grows to more than any gap. */
    public static final double CHECK_MOST_INDEX = 1e6;

    /** As a distance over √m. A nearer pass of a body is not checked, since DOP853 has no regularization. */
    public static final double CHECK_CLEARANCE = 1e-3;

    private ShootingTolerances() {}
}
