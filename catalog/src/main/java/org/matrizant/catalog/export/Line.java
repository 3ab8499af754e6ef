package org.matrizant.catalog.export;

import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * One line of an export.
 *
 * @param index the orbit's place along its family; one that lies between two stored orbits has that of the first
 */
public record Line(String campaign, String family, int index, SystemDefinition system, Orbit orbit) {
    public static Line of(StoredOrbit stored) {
        StoredFamily family = stored.family();
        return new Line(
                family.campaign(),
                family.name(),
                stored.index(),
                family.family().system(),
                stored.orbit());
    }

    Line with(Orbit other) {
        return new Line(campaign, family, index, system, other);
    }
}
