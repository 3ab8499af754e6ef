package org.matrizant.coordinator.work;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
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
import org.matrizant.protocol.work.Form;
import org.matrizant.protocol.work.Kinds;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The tasks of every {@link Section}, in the catalog's tables for work of any kind. */
public final class TaskLedger implements Ledger {
    private static final Logger LOG = LoggerFactory.getLogger(TaskLedger.class);

    /** About the most bytes of a campaign's definitions in memory. One with an ephemeris may have megabytes. */
    private static final long MOST_HELD = 128 << 20;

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
        List<Long> open = store.ids(campaign.id(), TaskStore.State.OPEN, keys.size() + most);
        long held = open.stream().filter(keys::contains).count();
        Map<List<String>, UnaryOperator<byte[]>> suppliers = new HashMap<>();
        List<Task> tasks = new ArrayList<>();
        for (long id : open) {
            TaskStore.Row row = keys.contains(id)
                    ? null
                    : store.load(id, TaskStore.State.OPEN).orElse(null);
            if (row == null) {
                continue;
            }
            byte[] definition = suppliers
                    .computeIfAbsent(
                            List.of(row.kind(), TaskStore.taskOf(row.name())),
                            unused -> keeps(row.kind())
                                    ? supplier((Section<?, ?, ?>) Kinds.named(row.kind()), campaign, row)
                                    : UnaryOperator.identity())
                    .apply(row.definition());
            if (tasks.size() == most || (held + tasks.size()) * definition.length > MOST_HELD) {
                break;
            }
            tasks.add(task(campaign, row, definition));
        }
        return tasks;
    }

    private <D> UnaryOperator<byte[]> supplier(Section<D, ?, ?> kind, Campaigns.Running campaign, TaskStore.Row row) {
        Form<D> form = kind.definitions();
        return kind.supplier(() ->
                        form.read(store.firstDefinition(campaign.id(), row).orElse(row.definition())))
                .<UnaryOperator<byte[]>>map(supply -> part -> form.write(supply.apply(form.read(part))))
                .orElse(UnaryOperator.identity());
    }

    private static Task task(Campaigns.Running campaign, TaskStore.Row row, byte[] definition) {
        byte[] checkpoint = row.checkpoint();
        return new Task(
                new Ticket(row.kind(), row.id(), row.sequence()),
                campaign.name(),
                TaskStore.taskOf(row.name()),
                ByteString.fromArrayUnsafe(definition),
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
