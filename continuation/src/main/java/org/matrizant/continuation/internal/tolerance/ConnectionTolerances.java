package org.matrizant.continuation.internal.tolerance;

/**
 * How the cuts of two manifolds are sampled and crossed. Lengths on a section are in the local units of the first orbit,
 * with speeds near a body scaled down to below 1.
 */
public final class ConnectionTolerances {
    /** Against the size of the state, the widest gap in a connection that is reported. */
    public static final double GAP = 1e-10;

    /** The longest chord of a cut. */
    public static final double LONGEST_CHORD = 0.1;

    /** Against a chord, how far the point between its ends may lie from its middle. */
    public static final double BEND = 0.1;

    /**
     * As a fraction of the period, the least distance between two starts. Rounding a start by 1e-16 changes a step of
     * 1e-6 as much as a tenth of this does.
     */
    public static final double FINEST_PHASE = 1e-9;

    /** The most that a cut moves with its phase, where it is followed. That rounding then moves it by 1e-4. */
    public static final double MOST_STRETCH = 1e6;

    /** The logarithm of the factor by which a start may come to lie nearer to its orbit than the step, or farther. */
    public static final double AMPLITUDE_DRIFT = 2;

    /** Of the last leg's time, the end in which the crossing that the shooting has found is not counted again. */
    public static final double LAST_CROSSING = 1e-9;

    /** What that rounding does to a point of a cut, along it. */
    public static final double NOISE = 1e-8;

    /** The chords down to which a likely crossing is halved. The cuts are then straight to the noise. */
    public static final double SHORTEST_CHORD = 1e-4;

    /** Two refined crossings that are one. Cuts that touch leave the root of their gap open. */
    public static final double SAME_CROSSING = 1e-6;

    /** In periods, how well their times of flight agree. The turns of a spiral differ by a whole one. */
    public static final double SAME_TIME = 1e-3;

    /** Relative, times to the section by which neither side of a manifold is the nearer, as in a symmetric system. */
    public static final double SAME_WAY = 1e-3;

    /** In Hill radii, the distance from a body within which no node of the shooting is laid. */
    public static final double NODE_CLEARANCE = 0.1;

    /** Relative, Jacobi constants of two orbits between which a trajectory can still run with such a gap. */
    public static final double SAME_JACOBI = 1e-12;

    /** The longest step along a family of connections, and the longest correction. */
    public static final double LONGEST_STEP = 0.04;

    /** The step below which it has ended. */
    public static final double SHORTEST_STEP = 1e-6;

    /** Against the square of the local speed, the difference of Jacobi constants that gives a derivative. */
    public static final double DIFFERENCE = 1e-5;

    /** The arclength to which a fold is located. Its Jacobi constant is then right to the square of that. */
    public static final double FOLD = 1e-8;

    private ConnectionTolerances() {}
}
