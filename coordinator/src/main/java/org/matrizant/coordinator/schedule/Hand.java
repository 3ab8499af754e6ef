package org.matrizant.coordinator.schedule;

import org.matrizant.protocol.Ticket;
import org.pcollections.PMap;

/**
 * A worker, and the tickets in its hand.
 *
 * @param heard when it last spoke, in milliseconds
 */
public record Hand(int threads, int capacity, long heard, PMap<Ticket, Lease> leases) {
    /**
     * A ticket that is out.
     *
     * @param alone whether the worker may hold no other
     */
    public record Lease(String campaign, long since, boolean alone) {}

    boolean hasRoom() {
        return leases.size() < capacity
                && !(leases.size() == 1 && leases.values().iterator().next().alone());
    }

    /** The share of its capacity that it holds. */
    double load() {
        return leases.size() / (double) capacity;
    }

    Hand holding(PMap<Ticket, Lease> other) {
        return new Hand(threads, capacity, heard, other);
    }
}
