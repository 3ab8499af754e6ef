package org.matrizant.protocol;

import java.util.List;
import org.apache.pekko.actor.NoSerializationVerificationNeeded;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.receptionist.ServiceKey;

/** What a coordinator is told. Any of these may be lost, late or repeated. */
public sealed interface ToCoordinator {
    /** Where workers find the active coordinator. */
    ServiceKey<ToCoordinator> KEY = ServiceKey.create(ToCoordinator.class, "coordinator");

    /**
     * A worker asks for work, once a second, and so shows that it is alive.
     *
     * @param capacity the most tickets that it wants to hold
     * @param held those that it holds now; any other that it was sent is given out again
     */
    record Pull(ActorRef<ToWorker> worker, int threads, int capacity, List<Ticket> held)
            implements ToCoordinator, Message {
        public Pull {
            held = List.copyOf(held);
        }
    }

    /** The answer to an {@link ToWorker.Advance}, and the time that it took to compute. */
    record Advanced(ActorRef<ToWorker> worker, Ticket ticket, Result result, long nanos)
            implements ToCoordinator, Message {}

    /** Asks who the workers are. */
    record Census(ActorRef<Roster> replyTo) implements ToCoordinator, Message {}

    /** The coordinator's notes to itself. */
    non-sealed interface Local extends ToCoordinator, NoSerializationVerificationNeeded {}
}
