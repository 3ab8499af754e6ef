package org.matrizant.coordinator.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.matrizant.catalog.Commit;
import org.matrizant.catalog.EndId;
import org.matrizant.catalog.OpenEnd;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.protocol.Ticket;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * Who works on what. It is only a cache of the catalog: losing it loses no orbit. Workers are known by name, and
 * times are milliseconds on any clock that does not go back.
 */
public final class Schedule {
    public static final Schedule EMPTY = new Schedule(Backlog.EMPTY, HashTreePMap.empty(), TreePVector.empty(), 0);

    /** A ticket that a worker still does not hold after this long was lost on its way, or its answer was. */
    static final long GRACE = 3_000;

    /** A worker that has been silent for this long is lost. */
    static final long SILENCE = 15_000;

    /** A family fails when this many workers were lost on one of its tickets, all but the first with no other. */
    static final int STRIKES = 4;

    /** Nothing is given out while this many segments, of 256 KiB at most, wait for the catalog. */
    static final int MOST_ANSWERED = 256;

    /** Work for a worker. */
    public record Assignment(String worker, Ticket ticket, OpenEnd end) {}

    /** The schedule after some assignments. */
    public record Dispatch(Schedule schedule, List<Assignment> assignments) {}

    private final Backlog backlog;
    private final PMap<String, Hand> hands;

    /** The campaigns, from the one that has waited longest. */
    private final PVector<String> turns;

    private final long retries;

    private Schedule(Backlog backlog, PMap<String, Hand> hands, PVector<String> turns, long retries) {
        this.backlog = backlog;
        this.hands = hands;
        this.turns = turns;
        this.retries = retries;
    }

