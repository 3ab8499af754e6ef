package org.matrizant.catalog.internal;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Side;

/** The open ends of families and tiles, and the one way in which orbits enter the catalog. */
public final class EndStore {
    /** How many orbits a family has until it is known not to lie on another. */
    private static final int PROBE_ORBITS = 12;

    private static final String ADVANCE = "UPDATE family_end SET " + Columns.SET_ENDING
            + ", sequence = sequence + ?, open = ?, frontier = ?, orbits = orbits + ?, "
            + Columns.eachRange("%1$s_min = CASE WHEN %1$s_min IS NULL OR ? < %1$s_min THEN ? ELSE %1$s_min END,"
                    + " %1$s_max = CASE WHEN %1$s_max IS NULL OR ? > %1$s_max THEN ? ELSE %1$s_max END")
            + " WHERE family_id = ? AND side = ? AND sequence = ? AND open = 1"
            + " AND (SELECT state FROM campaign WHERE id = campaign_id) = 'running'";

    /** One side of a family. */
    public record Key(long family, Side side) {}

    /**
     * An end at which there is work to do.
     *
     * @param family with the limits of its stage
     * @param planned whether the coordinator has added the family
     * @param checkpoint as JSON, or null before the first segment
     */
    public record Open(
            Key key,
            long sequence,
            String name,
            Family family,
            boolean planned,
            @Nullable String checkpoint) {}

    /**
     * A segment that was begun at a sequence number.
     *
     * @param checkpoint where to go on; there is none when the family never began on this side
     */
    public record Advance(
            Key key,
            long sequence,
            String campaign,
            PackedSegment segment,
            @Nullable String checkpoint) {}

    private final Database database;
    private final int numerics;

    EndStore(Database database, int numerics) {
        this.database = database;
        this.numerics = numerics;
    }

    /** The first open ends of a campaign, oldest family first. */
    public List<Key> open(long campaign, int most) {
        return database.read(sql -> sql.list(
                "SELECT family_id, side FROM family_end WHERE campaign_id = ? AND open = 1 ORDER BY family_id LIMIT ?",
                row -> new Key(row.getLong(1), Labelled.parse(Side.class, row.getString(2))),
                campaign,
                most));
    }

    /** Those of these ends that are still open. */
    public List<Open> load(List<Key> keys) {
        return database.read(sql -> {
            List<Open> ends = new ArrayList<>();
            for (Key key : keys) {
                ends.addAll(sql.list(
                        "SELECT e.sequence, f.name, f.definition, f.stage, f.planned, e.frontier FROM family_end e"
                                + " JOIN family f ON f.id = e.family_id WHERE e.family_id = ? AND e.side = ? AND e.open = 1",
                        row -> new Open(
                                key,
                                row.getLong(1),
                                row.getString(2),
                                staged(Json.read(row.getString(3), Family.class), row.getString(4)),
                                row.getInt(5) == 1,
                                row.getString(6)),
                        key.family(),
                        key.side().label()));
            }
            return ends;
        });
    }

    private static Family staged(Family family, String stage) {
        return stage.equals("probe")
                ? family.until(
                        family.limits().withOrbits(Math.min(family.limits().orbits(), PROBE_ORBITS)))
                : family;
    }

    /**
     * Stores each segment's orbits with its new checkpoint, and this program's numerics version with its campaign, all in
     * one transaction. A segment whose end has moved on, or whose campaign is not running, changes nothing.
     *
     * @return the places in the list of those that were stored
     */
    public BitSet commit(List<Advance> advances) {
        List<List<Integer>> chains = chains(advances);
        List<Object[]> changes = chains.stream()
                .map(chain -> change(chain.stream().map(advances::get).toList()))
                .toList();
        return database.write(sql -> {
            int[] changed = sql.batch(ADVANCE, changes);
            BitSet stored = new BitSet();
            for (int i = 0; i < changed.length; i++) {
                if (changed[i] == 1) {
                    chains.get(i).forEach(stored::set);
                }
            }
            store(sql, stored.stream().mapToObj(advances::get).toList());
            return stored;
        });
    }

    /** Segments that follow each other at one end change its row once. */
    private static List<List<Integer>> chains(List<Advance> advances) {
        List<List<Integer>> chains = new ArrayList<>();
        Map<List<Object>, List<Integer>> awaiting = new HashMap<>();
        for (int i = 0; i < advances.size(); i++) {
            Advance advance = advances.get(i);
            List<Integer> chain = awaiting.remove(List.<Object>of(advance.key(), advance.sequence()));
            if (chain == null) {
                chain = new ArrayList<>();
                chains.add(chain);
            }
            chain.add(i);
            if (advance.segment().ending() == null) {
                awaiting.putIfAbsent(List.of(advance.key(), advance.sequence() + 1), chain);
            }
        }
        return chains;
    }

    private static Object[] change(List<Advance> chain) {
        Advance first = chain.get(0);
        Advance last = chain.get(chain.size() - 1);
        Ending ending = last.segment().ending();
        // Only a limit or a failure can be gone on from.
        boolean needed =
                ending == null || ending.reason() == Ending.Reason.LIMIT || ending.reason() == Ending.Reason.FAILED;
        int orbits = 0;
        Map<Quantity, Range> ranges = new EnumMap<>(Quantity.class);
        for (Advance advance : chain) {
            orbits += advance.segment().orbits;
            for (RunRow run : advance.segment().runs) {
                run.ranges().forEach((quantity, range) -> ranges.merge(quantity, range, Range::span));
            }
        }
        List<@Nullable Object> values = new ArrayList<>();
        Collections.addAll(
                values,
                Columns.endingAnd(
                        ending, chain.size(), ending == null ? 1 : 0, needed ? last.checkpoint() : null, orbits));
        for (Quantity quantity : Quantity.values()) {
            Range range = ranges.getOrDefault(quantity, Columns.NO_RANGE);
            Collections.addAll(values, range.min(), range.min(), range.max(), range.max());
        }
        Collections.addAll(values, first.key().family(), first.key().side().label(), first.sequence());
        return values.toArray();
    }

    private void store(Sql sql, List<Advance> advances) throws SQLException {
        List<Object[]> rows = new ArrayList<>();
        Set<String> campaigns = new HashSet<>();
        for (Advance advance : advances) {
            advance.segment()
                    .runs
                    .forEach(run -> rows.add(run.values(advance.key().family())));
            if (campaigns.add(advance.campaign())) {
                NumericsColumn.record(sql, advance.campaign(), numerics);
            }
        }
        sql.insert("orbit_run", RunRow.COLUMNS, rows);
        for (Advance advance : advances) {
            Ending ending = advance.segment().ending();
            if (ending != null && advance.key().side() == Side.FORWARD) {
                EndRows.forwardEnded(sql, advance.key().family(), ending, advance.checkpoint() != null);
            }
        }
    }
}
