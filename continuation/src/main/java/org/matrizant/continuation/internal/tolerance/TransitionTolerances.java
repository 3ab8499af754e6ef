package org.matrizant.continuation.internal.tolerance;

/** How an orbit is carried into an ephemeris. */
public final class TransitionTolerances {
    /** In km, the gap between two legs that counts as closed. That in velocity is this in a day. */
    public static final double GAP = 1e-6;

    /** Against the distance from the centre, a gap that is only the rounding of a leg: 1.5 cm at 1 au. */
    public static final double ROUNDED_GAP = 1e-13;

    /** Relative, how far a system's mass ratio may be from the Moon's: 0.0121 and 0.0122 pass. */
    public static final double EARTH_MOON_RATIO = 0.005;

    /** The same for the Earth's, which is given with the Moon or without. */
    public static final double SUN_EARTH_RATIO = 0.02;

    /** Relative, how far a system's unit of time may be from the real one before the user is told. */
    public static final double TIME_UNIT = 0.002;

    /** In s, the resolution of the epochs that are written. */
    public static final double MICROSECOND = 1e-6;

    /** The first damping of Levenberg and Marquardt, against slopes of about 1. */
    public static final double FIRST_DAMPING = 0.03;

    /** The most that is kept of it after a good step. Near the solution it falls with the squared gaps. */
    public static final double DAMPING_KEPT = 0.03;

    /** Below this it is lost in the rounding of the slopes, so a bad step raises it at least so far. */
    public static final double LEAST_DAMPING = 1e-15;

    /** In s, to which apsides and the contacts of an eclipse are found. */
    public static final double EVENT = 1e-3;

    private TransitionTolerances() {}
}
