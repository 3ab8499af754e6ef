package org.matrizant.continuation.internal.tolerance;

import java.util.List;

/** How the first orbit of a family is found. */
public final class StartTolerances {
    /** In local units, a component that is zero for the sake of a symmetry. Catalogs print zeros as small numbers. */
    public static final double ZERO_COMPONENT = 1e-6;

    /**
     * In the model's lengths, the least unit for that test. Next to a body the local one would ask for more digits than
     * were printed.
     */
    public static final double LEAST_UNIT = 1e-3;

    /** In the model's time. An earlier crossing of a section is the start itself, which lies on it. */
    public static final double LEAST_TIME = 1e-6;

    /** The same as a fraction of the period, where that is known. */
    public static final double LEAST_PERIOD_FRACTION = 1e-3;

    /**
     * How near to a whole number the ratio of a period to a shorter one must be, with room for an orbit that is only
     * nearly a cover.
     */
    public static final double WHOLE_MULTIPLE = 1e-2;

    /** A period below this fraction of another is a divisor of it: midway between the same period and half of it. */
    public static final double SHORTER_PERIOD = 0.75;

    /** Against how far the orbit has strayed, the miss of a return. It is wide, since a corrector decides. */
    public static final double NEAR_RETURN = 0.15;

    /** Relative. Nearer times are one return of a rough state, seen at its half and at its end. */
    public static final double SAME_RETURN = 0.02;

    /** Against a vector or an eigenvalue, a part that is zero: a margin over the rounding of the eigenvalue problem. */
    public static final double MODE_ZERO = 1e-9;

    /** In the model's lengths, the difference that shows which way a mode leads from a body. Only its sign counts. */
    public static final double MODE_DIFFERENCE = 1e-9;

    /**
     * In local units, the sizes tried for a mode's first orbit. A very slow mode needs a larger one, or its motion is
     * lost in rounding.
     */
    public static final List<Double> MODE_AMPLITUDES = List.of(1e-5, 1e-4, 1e-3);

    /**
     * A ratio of frequencies this near to a whole number is one. Only rounding is allowed for, since a near resonance
     * does give a family.
     */
    public static final double MODE_RESONANCE = 1e-10;

    /** A smaller real part of an exponent is rounding, and a message shows it as 0. */
    public static final double PRINTED_EXPONENT = 1e-12;

    /** Relative, how near to a whole number 1/ω counts as one, with room for an ω that was typed in decimals. */
    public static final double CIRCLE_RESONANCE = 1e-9;

    /**
     * In local units, the distances from a bifurcation at which a branch is tried: too near the corrector is singular,
     * and too far the branch has bent.
     */
    public static final List<Double> BRANCH_AMPLITUDES = List.of(1e-3, 4e-3, 1e-4, 1.6e-2, 1e-5, 1e-6, 1e-7);

    /** The same for q above 2. The higher q, the more singular the corrector is close by. */
    public static final List<Double> SUBHARMONIC_AMPLITUDES = List.of(1e-2, 3e-3, 3e-2, 1e-3, 1e-4);

    /**
     * In local units. A first orbit further from the bifurcation, at over three times any of those distances, is on
     * another family.
     */
    public static final double BRANCH_REACH = 0.1;

    /**
     * The least cosine between its tangent and the chord from the bifurcation. A family that misses that point has
     * less.
     */
    public static final double BRANCH_COSINE = 0.95;

    /** A multiplier this near to 1 is 1, since a double one is split by about the root of the rounding error. */
    public static final double UNIT_MULTIPLIER = 1e-5;

    /** The relative change of the period in a local unit that is mere rounding, so that the period cannot be held. */
    public static final double ISOCHRONOUS = 1e-10;

    /** A mass ratio at which Kepler's orbits are good guesses, and which still breaks their degeneracy. */
    public static final double KEPLERIAN_MASS_RATIO = 1e-6;

    /**
     * In local units, the longest step along a family that is followed only to find another. Its orbits are not kept,
     * so it is twice the default.
     */
    public static final double SCOUTING_STEP = 0.04;

    /**
     * In the distance of the bodies. A Kepler ellipse that passes nearer to the secondary is no guess at an orbit, and
     * its family is cut there.
     */
    public static final double RESONANCE_CLEARANCE = 0.03;

    /**
     * In Hill radii, the first orbit about the secondary. The tide there is a millionth of the pull, so a circle is a
     * good guess.
     */
    public static final double SATELLITE_RADIUS = 0.01;

    /**
     * A mass ratio at which Hill's orbits are good guesses: their error is of the order of its cube root, a thousandth.
     */
    public static final double HILL_MASS_RATIO = 1e-9;

    /**
     * In local units, the step off the orbit at which the two outer satellite families part. It is short since the fold
     * lies just beyond the least period, and must not be passed unseen.
     */
    public static final double SATELLITE_FIRST_STEP = 1e-5;

    /**
     * In time for a local unit, the period's slope on an orbit that was located as its extreme: about
     * {@link EventTolerances#SLOPE_NOISE}.
     */
    public static final double STATIONARY_PERIOD = 1e-6;

    private StartTolerances() {}
}
