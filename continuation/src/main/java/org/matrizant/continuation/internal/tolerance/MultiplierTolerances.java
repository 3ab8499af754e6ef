package org.matrizant.continuation.internal.tolerance;

/** How Floquet multipliers and stability indices are taken, and when they are taken again. */
public final class MultiplierTolerances {
    /** With a larger relative error a multiplier or an index has not one digit. */
    public static final double NOISE = 0.1;

    /**
     * Against its neighbours on the diagonal, an entry below that of a Schur form which is a few roundings, and so
     * zero.
     */
    public static final double DEFLATION = 1e-15;

    /**
     * In radians. A subspace that a sweep of orthogonal iteration turns by less is invariant, but for the rounding of
     * its factors.
     */
    public static final double INVARIANT_SUBSPACE = 1e-13;

    /** In k₁ + k₂. This near to ±4 the usual formula for (k₁ − k₂)² cancels, and det(B ∓ I) keeps more digits. */
    public static final double NEARLY_PARABOLIC = 0.01;

    /**
     * With a larger trace of the return map, its 2×2 minors cancel when taken from its entries, and come from its
     * factors.
     */
    public static final double MINORS_ABOVE = 1e3;

    /** Relative. Indices this near are those of λ and 1/λ, which are computed apart, and count once. */
    public static final double SAME_INDEX = 1e-6;

    /** A smaller imaginary part of k is the rounding of a modulus that is 1. */
    public static final double REAL_INDEX = 1e-9;

    /** In ln|λ|. Multipliers this near may come in either order from two computations. */
    public static final double SAME_MODULUS = 1e-3;

    /** Against 1 + |ln|λ||, a floor under a multiplier's error, since two computations may agree by chance. */
    public static final double LEAST_ERROR = 1e-13;

    /**
     * In ln λ. The least multiplier is the first to lose its digits, and with a larger error Liouville's formula is
     * tried for it.
     */
    public static final double LIOUVILLE_ABOVE = 1e-6;

    /**
     * A larger bound on an index's relative error is worth an integration to measure it. This is a hundredth of
     * {@link EndTolerances#INDEX_ERROR}, so a loose bound ends no family.
     */
    public static final double MEASURED_ABOVE = 1e-7;

    /** In k. It keeps the bound finite where two indices meet, and rounding splits them by about its square root. */
    public static final double LEAST_SEPARATION = 1e-7;

    /**
     * With a larger relative error of the index, the matrizant is taken again at the orbit itself, well before
     * {@link EndTolerances#INDEX_ERROR} is reached.
     */
    public static final double RETAKEN_ABOVE = 5e-7;

    /** Against the monodromy matrix's norm, the miss of one straight integration that rounding explains. */
    public static final double STRAIGHT_GAP = 1e-12;

    private MultiplierTolerances() {}
}
