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
     * @param definition empty when it has come ahead, in {@link Portion}s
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
            implements ToWorker, Message {
        /** The same order with its definition given in another way. */
        public Advance with(ByteString other) {
            return new Advance(replyTo, ticket, campaign, name, other, checkpoint, budget);
        }
    }

    /** Some bytes of a definition that is too large for one message, from an offset within its size. */
    record Portion(Ticket ticket, int size, int offset, ByteString bytes) implements ToWorker, Message {}

    /** The worker's notes to itself. */
    non-sealed interface Local extends ToWorker, NoSerializationVerificationNeeded {}
}
