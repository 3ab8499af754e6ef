package org.matrizant.catalog.internal;

import org.matrizant.continuation.orbit.Orbit;

/** An orbit with its index in its family. */
public record Placed(int index, Orbit orbit) {}
