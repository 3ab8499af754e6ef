package org.matrizant.coordinator.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.matrizant.protocol.Result;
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

    /** A task fails when this many workers were lost on one of its tickets, all but the first with no other. */
    static final int STRIKES = 4;

    /** Nothing is given out while this many answers, of 256 KiB at most, wait for the catalog. */
    static final int MOST_ANSWERED = 256;

    /** So many answers are worth a transaction, however well the workers are supplied. */
    static final int FULL_BATCH = 64;

    /** Work for a worker. */
    public record Assignment(String worker, Task task) {}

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
                next = next.answer(
                        entry,
                        Result.failed(
                                entry.task().checkpoint(), STRIKES + " workers in turn were lost while computing it"));
            } else {
                next = next.queued(entry.task(), entry.strikes() + strike, true);
                again++;
            }
        }
        return new Schedule(next, hands, turns, retries + again);
    }

    /** A result has come. The first for a ticket counts, whoever sends it: all have the same bits. */
    public Schedule answered(String worker, Ticket ticket, Result result) {
        Hand hand = hands.get(worker);
        return new Schedule(
                backlog.awaiting(ticket)
                        .map(entry -> backlog.answer(entry, result))
                        .orElse(backlog),
                hand == null
                        ? hands
                        : hands.plus(worker, hand.holding(hand.leases().minus(ticket))),
                turns,
                retries);
    }

    /** The catalog has been visited. A task whose answer was refused is forgotten, and so is loaded afresh. */
    public Schedule settled(Settlement settlement) {
        Set<TaskId> gone = new HashSet<>(settlement.refused());
        for (Answer answer : settlement.offered()) {
            if (answer.result().done()) {
                gone.add(answer.task().id());
            }
        }
        if (!settlement.running().containsAll(turns)) {
            for (Backlog.Entry entry : backlog.entries().values()) {
                if (!settlement.running().contains(entry.task().campaign())) {
                    gone.add(entry.task().id());
                }
            }
        }
        Backlog next = backlog.offered(settlement.offered().size()).without(gone);
        for (Task task : settlement.loaded()) {
            if (!next.entries().containsKey(task.id())) {
                next = next.queued(task, 0, false);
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
        while (!next.backlog.ready().isEmpty() && !isBehind()) {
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
                .filter(campaign -> backlog.ready(campaign) > 0)
                .min(Comparator.comparingInt(campaign -> out.getOrDefault(campaign, 0)))
                .orElseThrow());
        Map.Entry<String, Hand> best = null;
        for (Map.Entry<String, Hand> worker : hands.entrySet()) {
            Hand hand = worker.getValue();
            // A suspect waits for an empty hand, so that if the worker dies there is no doubt about the cause.
            if ((best == null || hand.load() < best.getValue().load())
                    && hand.hasRoom()
                    && now - hand.heard() <= GRACE
                    && (entry.strikes() == 0 || hand.leases().isEmpty())) {
                best = worker;
                if (hand.leases().isEmpty()) {
                    break;
                }
            }
        }
        return Optional.ofNullable(best).map(worker -> new Assignment(worker.getKey(), entry.task()));
    }

    private Schedule assigned(Assignment assignment, long now) {
        String campaign = assignment.task().campaign();
        Backlog.Entry entry = backlog.first(campaign);
        Hand hand = requireNonNull(hands.get(assignment.worker()));
        Hand.Lease lease = new Hand.Lease(campaign, now, entry.strikes() > 0);
        return new Schedule(
                backlog.leased(entry, assignment.worker()),
                hands.plus(
                        assignment.worker(),
                        hand.holding(hand.leases().plus(assignment.task().ticket(), lease))),
                turns.minus(campaign).plus(campaign),
                retries);
    }

    private Schedule with(PMap<String, Hand> other) {
        return new Schedule(backlog, other, turns, retries);
    }

    /** Those that wait to be committed, oldest first. */
    public List<Answer> answers() {
        return backlog.answers();
    }

    /**
     * Whether the answers should be committed now. Those of a campaign that has two tasks ready for each thread can wait
     * for more, since no worker will wait for what follows from them, and a transaction costs more than its rows.
     */
    public boolean isCommitDue() {
        int enough = Math.max(1, 2 * threads());
        return answers().size() >= FULL_BATCH
                || answers().stream().anyMatch(answer -> ready(answer.task().campaign()) < enough);
    }

    /** Whether so many answers wait that nothing is given out. */
    public boolean isBehind() {
        return backlog.answers().size() >= MOST_ANSWERED;
    }

    /** Whether any campaign is running. */
    public boolean isRunning() {
        return !turns.isEmpty();
    }

    /** The tasks that are in memory. */
    public Set<TaskId> known() {
        return backlog.entries().keySet();
    }

    /** Those of the workers that ask for work. */
    public int threads() {
        return sum(Hand::threads);
    }

    public int idleThreads() {
        return sum(hand -> Math.max(0, hand.threads() - hand.leases().size()));
    }

    private int sum(ToIntFunction<Hand> count) {
        int sum = 0;
        for (Hand hand : hands.values()) {
            sum += hand.capacity() > 0 ? count.applyAsInt(hand) : 0;
        }
        return sum;
    }

    /** How many tasks of a campaign wait for a worker. */
    public int ready(String campaign) {
        return backlog.ready(campaign);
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
