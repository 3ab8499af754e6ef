package org.matrizant.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.sql.Database;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;

/** The open ends of families, and the one way in which orbits enter the catalog. */
public final class Frontiers {
    private static final String ADVANCE =
            "UPDATE family_end SET sequence = sequence + 1, open = ?, frontier = ?, reason = ?, detail = ?,"
                    + " orbits = orbits + ?, "
                    + FamilyRows.eachRange(
                            "%1$s_min = CASE WHEN %1$s_min IS NULL OR ? < %1$s_min THEN ? ELSE %1$s_min END,"
                                    + " %1$s_max = CASE WHEN %1$s_max IS NULL OR ? > %1$s_max THEN ? ELSE %1$s_max END")
                    + " WHERE family_id = ? AND side = ? AND sequence = ? AND open = 1"
                    + " AND (SELECT state FROM campaign WHERE id = campaign_id) = 'running'";

    private final Database database;

    Frontiers(Database database) {
        this.database = database;
    }

    /** The first open ends of a campaign, oldest family first. */
    public List<EndId> open(Campaigns.Running campaign, int most) {
        return database.read(sql -> sql.list(
                "SELECT family_id, side FROM family_end WHERE campaign_id = ? AND open = 1 ORDER BY family_id LIMIT ?",
                row -> new EndId(row.getLong(1), Labelled.parse(Side.class, row.getString(2))),
                campaign.id(),
                most));
    }

    /** Those of these ends that are still open. */
    public List<OpenEnd> load(Campaigns.Running campaign, List<EndId> ids) {
        return database.read(sql -> {
            List<OpenEnd> ends = new ArrayList<>();
            for (EndId id : ids) {
                ends.addAll(sql.list(
                        "SELECT e.sequence, f.name, f.definition, e.frontier, f.stage FROM family_end e JOIN family f ON f.id = e.family_id"
                                + " WHERE e.family_id = ? AND e.side = ? AND e.open = 1",
                        row -> new OpenEnd(
                                id,
                                row.getLong(1),
                                campaign.name(),
                                new NamedFamily(
                                        row.getString(2),
                                        staged(Json.read(row.getString(3), Family.class), row.getString(5))),
                                row.getString(4) == null ? null : Json.read(row.getString(4), Frontier.class)),
                        id.family(),
                        id.side().label()));
            }
            return ends;
        });
    }

    private static Family staged(Family family, String stage) {
        return stage.equals(Stage.PROBE.label())
                ? family.until(
                        family.limits().withOrbits(Math.min(family.limits().orbits(), Stage.PROBE_ORBITS)))
                : family;
    }

    /**
     * Stores each segment's orbits with its new frontier, and this program's numerics version with its campaign, all
     * in one transaction. A segment whose end has moved on, or whose campaign is not running, changes nothing.
     *
     * @return those that were stored
     */
    public List<Commit> commit(List<Commit> commits) {
        List<Object[]> changes = commits.stream().map(Frontiers::change).toList();
        return database.write(sql -> {
            int[] changed = sql.batch(ADVANCE, changes);
            List<Commit> stored = IntStream.range(0, changed.length)
                    .filter(i -> changed[i] == 1)
                    .mapToObj(commits::get)
                    .toList();
            List<Object[]> rows = new ArrayList<>();
            for (Commit commit : stored) {
                EndId end = commit.from().id();
                int count = commit.segment().before();
                for (Orbit orbit : commit.segment().orbits()) {
                    rows.add(Orbits.row(end.family(), end.side().index(count++), orbit));
                }
            }
            sql.insert("orbit", Orbits.COLUMNS, rows);
            for (String campaign : stored.stream()
                    .map(commit -> commit.from().campaign())
                    .distinct()
                    .toList()) {
                NumericsColumn.record(sql, campaign);
            }
            for (Commit commit : stored) {
                Ending ending = commit.segment().ending();
                if (ending != null && commit.from().id().side() == Side.FORWARD) {
                    FamilyRows.forwardEnded(
                            sql,
                            commit.from().id().family(),
                            ending,
                            commit.segment().frontier() != null);
                }
            }
            return stored;
        });
    }

    private static Object[] change(Commit commit) {
        Segment segment = commit.segment();
        Ending ending = segment.ending();
        // Only a limit or a failure can be gone on from.
        boolean needed =
                ending == null || ending.reason() == Ending.Reason.LIMIT || ending.reason() == Ending.Reason.FAILED;
        List<@Nullable Object> values = new ArrayList<>();
        values.add(ending == null ? 1 : 0);
        values.add(needed && segment.frontier() != null ? Json.write(segment.frontier()) : null);
        values.add(ending == null ? null : ending.reason().label());
        values.add(ending == null ? null : ending.detail());
        values.add(segment.orbits().size());
        for (Quantity quantity : Quantity.values()) {
            double min =
                    segment.orbits().stream().mapToDouble(quantity::of).min().orElse(Double.NaN);
            double max =
                    segment.orbits().stream().mapToDouble(quantity::of).max().orElse(Double.NaN);
            Collections.addAll(values, min, min, max, max);
        }
        OpenEnd from = commit.from();
        Collections.addAll(values, from.id().family(), from.id().side().label(), from.sequence());
        return values.toArray();
    }
}
