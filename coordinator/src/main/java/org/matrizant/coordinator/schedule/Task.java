package org.matrizant.coordinator.schedule;

import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;

/**
 * A piece of work that is ready for its next advance.
 *
 * @param name for the logs
 * @param checkpoint null before the first advance
 * @param urgent whether it is short and decides what else is worth doing, and so goes before the rest of its campaign
 */
public record Task(
        Ticket ticket,
        String campaign,
        String name,
        ByteString definition,
        @Nullable ByteString checkpoint,
        boolean urgent) {
    public TaskId id() {
        return TaskId.of(ticket);
    }

    /** This task once the result is committed. */
    Task after(Result result) {
        return new Task(
                new Ticket(ticket.kind(), ticket.key(), ticket.sequence() + 1),
                campaign,
                name,
                definition,
                result.checkpoint(),
                urgent);
    }
}
