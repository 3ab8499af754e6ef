package org.matrizant.catalog.internal;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.orbit.Labelled;

/** The work of the kinds that have no tables of their own. To the catalog, all that a kind stores is bytes. A task may
 * fall into parts when it begins, and each part is a row. */
public final class TaskStore {
    private static final int PAGE = 256;

    /** Stands between a task's name and the number of each part after the first. No name has it. */
    private static final String PART = "\t";

    /** The parts of a task by campaign, kind and {@link #parts}. */
    private static final String PARTS = "campaign_id = ? AND kind = ? AND name >= ? AND name < ?";

    /** Where a task stands. */
    public enum State implements Labelled {
        /** For the campaign's families. */
        WAITING,
        OPEN,
        DONE,
        FAILED,
        /** What it asks for does not exist. It has not begun. */
        REFUSED
    }

    /** A task as it is stored. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Row(
            long id, String kind, String name, long sequence, byte[] definition, byte @Nullable [] checkpoint) {}

    /** Where one part of a task stands. */
    public record Part(
            long id,
            String kind,
            String task,
            State state,
            int items,
            @Nullable String failure) {
        /** Whether its task has this name, perhaps before the @ of a sweep. */
        public boolean isNamed(String name) {
            return task.equals(name) || task.startsWith(name + "@");
        }
    }

    /** Progress that was begun at a sequence number, and the state that it leads to. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Advance(
            long id,
            long sequence,
            String campaign,
            List<byte[]> items,
            byte @Nullable [] checkpoint,
            State state,
            @Nullable String failure) {}

    private final Database database;
    private final int numerics;

    TaskStore(Database database, int numerics) {
        this.database = database;
        this.numerics = numerics;
    }

    /** Adds a task that waits, unless the campaign has it. */
    public static void add(Sql sql, long campaign, String kind, String name, byte[] definition) throws SQLException {
        sql.update(
                "INSERT INTO task (campaign_id, kind, name, state, definition) VALUES (?, ?, ?, 'waiting', ?) ON CONFLICT DO NOTHING",
                campaign,
                kind,
                name,
                definition);
    }

    /** Opens the tasks that failed, and returns whether there were any. */
    public static boolean retryFailed(Sql sql, long campaign) throws SQLException {
        return sql.update(
                        "UPDATE task SET state = 'open', failure = NULL, " + EndRows.VOID
                                + " WHERE campaign_id = ? AND state = 'failed'",
                        campaign)
                > 0;
    }

    /** Lets those that were refused wait again, since wider families may have what they ask for. */
    public static void retryRefused(Sql sql, long campaign) throws SQLException {
        sql.update(
                "UPDATE task SET state = 'waiting', failure = NULL WHERE campaign_id = ? AND state = 'refused'",
                campaign);
    }

    private static Object[] parts(long campaign, String kind, String name) {
        return new Object[] {campaign, kind, name, name + " "};
    }

    /** Whether no part of a task has stored an item. */
    public static boolean isEmpty(Sql sql, long campaign, String kind, String name) throws SQLException {
        return sql.first("SELECT 1 FROM task WHERE items > 0 AND " + PARTS, row -> true, parts(campaign, kind, name))
                .isEmpty();
    }

    /** With all its parts and items. */
    public static void remove(Sql sql, long campaign, String kind, String name) throws SQLException {
        sql.update(
                "DELETE FROM task_item WHERE task_id IN (SELECT id FROM task WHERE " + PARTS + ")",
                parts(campaign, kind, name));
        sql.update("DELETE FROM task WHERE " + PARTS, parts(campaign, kind, name));
    }

    /** The name of the task of which a row is a part. */
    public static String taskOf(String name) {
        return name.split(PART, 2)[0];
    }

    /** The first ten tasks that have failed or are refused, in words. */
    public static List<String> failures(Sql sql, long campaign) throws SQLException {
        return sql.list(
                "SELECT kind, name, failure FROM task WHERE campaign_id = ? AND state IN ('failed', 'refused') ORDER BY id LIMIT 10",
                row -> row.getString(1) + " " + taskOf(row.getString(2)) + " (" + row.getString(3) + ")",
                campaign);
    }

    /** The first tasks of a campaign that are in a state, oldest first. */
    public List<Long> ids(long campaign, State state, int most) {
        return database.read(sql -> sql.list(
                "SELECT id FROM task WHERE campaign_id = ? AND state = ? ORDER BY id LIMIT ?",
                row -> row.getLong(1),
                campaign,
                state.label(),
                most));
    }

    /** The task, if it is still in that state. */
    public Optional<Row> load(long id, State state) {
        return load(id, state.label());
    }

