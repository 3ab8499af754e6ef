package org.matrizant.continuation.internal.tolerance;

/** How tori are corrected and followed. Steps are in the local units of the orbit, as the root mean square over a circle. */
public final class TorusTolerances {
    /** The most error at the points that are probed between the nodes: half of the 1e-9 that is promised for all points. */
    public static final double ERROR = 5e-10;

    /** The error above which the next torus gets more nodes at once, since it would need them after one correction. */
    public static final double ERROR_AHEAD = 1e-10;

    /** Of the error that is allowed, the share of a harmonic that the next torus can do without. */
    public static final double IDLE_HARMONIC = 1e-4;

    /** The gap between two segments at which Newton's method stops, since it is rounding. */
    public static final double GAP = 4e-15;

    /** A gap that is taken for rounding once it stops falling. The error over a whole period is checked after that. */
    public static final double STALLED_GAP = 1e-11;

    /** Times the greatest multiplier, the most error that is put down to rounding. */
    public static final double MAGNIFIED_ROUNDING = 1e-13;

    /** The matrix is factored again when an iteration leaves more than this of the gap. */
    public static final double CONTRACTION = 0.1;

    public static final double DEFAULT_STEP = 0.01;

    /** Of the longest step, the first one. */
    public static final double FIRST_STEP = 0.25;

    /** Of the longest step, the shortest that is tried. */
    public static final double SHORTEST_STEP = 0.03;

    /** The least ln|λ|, and the least angle from 0 and π, that tell multipliers on the unit circle from others. */
    public static final double CENTRE = 1e-6;

    /** The least growth in a period that the average along a torus tells from none. */
    public static final double LEAST_EXPONENT = 1e-4;

    /** In turns, how near q times the rotation must be to a whole number for the harmonic q to be resonant. */
    public static final double RESONANCE = 0.05;

    /** The same for a resonance of low order that the rotation has closed in on, though no harmonic stands out. */
    public static final double STRONG_RESONANCE = 0.012;

    private TorusTolerances() {}
}
