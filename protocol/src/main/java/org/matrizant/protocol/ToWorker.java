package org.matrizant.protocol;

import org.apache.pekko.actor.NoSerializationVerificationNeeded;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.work.Budget;

/** What a worker is told. */
public sealed interface ToWorker {
    /**
     * Advance one piece of work, given in the forms of its kind. The names are for the logs.
     *
     * @param checkpoint null to begin
     */
    record Advance(
            ActorRef<ToCoordinator> replyTo,
            Ticket ticket,
            String campaign,
            String name,
            ByteString definition,
            @Nullable ByteString checkpoint,
            Budget budget)
            implements ToWorker, Message {}

    /** The worker's notes to itself. */
    non-sealed interface Local extends ToWorker, NoSerializationVerificationNeeded {}
}
