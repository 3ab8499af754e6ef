package org.matrizant.catalog.export;

import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * One line of an export.
 *
 * @param index the orbit's place along its family; one that lies between two stored orbits has that of the first
 * @param sample the state that the line shows
 */
public record Line(
        String campaign, String family, int index, SystemDefinition system, Orbit orbit, Track.Sample sample) {
    public Line(String campaign, String family, int index, SystemDefinition system, Orbit orbit) {
        this(campaign, family, index, system, orbit, new Track.Sample(0, orbit.state()));
    }

    public static Line of(StoredOrbit stored) {
        StoredFamily family = stored.family();
        return new Line(
                family.campaign(),
                family.name(),
                stored.index(),
                family.family().systemOf(stored.orbit()),
                stored.orbit());
    }
}
