package org.matrizant.coordinator.schedule;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * The tasks that the coordinator has in memory. Each is ready, out with one worker, or done and waiting for its commit.
 * A task goes on as soon as it is answered, and its answers follow it into the catalog.
 *
 * @param ready the queues that are not empty
 * @param answers those that wait for the catalog, oldest first
 */
record Backlog(PMap<TaskId, Entry> entries, PMap<Lane, PVector<TaskId>> ready, PVector<Answer> answers) {
    static final Backlog EMPTY = new Backlog(HashTreePMap.empty(), HashTreePMap.empty(), TreePVector.empty());

    /** A campaign has one queue for its urgent tasks, and one for the others. */
    record Lane(String campaign, boolean urgent) {
        static Lane of(Task task) {
            return new Lane(task.campaign(), task.urgent());
        }
    }

    /**
     * A task.
     *
     * @param strikes how many workers were lost while they held its present ticket
     * @param holder the worker that has it now
     */
    record Entry(Task task, int strikes, @Nullable String holder, boolean done) {}

    /** The entry that a ticket is for, unless it has been answered. */
    Optional<Entry> awaiting(Ticket ticket) {
        return Optional.ofNullable(entries.get(TaskId.of(ticket)))
                .filter(entry -> !entry.done() && entry.task().ticket().equals(ticket));
    }

    int ready(String campaign) {
        return queue(new Lane(campaign, true)).size()
                + queue(new Lane(campaign, false)).size();
    }

    Entry first(String campaign) {
        PVector<TaskId> urgent = queue(new Lane(campaign, true));
        return requireNonNull(entries.get((urgent.isEmpty() ? queue(new Lane(campaign, false)) : urgent).get(0)));
    }

    /** Puts a task in its queue: last, or first when it has been out before. */
    Backlog queued(Task task, int strikes, boolean first) {
        PVector<TaskId> queue = queue(Lane.of(task));
        return new Backlog(
                entries.plus(task.id(), new Entry(task, strikes, null, false)),
                ready.plus(Lane.of(task), first ? queue.plus(0, task.id()) : queue.plus(task.id())),
                answers);
    }

    Backlog leased(Entry entry, String worker) {
        return new Backlog(
                entries.plus(entry.task().id(), new Entry(entry.task(), entry.strikes(), worker, false)),
                unqueued(entry),
                answers);
    }

    Backlog answer(Entry entry, Result result) {
        Task task = entry.task();
        Backlog next = new Backlog(
                entries.plus(task.id(), new Entry(task, 0, null, true)),
                unqueued(entry),
                answers.plus(new Answer(task, result)));
        return result.done() ? next : next.queued(task.after(result), 0, true);
    }

    /** After the oldest answers have been offered to the catalog. */
    Backlog offered(int count) {
        return new Backlog(entries, ready, answers.subList(count, answers.size()));
    }

    /** Forgets tasks, with their answers. */
    Backlog without(Set<TaskId> ids) {
        if (ids.isEmpty()) {
            return this;
        }
        Backlog next = new Backlog(
                entries,
                ready,
                TreePVector.from(answers.stream()
                        .filter(answer -> !ids.contains(answer.task().id()))
                        .toList()));
        for (TaskId id : ids) {
            Entry entry = entries.get(id);
            if (entry != null) {
                next = new Backlog(next.entries.minus(id), next.unqueued(entry), next.answers);
            }
        }
        return next;
    }

    private PMap<Lane, PVector<TaskId>> unqueued(Entry entry) {
        if (entry.holder() != null || entry.done()) {
            return ready;
        }
        Lane lane = Lane.of(entry.task());
        PVector<TaskId> rest = queue(lane).minus(entry.task().id());
        return rest.isEmpty() ? ready.minus(lane) : ready.plus(lane, rest);
    }

    private PVector<TaskId> queue(Lane lane) {
        return ready.getOrDefault(lane, TreePVector.empty());
    }
}
