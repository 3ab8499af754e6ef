package org.matrizant.coordinator.schedule;

import org.matrizant.protocol.Ticket;

/** One piece of work, through all its advances. */
public record TaskId(String kind, long key) {
    static TaskId of(Ticket ticket) {
        return new TaskId(ticket.kind(), ticket.key());
    }
}
