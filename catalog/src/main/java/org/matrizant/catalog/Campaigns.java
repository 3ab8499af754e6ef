package org.matrizant.catalog;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.Attendance;
import org.matrizant.catalog.internal.Columns;
import org.matrizant.catalog.internal.EndRows;
import org.matrizant.catalog.internal.Json;
import org.matrizant.catalog.internal.NumericsColumn;
import org.matrizant.catalog.internal.Store;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.dynamics.model.SystemDefinition;

/** The campaigns of a catalog. */
public final class Campaigns {
    /** What submitting did. */
    public enum Submission implements Labelled {
        CREATED,
        EXTENDED,
        UNCHANGED
    }

    /** A campaign that is being worked on, as of one revision of its plan. */
    public record Running(long id, String name, long revision) {}

    private record Stored(long id, CampaignState state, Campaign campaign) {
        void requireNotCancelled() {
            if (state == CampaignState.CANCELLED) {
                throw new Conflict("the campaign " + Names.quote(campaign.name())
                        + " has been cancelled; to compute it again, give it a new name");
            }
        }
    }

    private final Database database;

    Campaigns(Database database) {
        this.database = database;
    }

    /**
     * Stores a campaign, or extends the one of that name.
     *
     * @throws Conflict when the stored one differs in another way
     */
    public Submission submit(Campaign campaign) {
        return database.writeSynced(sql -> {
            Stored stored = stored(sql, campaign.name()).orElse(null);
            if (stored == null) {
                long id = sql.first(
                                "INSERT INTO campaign (name, state, revision, system, definition, numerics)"
                                        + " VALUES (?, 'running', 0, ?, ?, '[]') RETURNING id",
                                row -> row.getLong(1),
                                campaign.name(),
                                Json.write(campaign.system()),
                                Json.write(campaign))
                        .orElseThrow();
                FamilyRows.update(sql, id, campaign.families(), Map.of());
                CampaignTasks.add(sql, id, campaign);
                return Submission.CREATED;
            }
            List<NamedTask> withdrawn = CampaignTasks.withdrawn(sql, stored.id(), stored.campaign(), campaign);
            Differences.requireExtension(stored.campaign(), campaign, withdrawn);
            for (NamedTask task : withdrawn) {
                TaskStore.remove(sql, stored.id(), task.kind(), task.name());
            }
            return extend(sql, stored, campaign);
        });
    }

    private static Submission extend(Sql sql, Stored stored, Campaign campaign) throws SQLException {
        Map<String, Family> before =
                stored.campaign().families().stream().collect(Collectors.toMap(NamedFamily::name, NamedFamily::family));
        if (campaign.branches().equals(stored.campaign().branches())
                && Set.copyOf(stored.campaign().tasks()).equals(Set.copyOf(campaign.tasks()))
                && campaign.families().stream().allMatch(named -> named.family().equals(before.get(named.name())))) {
            return Submission.UNCHANGED;
        }
        stored.requireNotCancelled();
        FamilyRows.update(sql, stored.id(), campaign.families(), before);
        CampaignTasks.add(sql, stored.id(), campaign);
        TaskStore.retryRefused(sql, stored.id());
        CampaignState state = stored.state() == CampaignState.DONE ? CampaignState.RUNNING : stored.state();
        sql.update(
                "UPDATE campaign SET definition = ?, state = ?, revision = revision + 1 WHERE id = ?",
                Json.write(campaign),
                state.label(),
                stored.id());
        return Submission.EXTENDED;
    }

    /**
     * Pauses, resumes or cancels a campaign. One that is done has nothing to pause or cancel.
     *
     * @throws NotFound when there is none of this name
     * @throws Conflict when it has been cancelled
     */
    public void control(String name, Control control) {
        summary(name);
        database.writeSynced(sql -> {
            Stored stored = stored(sql, name).orElseThrow();
            if (control != Control.CANCEL) {
                stored.requireNotCancelled();
            }
            boolean reopened = control == Control.RESUME && retryFailed(sql, stored.id());
            CampaignState next = switch (control) {
                case PAUSE -> CampaignState.PAUSED;
                case RESUME -> CampaignState.RUNNING;
                case CANCEL -> CampaignState.CANCELLED;
            };
            return stored.state() == CampaignState.DONE && !reopened
                    ? 0
                    : sql.update(
                            "UPDATE campaign SET state = ?, revision = revision + 1 WHERE id = ?",
                            next.label(),
                            stored.id());
        });
    }

    private static boolean retryFailed(Sql sql, long campaign) throws SQLException {
        boolean families = EndRows.retryFailed(sql, campaign);
        return TaskStore.retryFailed(sql, campaign) || families;
    }

    public Optional<Campaign> definition(String name) {
        return database.read(sql -> stored(sql, name)).map(Stored::campaign);
    }

    private static Optional<Stored> stored(Sql sql, String name) throws SQLException {
        return sql.first(
                "SELECT id, state, definition FROM campaign WHERE name = ?",
                row -> new Stored(
                        row.getLong(1),
                        Labelled.parse(CampaignState.class, row.getString(2)),
                        Json.read(row.getString(3), Campaign.class)),
                name);
    }

    public List<Running> running() {
        return database.read(sql -> sql.list(
                "SELECT id, name, revision FROM campaign WHERE state = 'running' ORDER BY id",
                row -> new Running(row.getLong(1), row.getString(2), row.getLong(3))));
    }

    /** Those whose state is running, though no process works on them: their run, or their cluster, has stopped. */
    public Set<String> interrupted() {
        int format = database.format();
        return database.read(sql -> Attendance.interrupted(sql, format, Site.TERM));
    }

