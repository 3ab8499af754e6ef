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

/** The work of the kinds that have no tables of their own. To the catalog, all that a kind stores is bytes. */
public final class TaskStore {
    private static final int PAGE = 256;

    /** Where a task stands. */
    public enum State implements Labelled {
        /** For the campaign's families. */
        WAITING,
        OPEN,
        DONE,
        FAILED
    }

    /** A task as it is stored. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Row(
            long id, String kind, String name, long sequence, byte[] definition, byte @Nullable [] checkpoint) {}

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

    /** The first ten tasks that have failed, in words. */
    public static List<String> failures(Sql sql, long campaign) throws SQLException {
        return sql.list(
                "SELECT kind, name, failure FROM task WHERE campaign_id = ? AND state = 'failed' ORDER BY id LIMIT 10",
                row -> row.getString(1) + " " + row.getString(2) + " (" + row.getString(3) + ")",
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
        return database.read(sql -> sql.first(
                "SELECT kind, name, sequence, definition, checkpoint FROM task WHERE id = ? AND state = ?",
                row -> new Row(
                        id, row.getString(1), row.getString(2), row.getLong(3), row.getBytes(4), row.getBytes(5)),
                id,
                state.label()));
    }

    /** Opens a task that waits, with the definition that it is to be computed by. */
    public void begin(long id, byte[] definition) {
        database.write(sql -> sql.update(
                "UPDATE task SET state = 'open', definition = ? WHERE id = ? AND state = 'waiting'", definition, id));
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

    /** A task's items, in their order. */
    public Optional<Stream<byte[]>> items(String campaign, String kind, String name) {
        return database.format() == 1
                ? Optional.empty()
                : database.read(sql -> sql.first(
                                "SELECT t.id FROM task t JOIN campaign c ON c.id = t.campaign_id WHERE c.name = ? AND t.kind = ? AND t.name = ?",
                                row -> row.getLong(1),
                                campaign,
                                kind,
                                name))
                        .map(this::items);
    }

    private Stream<byte[]> items(long task) {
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
