package org.matrizant.catalog;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** Changes to a family's row and to those of its two ends, within a caller's transaction. */
final class FamilyRows {
    private FamilyRows() {}

    /** The backward side waits for the forward one, which may turn out to be a loop. */
    static void add(Sql sql, long campaign, List<NamedFamily> families) throws SQLException {
        List<Object[]> ends = new ArrayList<>();
        for (NamedFamily named : families) {
            long id = sql.first(
                            "INSERT INTO family (campaign_id, name, definition) VALUES (?, ?, ?) RETURNING id",
                            row -> row.getLong(1),
                            campaign,
                            named.name(),
                            Json.write(named.family()))
                    .orElseThrow();
            Optional<Ending> behind = named.family().start().behind();
            ends.add(new Object[] {id, Side.FORWARD.label(), campaign, 1, null, null});
            ends.add(new Object[] {
                id,
                Side.BACKWARD.label(),
                campaign,
                0,
                behind.map(ending -> ending.reason().label()).orElse(null),
                behind.map(Ending::detail).orElse(null)
            });
        }
        sql.insert("family_end", List.of("family_id", "side", "campaign_id", "open", "reason", "detail"), ends);
    }

    /** Opens the ends that stopped at a limit, and voids the work that is out under the old limits. */
    static void widen(Sql sql, long campaign, NamedFamily named) throws SQLException {
        Optional<Long> id = sql.first(
                "UPDATE family SET definition = ? WHERE campaign_id = ? AND name = ? RETURNING id",
                row -> row.getLong(1),
                Json.write(named.family()),
                campaign,
                named.name());
        if (id.isPresent()) {
            sql.update(
                    "UPDATE family_end SET open = 1, reason = NULL, detail = NULL, sequence = sequence + 1"
                            + " WHERE family_id = ? AND (open = 1 OR (reason = 'limit' AND frontier IS NOT NULL))",
                    id.get());
        }
    }

    /** Opens the ends that failed, and returns whether there were any. */
    static boolean retryFailed(Sql sql, long campaign) throws SQLException {
        // A family that never began has given its failure to the backward side too.
        for (Map.Entry<Long, Family> unborn : sql.list(
                "SELECT f.id, f.definition FROM family f JOIN family_end e ON e.family_id = f.id"
                        + " WHERE e.campaign_id = ? AND e.side = 'forward' AND e.reason = 'failed' AND e.frontier IS NULL",
                row -> Map.entry(row.getLong(1), Json.read(row.getString(2), Family.class)),
                campaign)) {
            Optional<Ending> behind = unborn.getValue().start().behind();
            sql.update(
                    "UPDATE family_end SET reason = ?, detail = ? WHERE family_id = ? AND side = 'backward'",
                    behind.map(ending -> ending.reason().label()).orElse(null),
                    behind.map(Ending::detail).orElse(null),
                    unborn.getKey());
        }
        return sql.update(
                        "UPDATE family_end SET open = 1, reason = NULL, detail = NULL, sequence = sequence + 1 WHERE campaign_id = ? AND reason = 'failed'",
                        campaign)
                > 0;
    }

    /** Lets the backward side begin, or gives it the forward side's end when that settles both. */
    static void forwardEnded(Sql sql, long family, Ending ending, boolean began) throws SQLException {
        if (!Family.decidesBothSides(ending, began)) {
            sql.update(
                    "UPDATE family_end SET open = 1 WHERE family_id = ? AND side = 'backward' AND reason IS NULL",
                    family);
            return;
        }
        sql.update("DELETE FROM orbit WHERE family_id = ? AND place < 0", family);
        sql.update(
                "UPDATE family_end SET open = 0, sequence = sequence + 1, frontier = NULL, reason = ?, detail = ?, orbits = 0, "
                        + eachRange("%1$s_min = NULL, %1$s_max = NULL") + " WHERE family_id = ? AND side = 'backward'",
                ending.reason().label(),
                ending.detail(),
                family);
    }

    /** A piece of SQL for each quantity, whose label stands for {@code %1$s}. */
    static String eachRange(String pattern) {
        return Stream.of(Quantity.values())
                .map(quantity -> pattern.formatted(quantity.label()))
                .collect(joining(", "));
    }

    static Ending.@Nullable Reason reason(@Nullable String label) {
        return label == null ? null : Labelled.parse(Ending.Reason.class, label);
    }
}
