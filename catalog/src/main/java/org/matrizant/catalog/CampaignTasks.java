package org.matrizant.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.Json;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.catalog.sql.Sql;

/** Keeps the rows of a campaign's tasks in step with its definition. */
final class CampaignTasks {
    private CampaignTasks() {}

    static void add(Sql sql, long id, Campaign campaign) throws SQLException {
        for (NamedTask task : campaign.tasks()) {
            TaskStore.add(sql, id, task.kind(), task.name(), task.definition().getBytes(UTF_8));
        }
    }

    /** The tasks that are changed or left out, and may be, since they have nothing to lose. */
    static List<NamedTask> withdrawn(Sql sql, long id, Campaign stored, Campaign next) throws SQLException {
        Set<NamedTask> kept = Set.copyOf(next.tasks());
        List<NamedTask> withdrawn = new ArrayList<>();
        for (NamedTask task : stored.tasks()) {
            if (!kept.contains(task) && TaskStore.isEmpty(sql, id, task.kind(), task.name())) {
                withdrawn.add(task);
            }
        }
        return withdrawn;
    }

    static List<TaskCount> counts(Sql sql, long id) throws SQLException {
        return sql.list(
                "SELECT kind, state, COUNT(*), SUM(items) FROM task WHERE campaign_id = ? GROUP BY kind, state ORDER BY kind, state",
                row -> new TaskCount(row.getString(1), row.getString(2), row.getInt(3), row.getLong(4)),
                id);
    }

    static TaskRemoval removal(TaskStore store, String campaign, String kind, String name) {
        List<TaskStore.Part> all = store.parts(campaign).stream()
                .filter(part -> part.kind().equals(kind))
                .toList();
        List<TaskStore.Part> going =
                all.stream().filter(part -> part.isNamed(name)).toList();
        if (going.isEmpty()) {
            throw new NotFound("among the " + kind + ", "
                    + Names.unknown(
                            "name",
                            name,
                            all.stream().map(TaskStore.Part::task).distinct().toList()));
        }
        return new TaskRemoval(
                campaign,
                kind,
                going.stream().map(TaskStore.Part::task).distinct().toList(),
                going.stream().mapToLong(TaskStore.Part::items).sum());
    }

    static void remove(Sql sql, long id, Campaign old, TaskRemoval removal) throws SQLException {
        for (String name : removal.names()) {
            TaskStore.remove(sql, id, removal.kind(), name);
        }
        Set<String> going = Set.copyOf(removal.names());
        Campaign rest = new Campaign(
                old.name(),
                old.system(),
                old.families(),
                old.branches(),
                old.tasks().stream()
                        .filter(task -> !(task.kind().equals(removal.kind()) && going.contains(task.name())))
                        .toList());
        sql.update("UPDATE campaign SET definition = ?, revision = revision + 1 WHERE id = ?", Json.write(rest), id);
    }
}