    /** A worker has asked for work, and said what it holds. */
    public Schedule pulled(String worker, int threads, int capacity, Collection<Ticket> held, long now) {
        Hand old = hands.get(worker);
        PMap<Ticket, Hand.Lease> leases = old == null ? HashTreePMap.empty() : old.leases();
        List<Ticket> missing = leases.entrySet().stream()
                .filter(lease -> now - lease.getValue().since() > GRACE && !held.contains(lease.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        return with(hands.plus(worker, new Hand(threads, capacity, now, leases.minusAll(missing))))
                .takenBack(worker, missing, 0);
    }

    /** A worker has died, or cannot be reached. */
    public Schedule lost(String worker) {
        Hand hand = hands.get(worker);
        return hand == null
                ? this
                : with(hands.minus(worker)).takenBack(worker, hand.leases().keySet(), 1);
    }

    /** Gives up the workers that have been silent for too long. */
    public Schedule expired(long now) {
        Schedule next = this;
        for (Map.Entry<String, Hand> hand : hands.entrySet()) {
            if (now - hand.getValue().heard() > SILENCE) {
                next = next.lost(hand.getKey());
            }
        }
        return next;
    }

    private Schedule takenBack(String worker, Collection<Ticket> tickets, int strike) {
        Backlog next = backlog;
        int again = 0;
        for (Ticket ticket : tickets) {
            Backlog.Entry entry = next.awaiting(ticket)
                    .filter(found -> worker.equals(found.holder()))
                    .orElse(null);
            if (entry == null) {
                continue;
            }
            if (entry.strikes() + strike >= STRIKES) {
                Ending ending = new Ending(
                        Ending.Reason.FAILED, STRIKES + " workers in turn were lost while computing its next orbits");
                next = next.answer(entry, Segment.ended(entry.end().frontier(), ending, Effort.NONE));
            } else {
                next = next.queued(entry.end(), entry.strikes() + strike, true);
                again++;
            }
        }
        return new Schedule(next, hands, turns, retries + again);
    }

    /** A result has come. The first for a ticket counts, whoever sends it: all have the same bits. */
    public Schedule answered(String worker, Ticket ticket, Segment segment) {
        Hand hand = hands.get(worker);
        return new Schedule(
                backlog.awaiting(ticket)
                        .map(entry -> backlog.answer(entry, segment))
                        .orElse(backlog),
                hand == null
                        ? hands
                        : hands.plus(worker, hand.holding(hand.leases().minus(ticket))),
                turns,
                retries);
    }

    /** The catalog has been visited. An end whose commit was refused is forgotten, and so is loaded afresh. */
    public Schedule settled(Settlement settlement) {
        Backlog next = backlog;
        for (Commit commit : settlement.offered()) {
            EndId id = commit.from().id();
            boolean goesOn =
                    settlement.stored().contains(id) && commit.segment().ending() == null;
            next = goesOn ? next.queued(commit.from().after(commit.segment()), 0, false) : next.without(id);
        }
        if (!settlement.running().containsAll(turns)) {
            for (Backlog.Entry entry : next.entries().values()) {
                if (!settlement.running().contains(entry.end().campaign())) {
                    next = next.without(entry.end().id());
                }
            }
        }
        for (OpenEnd end : settlement.loaded()) {
            if (!next.entries().containsKey(end.id())) {
                next = next.queued(end, 0, false);
            }
        }
        List<String> order = Stream.concat(turns.stream(), settlement.running().stream())
                .distinct()
                .filter(settlement.running()::contains)
                .toList();
        return new Schedule(next, hands, TreePVector.from(order), retries);
    }

    /** Fills the workers' hands. The campaign with the fewest tickets out goes first, then the one that waited longest. */
    public Dispatch dispatch(long now) {
        List<Assignment> assignments = new ArrayList<>();
        Schedule next = this;
        while (!next.backlog.ready().isEmpty() && backlog.answered().size() < MOST_ANSWERED) {
            Assignment assignment = next.nextAssignment(now).orElse(null);
            if (assignment == null) {
                break;
            }
            assignments.add(assignment);
            next = next.assigned(assignment, now);
        }
        return new Dispatch(next, assignments);
    }

    private Optional<Assignment> nextAssignment(long now) {
        Map<String, Integer> out = new HashMap<>();
        if (turns.size() > 1) {
            hands.values()
                    .forEach(hand ->
                            hand.leases().values().forEach(lease -> out.merge(lease.campaign(), 1, Integer::sum)));
        }
        Backlog.Entry entry = backlog.first(turns.stream()
                .filter(backlog.ready()::containsKey)
                .min(Comparator.comparingInt(campaign -> out.getOrDefault(campaign, 0)))
                .orElseThrow());
        OpenEnd end = entry.end();
        // A suspect waits for an empty hand, so that if the worker dies there is no doubt about the cause.
        return hands.entrySet().stream()
                .filter(hand ->
                        hand.getValue().room() > 0 && now - hand.getValue().heard() <= GRACE)
                .filter(hand -> entry.strikes() == 0 || hand.getValue().leases().isEmpty())
                .min(Comparator.comparingDouble(hand -> hand.getValue().leases().size()
                        / (double) hand.getValue().capacity()))
                .map(hand -> new Assignment(
                        hand.getKey(), new Ticket(end.id().family(), end.id().side(), end.sequence()), end));
    }

    private Schedule assigned(Assignment assignment, long now) {
        String campaign = assignment.end().campaign();
        Backlog.Entry entry = backlog.first(campaign);
        Hand hand = requireNonNull(hands.get(assignment.worker()));
        Hand.Lease lease = new Hand.Lease(campaign, now, entry.strikes() > 0);
        return new Schedule(
                backlog.leased(entry, assignment.worker()),
                hands.plus(assignment.worker(), hand.holding(hand.leases().plus(assignment.ticket(), lease))),
                turns.minus(campaign).plus(campaign),
                retries);
    }

    private Schedule with(PMap<String, Hand> other) {
        return new Schedule(backlog, other, turns, retries);
    }

    /** The results that wait to be committed. */
    public List<Commit> commits() {
        return List.copyOf(backlog.answered().values());
    }

    /** The ends that are in memory. */
    public Set<EndId> known() {
        return backlog.entries().keySet();
    }

    /** How many ends of a campaign wait for a worker. */
    public int ready(String campaign) {
        return backlog.ready().getOrDefault(campaign, TreePVector.empty()).size();
    }

    public int ready() {
        return backlog.ready().values().stream().mapToInt(List::size).sum();
    }

    public Map<String, Hand> workers() {
        return hands;
    }

    /** How often work has been given out again. */
    public long retries() {
        return retries;
    }
}
