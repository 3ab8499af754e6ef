package org.matrizant.coordinator.plan;

import org.matrizant.catalog.internal.OrbitFilter;
import org.matrizant.catalog.internal.Store;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.start.OrbitStart;

/** The families of the orbits that a search has found. Each is named by its tile, and the orbit's index there. */
final class Finds {
    private Finds() {}

    static boolean isFollowed(Curve tile, Orbit orbit) {
        return tile.family().start() instanceof GridStart grid
                && grid.followed()
                && tile.family().admits(orbit);
    }

    /** Most finds lie on earlier families, so one's orbit is read again only if it is to be traced. */
    static Curve at(Store store, Curve tile, int index) {
        return new Curve(
                tile.name.replaceFirst("^grid", "found") + "." + index,
                Role.FIND,
                Rank.found(tile.name, tile.rows().id, index),
                tile,
                index,
                () -> {
                    Orbit orbit = store.orbits(tile.rows().id, tile.name, OrbitFilter.ALL)
                            .between(index, index)
                            .findFirst()
                            .orElseThrow()
                            .orbit();
                    return tile.family()
                            .from(
                                    tile.family().system(),
                                    new OrbitStart(orbit.closure(), orbit.state(), orbit.period()));
                });
    }
}