    /** The task in whatever state it is. */
    public Optional<Row> load(long id) {
        return load(id, "%");
    }

    private Optional<Row> load(long id, String state) {
        return database.read(sql -> sql.first(
                "SELECT kind, name, sequence, definition, checkpoint FROM task WHERE id = ? AND state LIKE ?",
                row -> new Row(
                        id, row.getString(1), row.getString(2), row.getLong(3), row.getBytes(4), row.getBytes(5)),
                id,
                state));
    }

    /** The definition of the first part of the task that a row belongs to. */
    public Optional<byte[]> firstDefinition(long campaign, Row part) {
        return database.read(sql -> sql.first(
                "SELECT definition FROM task WHERE campaign_id = ? AND kind = ? AND name = ?",
                row -> row.getBytes(1),
                campaign,
                part.kind(),
                taskOf(part.name())));
    }

    /** Opens a task that waits, with the definitions of the parts by which it is to be computed. */
    public void begin(Row task, long campaign, List<byte[]> definitions) {
        database.write(sql -> {
            int opened = sql.update(
                    "UPDATE task SET state = 'open', definition = ? WHERE id = ? AND state = 'waiting' AND definition = ?",
                    definitions.get(0),
                    task.id(),
                    task.definition());
            List<Object[]> rows = new ArrayList<>();
            for (int part = 1; part < definitions.size() && opened == 1; part++) {
                rows.add(new Object[] {
                    campaign, task.kind(), task.name() + PART + part, State.OPEN.label(), definitions.get(part)
                });
            }
            sql.insert("task", List.of("campaign_id", "kind", "name", "state", "definition"), rows);
            return opened;
        });
    }

    /** Ends a task that waits, with the reason why it cannot begin. */
    public void refuse(Row task, String reason) {
        database.write(sql -> sql.update(
                "UPDATE task SET state = 'refused', failure = ? WHERE id = ? AND state = 'waiting' AND definition = ?",
                reason,
                task.id(),
                task.definition()));
    }

    /** Those of all a campaign's tasks, each task's in their order. */
    public List<Part> parts(String campaign) {
        return database.format() == 1
                ? List.of()
                : database.read(sql -> sql.list(
                        "SELECT t.id, t.kind, t.name, t.state, t.items, t.failure FROM task t JOIN campaign c ON c.id = t.campaign_id WHERE c.name = ? ORDER BY t.id",
                        row -> new Part(
                                row.getLong(1),
                                row.getString(2),
                                taskOf(row.getString(3)),
                                Labelled.parse(State.class, row.getString(4)),
                                row.getInt(5),
                                row.getString(6)),
                        campaign));
    }

    /**
     * Stores items with their new checkpoints, in one transaction, and under the same conditions as a family's segments.
     *
     * @return the places in the list of those that were stored
     */
    public BitSet commit(List<Advance> advances) {
        return database.write(sql -> {
            BitSet stored = new BitSet();
            for (int i = 0; i < advances.size(); i++) {
                stored.set(i, store(sql, advances.get(i)));
            }
            return stored;
        });
    }

    private boolean store(Sql sql, Advance advance) throws SQLException {
        Optional<Integer> count = sql.first(
                "UPDATE task SET sequence = sequence + 1, state = ?, failure = ?, checkpoint = ?, items = items + ?"
                        + " WHERE id = ? AND sequence = ? AND state = 'open'"
                        + " AND (SELECT c.state FROM campaign c WHERE c.id = campaign_id) = 'running' RETURNING items",
                row -> row.getInt(1),
                advance.state().label(),
                advance.failure(),
                advance.checkpoint(),
                advance.items().size(),
                advance.id(),
                advance.sequence());
        if (count.isEmpty()) {
            return false;
        }
        List<Object[]> rows = new ArrayList<>();
        for (byte[] item : advance.items()) {
            rows.add(new Object[] {advance.id(), count.get() - advance.items().size() + rows.size(), item});
        }
        sql.insert("task_item", List.of("task_id", "place", "item"), rows);
        NumericsColumn.record(sql, advance.campaign(), numerics);
        return true;
    }

    /** A part's items, in their order. */
    public Stream<byte[]> items(long task) {
        return Pages.<Map.Entry<Integer, byte[]>>of(
                        PAGE,
                        last -> database.read(sql -> sql.list(
                                "SELECT place, item FROM task_item WHERE task_id = ? AND place > ? ORDER BY place LIMIT "
                                        + PAGE,
                                row -> Map.entry(row.getInt(1), row.getBytes(2)),
                                task,
                                last.map(Map.Entry::getKey).orElse(-1))))
                .map(Map.Entry::getValue);
    }
}
