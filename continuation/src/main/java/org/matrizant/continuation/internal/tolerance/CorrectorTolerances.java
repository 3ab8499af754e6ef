package org.matrizant.continuation.internal.tolerance;

/** When a corrector has converged, and when it gives up. */
public final class CorrectorTolerances {
    /** In local units, the longest Newton or Gauss-Newton step: a tenth of the scale on which the field changes. */
    public static final double TRUST_RADIUS = 0.1;

    /** In roundings of the unknowns, a residual that is accepted at once. The integration adds rounding of its own. */
    public static final double USUAL_NOISE = 6;

    /** The same once the residual has stopped falling, when a further step would gain nothing. */
    public static final double MOST_NOISE = 300;

    /** The factor by which a close pass may magnify the rounding at the border of its chart. */
    public static final double CHART_NOISE = 50;

    /** In local units, a step so short that the residual which stays is the rounding of close passes. */
    public static final double STAGNANT_STEP = 1e-12;

    /** In local units, a residual of some dozens of roundings, which is not worth another step. */
    public static final double LEAST_RESIDUAL = 1e-14;

    /**
     * In local units. From an orbit that closes already, a longer step would follow a direction in which the conditions
     * are singular.
     */
    public static final double LAST_STEP = 1e-7;

    /** In local units, a last step too short to change the matrizant, so that it needs no integration. */
    public static final double POLISHING_STEP = 1e-10;

    /**
     * In local units. Along a direction with a smaller pivot, rounding moves a solution by about its own square root.
     */
    public static final double WEAK_PIVOT = 1e-7;

    /** In local units. A smaller orbit is an equilibrium, which meets the closing conditions with any period. */
    public static final double LEAST_AMPLITUDE = 1e-7;

    /**
     * In local units, the blur at which the conditions are singular to ten digits, and test functions are mostly noise.
     */
    public static final double BLURRED = 1e-6;

    /**
     * In local units, the blur at which they are singular to twelve digits, as when a further integral takes a rank.
     */
    public static final double RANK_LOST = 1e-4;

    /**
     * Against the value or 1, the miss that is accepted of a member picked by a value. It leaves room for the rounding
     * of a corrected orbit.
     */
    public static final double VALUE_REACHED = 1e-11;

    /**
     * In local units, the longest step towards that member: half the trust radius, since it is predicted by the tangent
     * alone.
     */
    public static final double LONGEST_APPROACH = 0.05;

    /** In local units, the shortest, which changes only the last two digits of a state. */
    public static final double SHORTEST_APPROACH = 1e-14;

    /** In the index k. The intrinsic corrector divides by 2 − k, so this near to 2 the step is left to arclength. */
    public static final double INTRINSIC_SINGULAR = 1e-3;

    /** In local units. A smaller orbit is so slow that the Jacobi constant has no digits for its speed. */
    public static final double INTRINSIC_LEAST_EXTENT = 0.02;

    /**
     * In the Jacobi constant, a correction for a held period that counts as none: a margin against the rounding of the
     * period.
     */
    public static final double INTRINSIC_JACOBI_CHANGE = 1e-11;

    /**
     * In roundings of the start, a residual that is accepted once it has stopped halving. The estimate leaves out the
     * integration's own.
     */
    public static final double INTRINSIC_MOST_NOISE = 3000;

    /** In the state's units. A larger residual that has stopped halving is far above rounding, and shows divergence. */
    public static final double INTRINSIC_STALLED = 1e-6;

    /** As a fraction of the greatest speed. Hill's equation is singular at a cusp, and loses its digits below this. */
    public static final double CUSP = 2e-3;

    /**
     * The weight of a correction's own length in the optimisation method: it picks the shortest among the minima, and
     * hardly moves it.
     */
    public static final double REGULARIZATION_WEIGHT = 1e-9;

    /**
     * In local units, the finite difference that aligns a polyhedron with the conditions: near the root of the
     * rounding.
     */
    public static final double POLYHEDRON_DIFFERENCE = 1e-7;

    /** In local units, a polyhedron that counts as a point, with room for the rounding of an integration. */
    public static final double POLYHEDRON_CONVERGED = 1e-12;

    /** In local units, one that is a few roundings wide, and is not built again. */
    public static final double POLYHEDRON_LEAST = 1e-15;

    /**
     * As a fraction of the arc's time, how far its end may slide. The start is a prediction, so a crossing further off
     * is another one.
     */
    public static final double POLYHEDRON_WINDOW = 0.05;

    private CorrectorTolerances() {}
}
