package org.matrizant.catalog;

import org.matrizant.continuation.trace.Segment;

/** A segment that was computed from an open end. */
public record Commit(OpenEnd from, Segment segment) {}