    /**
     * What {@link #remove} would remove.
     *
     * @throws NotFound when a name selects nothing
     * @throws Conflict while a process works on the campaign
     */
    public Removal removal(String campaign, List<String> families) {
        return new Remover(database, campaign, families).removal();
    }

    /**
     * Removes for good some of a campaign's families with their branches, or with no names the whole campaign.
     *
     * @param families each an exact name, the name before the @ of a sweep, or the beginning of names with a star
     */
    public Removal remove(String campaign, List<String> families) {
        // A request that is refused must not write, since the first write migrates an older catalog.
        removal(campaign, families);
        return database.writeSynced(sql -> new Remover(database, campaign, families).remove(sql));
    }

    void requireIdle(String name) {
        if (summary(name).state() == CampaignState.RUNNING && !interrupted().contains(name)) {
            throw new Conflict(
                    "the campaign " + Names.quote(name) + " is running; stop its run, or pause or cancel it, first");
        }
    }

    /**
     * Removes for good the work of one kind and name, in all systems of a sweep.
     *
     * @param kind its key in a campaign file
     * @param yes whether to remove it, and not only to say what would go
     */
    public TaskRemoval removeTasks(String campaign, String kind, String name, boolean yes) {
        requireIdle(campaign);
        TaskRemoval removal =
                CampaignTasks.removal(new Store(database, NumericsVersions.own()).tasks(), campaign, kind, name);
        return !yes
                ? removal
                : database.writeSynced(sql -> {
                    Stored stored = stored(sql, campaign).orElseThrow();
                    CampaignTasks.remove(sql, stored.id(), stored.campaign(), removal);
                    return removal;
                });
    }

    /** Marks a campaign with no work left as done, unless its plan has changed meanwhile. */
    public boolean finish(Running campaign) {
        return database.write(sql -> {
            boolean finished = sql.update(
                            "UPDATE campaign SET state = 'done' WHERE id = ? AND revision = ? AND state = 'running'"
                                    + " AND NOT EXISTS (SELECT 1 FROM family_end WHERE campaign_id = ? AND reason IS NULL)"
                                    + " AND NOT EXISTS (SELECT 1 FROM task WHERE campaign_id = ? AND state IN ('waiting', 'open'))",
                            campaign.id(),
                            campaign.revision(),
                            campaign.id(),
                            campaign.id())
                    == 1;
            if (finished) {
                // Deciding which families are the same, and where they join, is numerics too.
                NumericsColumn.record(sql, campaign.name(), NumericsVersions.own());
            }
            return finished;
        });
    }

    /** Each campaign's system, by the campaigns' names in their order. */
    public Map<String, SystemDefinition> systems() {
        Map<String, SystemDefinition> systems = new LinkedHashMap<>();
        database.read(sql -> sql.list(
                        "SELECT name, system FROM campaign ORDER BY name",
                        row -> Map.entry(row.getString(1), Json.read(row.getString(2), SystemDefinition.class))))
                .forEach(entry -> systems.put(entry.getKey(), entry.getValue()));
        return systems;
    }

    public List<CampaignSummary> summaries() {
        String select = selectSummary();
        int format = database.format();
        return database.read(sql -> sql.list(select + " ORDER BY name", row -> summary(sql, row, format)));
    }

    /**
     * One campaign's progress.
     *
     * @throws NotFound when there is none of this name
     */
    public CampaignSummary summary(String name) {
        String select = selectSummary();
        int format = database.format();
        return database.read(sql -> sql.first(select + " WHERE name = ?", row -> summary(sql, row, format), name))
                .orElseThrow(() -> unknown(name));
    }

    /**
     * The numerics versions that have computed a campaign.
     *
     * @throws NotFound when there is none of this name
     */
    public NumericsVersions numerics(String name) {
        String column = NumericsColumn.in(database);
        return database.read(sql -> NumericsColumn.read(sql, column, name))
                .map(Campaigns::versions)
                .orElseThrow(() -> unknown(name));
    }

    private static NumericsVersions versions(List<Integer> computedBy) {
        return new NumericsVersions(computedBy, NumericsVersions.own());
    }

    private NotFound unknown(String name) {
        return new NotFound(Names.unknown("campaign", name, systems().keySet()));
    }

    private String selectSummary() {
        return "SELECT id, name, state, " + NumericsColumn.in(database) + " FROM campaign";
    }

    private static CampaignSummary summary(Sql sql, ResultSet campaign, int format) throws SQLException {
        record Group(FamilyState state, int families, long orbits) {}
        List<Group> groups = sql.list(
                "SELECT b.reason, e.reason, COUNT(*), SUM(b.orbits + e.orbits) FROM family f" + Columns.ENDS
                        + " WHERE f.campaign_id = ? GROUP BY b.reason, e.reason",
                row -> new Group(
                        FamilyState.of(Columns.reason(row.getString(1)), Columns.reason(row.getString(2))),
                        row.getInt(3),
                        row.getLong(4)),
                campaign.getLong(1));
        return new CampaignSummary(
                campaign.getString(2),
                Labelled.parse(CampaignState.class, campaign.getString(3)),
                groups.stream().collect(Collectors.toMap(Group::state, Group::families, Integer::sum)),
                groups.stream().mapToLong(Group::orbits).sum(),
                versions(NumericsColumn.parse(campaign.getString(4))),
                format == 1 ? List.of() : TaskStore.failures(sql, campaign.getLong(1)),
                format == 1 ? List.of() : CampaignTasks.counts(sql, campaign.getLong(1)));
    }
}
