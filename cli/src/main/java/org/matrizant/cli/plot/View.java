package org.matrizant.cli.plot;

import org.matrizant.continuation.orbit.Labelled;

/** What a plot shows. */
public enum View implements Labelled {
    ORBITS,
    /** One quantity against another along each family. */
    CHARACTERISTIC,
    /** The two indices k = λ + 1/λ. */
    STABILITY,
    /** The characteristic curves of the families and of their branches. */
    BIFURCATIONS,
    /** The orbits in three dimensions. */
    SPACE,
    /** Where manifolds cut their section, or the invariant circles of tori. */
    CUTS;

    @Override
    public String label() {
        return this == SPACE ? "3d" : Labelled.super.label();
    }
}
