package org.matrizant.coordinator.work;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pekko.util.ByteString;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.coordinator.schedule.Answer;
import org.matrizant.coordinator.schedule.Task;
import org.matrizant.coordinator.schedule.TaskId;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tasks of every {@link Section}, in the catalog's tables for work of any kind. */
public final class TaskLedger implements Ledger {
    private static final Logger LOG = LoggerFactory.getLogger(TaskLedger.class);

    private final TaskStore store;
    private final Metrics metrics;
    private final Set<String> kinds = Section.all().stream().map(Section::name).collect(Collectors.toSet());

    public TaskLedger(TaskStore store, Metrics metrics) {
        this.store = store;
        this.metrics = metrics;
    }

    @Override
    public boolean keeps(String kind) {
        return kinds.contains(kind);
    }

    @Override
    public List<Task> open(Campaigns.Running campaign, Set<TaskId> known, int most) {
        if (most == 0 || kinds.isEmpty()) {
            return List.of();
        }
        Set<Long> keys =
                known.stream().filter(id -> keeps(id.kind())).map(TaskId::key).collect(Collectors.toSet());
        return store.ids(campaign.id(), TaskStore.State.OPEN, keys.size() + most).stream()
                .filter(id -> !keys.contains(id))
                .limit(most)
                .flatMap(id -> store.load(id, TaskStore.State.OPEN).stream())
                .map(row -> task(campaign, row))
                .toList();
    }

    private static Task task(Campaigns.Running campaign, TaskStore.Row row) {
        byte[] checkpoint = row.checkpoint();
        return new Task(
                new Ticket(row.kind(), row.id(), row.sequence()),
                campaign.name(),
                TaskStore.taskOf(row.name()),
                ByteString.fromArrayUnsafe(row.definition()),
                checkpoint == null ? null : ByteString.fromArrayUnsafe(checkpoint),
                false);
    }

    @Override
    public BitSet commit(List<Answer> answers) {
        BitSet stored = store.commit(answers.stream().map(TaskLedger::advance).toList());
        stored.stream()
                .mapToObj(answers::get)
                .forEach(answer -> metrics.stored(
                        answer.task().ticket().kind(), answer.result().items().size()));
        stored.stream()
                .mapToObj(answers::get)
                .filter(answer -> answer.result().failure() != null)
                .forEach(answer -> LOG.atWarn()
                        .addKeyValue("campaign", answer.task().campaign())
                        .addKeyValue(
                                answer.task().ticket().kind(), answer.task().name())
                        .log("The work has failed: {}", answer.result().failure()));
        return stored;
    }

    private static TaskStore.Advance advance(Answer answer) {
        Result result = answer.result();
        ByteString checkpoint = result.checkpoint();
        return new TaskStore.Advance(
                answer.task().ticket().key(),
                answer.task().ticket().sequence(),
                answer.task().campaign(),
                result.items().stream().map(ByteString::toArrayUnsafe).toList(),
                checkpoint == null ? null : checkpoint.toArrayUnsafe(),
                result.failure() != null
                        ? TaskStore.State.FAILED
                        : result.done() ? TaskStore.State.DONE : TaskStore.State.OPEN,
                result.failure());
    }
}
