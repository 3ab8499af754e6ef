package org.matrizant.catalog;

import org.matrizant.continuation.orbit.Orbit;

/**
 * An orbit in a catalog.
 *
 * @param index its place along the family; the first that was found has 0
 */
public record StoredOrbit(StoredFamily family, int index, Orbit orbit) {}
