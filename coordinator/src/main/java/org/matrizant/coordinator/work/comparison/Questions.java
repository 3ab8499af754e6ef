package org.matrizant.coordinator.work.comparison;

import java.security.SecureRandom;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pekko.util.ByteString;
import org.matrizant.catalog.Campaigns;
import org.matrizant.coordinator.schedule.Answer;
import org.matrizant.coordinator.schedule.Task;
import org.matrizant.coordinator.schedule.TaskId;
import org.matrizant.coordinator.work.Ledger;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;
import org.matrizant.protocol.work.WorkKind;

/** The work that planners wait for, each done in one advance. Safe to share between threads. */
public final class Questions implements Ledger {
    private record Question(Task task, Consumer<Result> asker) {}

    /** By campaign and key. */
    private final Map<String, Map<Long, Question>> open = new HashMap<>();

    private final Set<String> kinds = new HashSet<>();
    /** From anywhere, so that no late answer to a former coordinator's question is taken for one to this one's. */
    private long lastKey = new SecureRandom().nextLong();

    /** Has a worker compute something. {@code asker} is called on another thread. */
    public synchronized <D> void ask(
            String campaign, String name, WorkKind<D, ?, ?> kind, D definition, Consumer<Result> asker) {
        Task task = new Task(
                new Ticket(kind.name(), ++lastKey, 0),
                campaign,
                name,
                ByteString.fromArrayUnsafe(kind.definitions().write(definition)),
                null,
                true);
        kinds.add(kind.name());
        open.computeIfAbsent(campaign, unused -> new LinkedHashMap<>()).put(lastKey, new Question(task, asker));
    }

    /** Withdraws a campaign's questions. */
    public synchronized void forget(String campaign) {
        open.remove(campaign);
    }

    @Override
    public synchronized boolean keeps(String kind) {
        return kinds.contains(kind);
    }

    @Override
    public synchronized List<Task> open(Campaigns.Running campaign, Set<TaskId> known, int most) {
        return open.getOrDefault(campaign.name(), Map.of()).values().stream()
                .map(Question::task)
                .filter(task -> !known.contains(task.id()))
                .toList();
    }

    @Override
    public synchronized BitSet commit(List<Answer> answers) {
        BitSet taken = new BitSet();
        for (int i = 0; i < answers.size(); i++) {
            Task task = answers.get(i).task();
            Question question = open.getOrDefault(task.campaign(), new HashMap<>())
                    .remove(task.ticket().key());
            if (question != null) {
                question.asker().accept(answers.get(i).result());
                taken.set(i);
            }
        }
        return taken;
    }
}
