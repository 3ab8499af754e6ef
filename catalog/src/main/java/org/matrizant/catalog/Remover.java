package org.matrizant.catalog;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.EndRows;
import org.matrizant.catalog.internal.Json;
import org.matrizant.catalog.internal.Placed;
import org.matrizant.catalog.internal.PlanRows;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;

/** Removes a campaign, or some of its families with the branches that were traced from them. */
final class Remover {
    private final Database database;
    private final Campaign campaign;
    private final boolean whole;
    private final List<StoredFamily> all;
    private final Map<String, StoredFamily> going = new TreeMap<>();

    Remover(Database database, String name, List<String> families) {
        this.database = database;
        Campaigns campaigns = new Campaigns(database);
        campaigns.requireIdle(name);
        campaign = campaigns.definition(name).orElseThrow();
        whole = families.isEmpty();
        all = new Families(database).matching(Selection.ofCampaign(name)).toList();
        Map<String, List<StoredFamily>> branches = all.stream()
                .filter(family -> family.lineage().planned())
                .collect(Collectors.groupingBy(
                        family -> String.valueOf(family.lineage().parent())));
        Deque<StoredFamily> next = new ArrayDeque<>(
                whole ? all : families.stream().flatMap(this::named).toList());

        while (!next.isEmpty()) {
            StoredFamily family = next.remove();
            if (going.put(family.name(), family) == null) {
                next.addAll(branches.getOrDefault(family.name(), List.of()));
            }
        }
    }

    /** No word is guessed at here: a name is a family's, that of a sweep's families, or their beginning with a star. */
    private Stream<StoredFamily> named(String name) {
        List<Predicate<String>> readings = List.of(
                name::equals,
                own -> own.startsWith(name + "@"),
                own -> name.endsWith("*") && own.startsWith(name.substring(0, name.length() - 1)));
        return readings.stream()
                .map(reading -> all.stream()
                        .filter(family -> reading.test(family.name()))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new NotFound(Names.unknown(
                                "family",
                                name,
                                all.stream()
                                        .map(StoredFamily::name)
                                        .limit(10_000)
                                        .toList())
                        + "; remove takes exact names, or their beginning with a star, as in 'halo-*'"))
                .stream();
    }

    Removal removal() {
        return new Removal(
                campaign.name(),
                whole,
                List.copyOf(going.keySet()),
                going.values().stream().mapToLong(StoredFamily::orbits).sum());
    }

    Removal remove(Sql sql) throws SQLException {
        long id = sql.first("SELECT id FROM campaign WHERE name = ?", row -> row.getLong(1), campaign.name())
                .orElseThrow();
        if (whole) {
            removeCampaign(sql, id);
        } else {
            removeFamilies(sql, id);
        }
        return removal();
    }

    private static void removeCampaign(Sql sql, long id) throws SQLException {
        sql.update("DELETE FROM task_item WHERE task_id IN (SELECT id FROM task WHERE campaign_id = ?)", id);
        for (String table : List.of("orbit", "orbit_run")) {
            sql.update(
                    "DELETE FROM " + table + " WHERE family_id IN (SELECT id FROM family WHERE campaign_id = ?)", id);
        }
        for (String table : List.of("task", "family_end", "family")) {
            sql.update("DELETE FROM " + table + " WHERE campaign_id = ?", id);
        }
        sql.update("DELETE FROM campaign WHERE id = ?", id);
    }

    private void removeFamilies(Sql sql, long id) throws SQLException {
        Set<Long> sources = going.values().stream().map(StoredFamily::id).collect(Collectors.toSet());
        for (StoredFamily image : all) {
            if (!going.containsKey(image.name()) && sources.contains(image.source())) {
                EndRows.inherit(
                        sql,
                        image.source(),
                        image.id(),
                        image.backward(),
                        image.forward(),
                        new Orbits(database)
                                .of(image, Selection.ALL)
                                .map(stored -> new Placed(stored.index(), stored.orbit()))
                                .iterator());
            }
        }
        PlanRows rows = new PlanRows(sql, id);
        for (StoredFamily family : going.values()) {
            // A branch whose parent stays leaves its name, so that it is not traced again.
            if (family.lineage().planned()
                    && !going.containsKey(String.valueOf(family.lineage().parent()))) {
                rows.drop(family.id());
            } else {
                rows.discard(family.id());
            }
        }
        List<Object[]> parents =
                going.keySet().stream().map(name -> new Object[] {id, name}).toList();
        sql.batch(
                "DELETE FROM family WHERE campaign_id = ? AND parent = ? AND planned = 1 AND stage = 'dropped'",
                parents);
        sql.batch("UPDATE family SET parent = NULL, birth = 0 WHERE campaign_id = ? AND parent = ?", parents);
        Campaign rest = new Campaign(
                campaign.name(),
                campaign.system(),
                campaign.families().stream()
                        .filter(family -> !going.containsKey(family.name()))
                        .toList(),
                campaign.branches(),
                campaign.tasks());
        sql.update("UPDATE campaign SET definition = ?, revision = revision + 1 WHERE id = ?", Json.write(rest), id);
    }
}
