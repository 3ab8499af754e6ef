package org.matrizant.catalog;

import org.matrizant.continuation.trace.Side;

/** One side of a stored family. */
public record EndId(long family, Side side) {}
