package org.matrizant.coordinator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.coordinator.schedule.Answer;
import org.matrizant.coordinator.schedule.Schedule;
import org.matrizant.coordinator.schedule.Settlement;
import org.matrizant.coordinator.schedule.Task;
import org.matrizant.coordinator.schedule.TaskId;
import org.matrizant.coordinator.work.Ledger;
import org.matrizant.coordinator.work.TaskLedger;
import org.matrizant.coordinator.work.orbits.EndLedger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The coordinator's visits to the catalog. They block, so they run one at a time on a thread of their own. */
final class Bookkeeper {
    /** More tasks of a campaign are loaded, this many at a time, when fewer than this wait for a worker. */
    static final int REFILL = 128;

    private static final Logger LOG = LoggerFactory.getLogger(Bookkeeper.class);

    private final Catalog catalog;
    private final Metrics metrics;
    private final Coordinator.Scope scope;
    private final Planning planning;
    private final List<Ledger> ledgers;
    private Map<String, Campaigns.Running> running = Map.of();

    Bookkeeper(Catalog catalog, Metrics metrics, Coordinator.Scope scope, Planning planning) {
        this.planning = planning;
        this.catalog = catalog;
        this.metrics = metrics;
        this.scope = scope;
        ledgers = List.of(
                planning.questions(),
                new EndLedger(catalog.store(), metrics, planning::changed),
                new TaskLedger(catalog.store().tasks(), metrics));
    }

    /**
     * Commits what has been answered, loads what is open, and tells the planners.
     *
     * @param survey whether to look for new campaigns and work even if no task has ended
     */
    Settlement visit(Schedule schedule, boolean survey) {
        List<Answer> offered = schedule.answers();
        Set<TaskId> refused = offered.isEmpty() ? Set.of() : commit(offered);
        if (survey || !refused.isEmpty()) {
            findCampaigns();
        }
        boolean changed = survey
                || !refused.isEmpty()
                || offered.stream().anyMatch(answer -> answer.result().done());
        List<Task> loaded = new ArrayList<>();
        for (Campaigns.Running campaign : running.values()) {
            int wanted = schedule.ready(campaign.name()) < REFILL ? REFILL : 0;
            if (changed) {
                ledgers.forEach(ledger -> loaded.addAll(ledger.open(campaign, schedule.known(), wanted)));
            }
            planning.review(campaign, schedule.threads(), changed && wanted > 0);
        }
        return new Settlement(offered, refused, running.keySet(), loaded);
    }

    private void findCampaigns() {
        Map<String, Campaigns.Running> now = new LinkedHashMap<>();
        for (Campaigns.Running campaign : catalog.campaigns().running()) {
            if (scope.includes(campaign.name())) {
                now.put(campaign.name(), campaign);
                if (!running.containsKey(campaign.name())) {
                    warnOfOtherNumerics(campaign.name());
                }
            }
        }
        running = now;
        planning.retain(now.keySet());
        scope.visited(now.keySet());
    }

    private void warnOfOtherNumerics(String campaign) {
        catalog.campaigns()
                .numerics(campaign)
                .warning()
                .ifPresent(warning ->
                        LOG.atWarn().addKeyValue("campaign", campaign).log("The campaign was {}", warning));
    }

    /** Returns the tasks whose answers were refused. */
    private Set<TaskId> commit(List<Answer> offered) {
        long start = System.nanoTime();
        Set<TaskId> refused = new HashSet<>();
        boolean progress = false;
        for (Ledger ledger : ledgers) {
            List<Answer> own = offered.stream()
                    .filter(answer -> ledger.keeps(answer.task().ticket().kind()))
                    .toList();
            BitSet taken = own.isEmpty() ? new BitSet() : ledger.commit(own);
            progress |= !taken.isEmpty();
            for (int i = taken.nextClearBit(0); i < own.size(); i = taken.nextClearBit(i + 1)) {
                refused.add(own.get(i).task().id());
            }
        }
        metrics.committed(progress, System.nanoTime() - start);
        return refused;
    }
}
