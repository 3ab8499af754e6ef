package org.matrizant.coordinator.schedule;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Commit;
import org.matrizant.catalog.EndId;
import org.matrizant.catalog.OpenEnd;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.protocol.Ticket;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * The open ends that the coordinator has in memory. Each is ready, out with one worker, or answered and waiting for
 * its commit.
 *
 * @param ready the queue of each campaign that has one
 */
record Backlog(PMap<EndId, Entry> entries, PMap<String, PVector<EndId>> ready, PMap<EndId, Commit> answered) {
    static final Backlog EMPTY = new Backlog(HashTreePMap.empty(), HashTreePMap.empty(), HashTreePMap.empty());

    /**
     * An end.
     *
     * @param strikes how many workers were lost while they held its present ticket
     * @param holder the worker that has it now
     */
    record Entry(OpenEnd end, int strikes, @Nullable String holder) {}

    static EndId id(Ticket ticket) {
        return new EndId(ticket.family(), ticket.side());
    }

    /** The entry that a ticket is for, unless it has been answered or has moved on. */
    Optional<Entry> awaiting(Ticket ticket) {
        return Optional.ofNullable(entries.get(id(ticket)))
                .filter(entry -> entry.end().sequence() == ticket.sequence() && !answered.containsKey(id(ticket)));
    }

    Entry first(String campaign) {
        return requireNonNull(entries.get(queue(campaign).get(0)));
    }

    /** Puts an end in its campaign's queue: last, or first when it has been out before. */
    Backlog queued(OpenEnd end, int strikes, boolean first) {
        PVector<EndId> queue = queue(end.campaign());
        return new Backlog(
                entries.plus(end.id(), new Entry(end, strikes, null)),
                ready.plus(end.campaign(), first ? queue.plus(0, end.id()) : queue.plus(end.id())),
                answered.minus(end.id()));
    }

    Backlog leased(Entry entry, String worker) {
        return new Backlog(
                entries.plus(entry.end().id(), new Entry(entry.end(), entry.strikes(), worker)),
                unqueued(entry),
                answered);
    }

    Backlog answer(Entry entry, Segment segment) {
        return new Backlog(entries, unqueued(entry), answered.plus(entry.end().id(), new Commit(entry.end(), segment)));
    }

    Backlog without(EndId id) {
        Entry entry = entries.get(id);
        return entry == null ? this : new Backlog(entries.minus(id), unqueued(entry), answered.minus(id));
    }

    private PMap<String, PVector<EndId>> unqueued(Entry entry) {
        if (entry.holder() != null) {
            return ready;
        }
        String campaign = entry.end().campaign();
        PVector<EndId> rest = queue(campaign).minus(entry.end().id());
        return rest.isEmpty() ? ready.minus(campaign) : ready.plus(campaign, rest);
    }

    private PVector<EndId> queue(String campaign) {
        return ready.getOrDefault(campaign, TreePVector.empty());
    }
}
