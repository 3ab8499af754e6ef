package org.matrizant.continuation.internal.tolerance;

/** Of the member of a family at which a quantity has a value, and of what is measured along an orbit. */
public final class MemberTolerances {
    /** Against the value, a miss that is the corrector's rounding: a stored orbit with no more is the member. */
    public static final double AT_THE_VALUE = 2e-14;

    /** Against the value or its change over the step, a miss that ends the search once it has stopped falling. */
    public static final double REACHED = 1e-11;

    /** Against the value, the miss that rounding leaves in an orbit next to its equilibrium. */
    public static final double NOISE = 1e-9;

    /** As a fraction of a step, two places that rounding does not tell apart. */
    public static final double SAME_PLACE = 1e-14;

    /**
     * Against a quantity's change over the step, the widest miss that is its own noise, as a large stability index has
     * some. With a wider one between two equal places, the quantity jumps there and never has the value.
     */
    public static final double JUMP = 1e-4;

    /** As a fraction of a step, how closely an extreme is located. Its value is then right to the square of this. */
    public static final double EXTREME_PLACE = 1e-5;

    /** Against a quantity, a difference between two bifurcations that leaves it the same at both. */
    public static final double LEVEL = 1e-6;

    /** In local units. Two starts that are further apart lie at different points of their orbits. */
    public static final double SAME_START = 0.3;

    /** The least cosine between a tangent and the chord of its step. With less, the tangent is another family's. */
    public static final double ALONG_TANGENT = 0.7;

    /** In local units, the most by which correcting a stored orbit again moves a start that stays where it is. */
    public static final double UNMOVED_START = 1e-6;

    /** Against their size, the difference between two extremes of an orbit that a symmetry makes equal. */
    public static final double SAME_EXTREME = 1e-9;

    /** In local units, the components at an apsis that a symmetry makes zero, and the integration leaves over. */
    public static final double SYMMETRIC_APSIS = 1e-10;

    /** Against the monodromy matrix's norm, the error of its entries. */
    public static final double MATRIX_ROUNDING = 1e-15;

    /** With a larger estimate of its error, an eigenvector of unit length is left out. */
    public static final double EIGENVECTOR_ERROR = 1e-3;

    private MemberTolerances() {}
}
