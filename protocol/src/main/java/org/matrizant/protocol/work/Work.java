package org.matrizant.protocol.work;

import org.jspecify.annotations.Nullable;

/**
 * A computation that can be cut anywhere: advancing is a pure function of its arguments.
 *
 * @param <D> what defines one piece of such work
 * @param <C> all that it takes to go on
 * @param <I> what it gives
 */
public interface Work<D, C, I> {
    /**
     * Goes on until the work is done or the budget is used up, and always gets somewhere.
     *
     * @param from the checkpoint of the last progress, or null to begin
     */
    Progress<C, I> advance(D definition, @Nullable C from, Budget budget);
}
