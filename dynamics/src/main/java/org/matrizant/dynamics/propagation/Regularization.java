package org.matrizant.dynamics.propagation;

/** Where a propagator leaves Cartesian coordinates. Models with no bodies never do. */
public enum Regularization {
    NONE,

    /** For close passes: Thiele's or Levi-Civita's chart in a planar model, the inversion in a spatial one. */
    NEAR_BODIES,

    /** For close passes of an orbit in the plane: Thiele's or Levi-Civita's chart, with no variations across the plane. */
    CONFORMAL_NEAR_BODIES,

    /** The same all along the orbit. */
    CONFORMAL
}
