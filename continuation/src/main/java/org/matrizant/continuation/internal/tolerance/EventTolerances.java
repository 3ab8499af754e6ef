package org.matrizant.continuation.internal.tolerance;

/** How the special points within a step are located, and confirmed by their multipliers. */
public final class EventTolerances {
    /** In local units. On a smaller orbit the slopes of a family are lost in rounding, so no test function is read. */
    public static final double LEAST_EXTENT = 1e-3;

    /**
     * In local units, the noise granted to the period's slope, and the most to a fold's: the blur at which no test
     * function is read.
     */
    public static final double SLOPE_NOISE = 1e-6;

    /**
     * In units of its noise, a slope that counts as none on a blurred orbit, where rounding hides the side of a fold.
     */
    public static final double LEVEL_SLOPE = 1e4;

    /** As a fraction of the step, the last bracket of a zero: a cubic across it is exact to rounding. */
    public static final double LAST_BRACKET = 0.02;

    /** As a fraction of the bracket, how well the root of that cubic is found: to a few roundings. */
    public static final double INTERPOLATED_ROOT = 1e-15;

    /**
     * As a fraction of the bracket. Interpolation misses by far less, so a probe that lands further off is on another
     * family.
     */
    public static final double STRAY_PROBE = 0.05;

    /** The least cosine between a probe's tangent and the step: about twice {@link StepTolerances#MOST_TURN}. */
    public static final double PROBE_COSINE = 0.9;

    /**
     * As a fraction of its sag, how near to zero a parabola must come for a pair of zeros to be looked for: a margin
     * for its own error.
     */
    public static final double DIP_DEPTH = 0.1;

    /**
     * As a fraction of the step, how far outside it the first parabola's vertex still counts, since that is a rough
     * one.
     */
    public static final double DIP_MARGIN = 0.4;

    /**
     * As a fraction of the step, the spacing of the last probes of a dip, which is about three refinements by eight.
     */
    public static final double DIP_SPACING = 0.003;

    /**
     * As a fraction of the rise over that spacing, a least value that is zero: a margin for the interpolation's error.
     */
    public static final double TOUCH_HEIGHT = 1e-5;

    /**
     * As a fraction of a step, how far beyond its end a touch is still its own, so that one on the border is found
     * once.
     */
    public static final double TOUCH_OVERHANG = 1e-4;

    /**
     * As a fraction of the step. Nearer zeros are one orbit: two factors that vanish together differ by the error of
     * their location.
     */
    public static final double SAME_ZERO = 1e-6;

    /**
     * As a fraction of the step. A change of stability this near to a bifurcation is that one's, which it would else
     * mark twice.
     */
    public static final double SAME_BIFURCATION = 1e-3;

    /**
     * Against its values at the probes on either side, a test function that is zero. This shows a double zero, which
     * changes no sign.
     */
    public static final double VANISHING = 1e-3;

    /**
     * In the index k = λ + 1/λ, what a bifurcation may miss its condition by where multipliers come in pairs. It leaves
     * k five digits, as {@link EndTolerances#INDEX_ERROR} does.
     */
    public static final double PAIRED_MISS = 1e-5;

    /** The same where they do not. There the miss is the square of that in λ, which so has four digits. */
    public static final double UNPAIRED_MISS = 1e-8;

    /**
     * In k, the most to which an index's own error widens the miss. One that is mostly rounding meets any condition by
     * chance.
     */
    public static final double WIDEST_MISS = 1e-4;

    /**
     * In (ln|λ|)². With no complex pair this near to the unit circle, the zero is a neutral saddle, and is not refined.
     */
    public static final double TORUS_MISS = 1e-4;

    /** In k, a floor of some hundred roundings under the estimated noise, which may be zero. */
    public static final double LEAST_INDEX_NOISE = 1e-13;

    /**
     * The product of k − 2 at both ends of a step must be this far below zero, so that rounding about 2 is no crossing.
     */
    public static final double INDEX_CROSSING = 1e-16;

    /**
     * In Hill radii. A step that starts further from a body is not searched for a collision, which it could not reach.
     */
    public static final double COLLISION_ZONE = 0.3;

    /**
     * Against the least distances at the probes on either side, that of a collision. Where another pass only becomes
     * the closest, it does not dip.
     */
    public static final double COLLISION_DEPTH = 1e-3;

    /** In the model's lengths, a distance that is a collision in any case: a few roundings of a position. */
    public static final double COLLISION_DISTANCE = 1e-15;

    /**
     * In the model's lengths, by how much the orbit that marks a collision misses a body off the origin. Through a
     * nearer pass no Cartesian integrator keeps the Jacobi constant, so no other program could use the orbit.
     */
    public static final double COLLISION_MISS = 2e-9;

    private EventTolerances() {}
}
