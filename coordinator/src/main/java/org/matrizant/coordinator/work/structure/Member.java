package org.matrizant.coordinator.work.structure;

import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * An orbit from which a structure starts.
 *
 * @param system that in which it is periodic
 */
public record Member(String family, SystemDefinition system, Orbit orbit) {
    /** Tells it from the other members of a choice. */
    public String words() {
        return family + " at "
                + (Double.isNaN(orbit.jacobi()) ? "" : "jacobi " + Wording.figures(orbit.jacobi(), 8) + ", ")
                + (orbit.isSteady() ? "an equilibrium" : "period " + Wording.figures(orbit.period(), 8));
    }
}
