package org.matrizant.continuation.shooting;

import org.matrizant.continuation.orbit.Labelled;

/** In which coordinates orbits are integrated. They are reported in Cartesian ones whatever this says. */
public enum Coordinates implements Labelled {
    /** Cartesian, but for close passes. */
    AUTO,

    /** Cartesian throughout, so that a family ends short of a collision. */
    CARTESIAN,

    /** Thiele's throughout, or Levi-Civita's in Hill's problem, for orbits in the plane. */
    THIELE
}
