package org.matrizant.catalog;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;

/**
 * An end of a family at which there is work to do.
 *
 * @param sequence the number of changes to this end so far: a result counts only for the number it was begun at
 * @param frontier null before the first orbit
 */
public record OpenEnd(
        EndId id,
        long sequence,
        String campaign,
        NamedFamily named,
        @Nullable Frontier frontier) {
    /** This end once {@code segment} is committed. */
    public OpenEnd after(Segment segment) {
        return new OpenEnd(id, sequence + 1, campaign, named, segment.frontier());
    }
}
