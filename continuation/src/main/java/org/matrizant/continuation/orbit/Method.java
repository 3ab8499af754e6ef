package org.matrizant.continuation.orbit;

/** A predictor and a corrector. */
public enum Method implements Labelled {
    /** Pseudo-arclength continuation. The others fall back on it where they are singular. */
    ARCLENGTH,

    /** Deprit and Henrard's, by Hill's equation for the normal displacement. */
    INTRINSIC,

    /** The linear technique of Vrahatis, Ragos and Androulakis, which holds one unknown. */
    LINEAR,

    /** Their optimisation technique. */
    OPTIMIZATION,

    /** Bisection of a characteristic polyhedron, which needs no variations. */
    POLYHEDRON
}
