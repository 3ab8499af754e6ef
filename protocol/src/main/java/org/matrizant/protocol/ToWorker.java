package org.matrizant.protocol;

import org.apache.pekko.actor.NoSerializationVerificationNeeded;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Frontier;

/** What a worker is told. */
public sealed interface ToWorker {
    /**
     * Compute the next run of orbits at one end of a family. The names are for the logs.
     *
     * @param frontier null before the first orbit
     */
    record Advance(
            ActorRef<ToCoordinator> replyTo,
            Ticket ticket,
            String campaign,
            String name,
            Family family,
            @Nullable Frontier frontier,
            Budget budget)
            implements ToWorker, Message {}

    /** The worker's notes to itself. */
    non-sealed interface Local extends ToWorker, NoSerializationVerificationNeeded {}
}
