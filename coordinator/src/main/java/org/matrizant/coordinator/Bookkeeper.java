package org.matrizant.coordinator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Commit;
import org.matrizant.catalog.EndId;
import org.matrizant.catalog.OpenEnd;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.coordinator.schedule.Schedule;
import org.matrizant.coordinator.schedule.Settlement;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The coordinator's visits to the catalog. They block, so they run one at a time on a thread of their own. */
final class Bookkeeper {
    /** The open ends of one campaign that are kept in memory: enough for the hands of a thousand cores. */
    private static final int WINDOW = 4096;

    /** More are loaded, this many at a time, when fewer than this wait for a worker. */
    private static final int REFILL = 128;

    private static final Logger LOG = LoggerFactory.getLogger(Bookkeeper.class);

    private final Catalog catalog;
    private final Metrics metrics;
    private final Coordinator.Scope scope;

    private final Planning planning;

    private Set<String> runningBefore = Set.of();

    Bookkeeper(Catalog catalog, Metrics metrics, Coordinator.Scope scope, Planning planning) {
        this.planning = planning;
        this.catalog = catalog;
        this.metrics = metrics;
        this.scope = scope;
    }

    /**
     * Commits what has been answered.
     *
     * @param survey whether to look for new work even if no end has closed
     */
    Settlement visit(Schedule schedule, boolean survey) {
        List<Commit> offered = schedule.commits();
        List<Commit> stored = offered.isEmpty() ? List.of() : commit(offered);
        boolean changed = survey
                || stored.size() < offered.size()
                || stored.stream().anyMatch(commit -> commit.segment().ending() != null);
        Set<String> running = new LinkedHashSet<>();
        List<OpenEnd> loaded = new ArrayList<>();
        for (Campaigns.Running campaign : catalog.campaigns().running()) {
            if (scope.includes(campaign.name())) {
                running.add(campaign.name());
                if (!runningBefore.contains(campaign.name())) {
                    warnOfOtherNumerics(campaign.name());
                }
                if (changed && schedule.ready(campaign.name()) < REFILL) {
                    loaded.addAll(refill(campaign, schedule.known()));
                }
            }
        }
        runningBefore = running;
        scope.visited(running);
        return new Settlement(
                offered,
                stored.stream().map(commit -> commit.from().id()).collect(Collectors.toSet()),
                running,
                loaded);
    }

    private void warnOfOtherNumerics(String campaign) {
        catalog.campaigns()
                .numerics(campaign)
                .warning()
                .ifPresent(warning ->
                        LOG.atWarn().addKeyValue("campaign", campaign).log("The campaign was {}", warning));
    }

    private List<Commit> commit(List<Commit> offered) {
        long start = System.nanoTime();
        List<Commit> stored = catalog.frontiers().commit(offered);
        metrics.committed(stored, System.nanoTime() - start);
        for (Commit commit : stored) {
            Ending ending = commit.segment().ending();
            if (ending != null) {
                LOG.atInfo()
                        .addKeyValue("campaign", commit.from().campaign())
                        .addKeyValue("family", commit.from().named().name())
                        .log(
                                "The {} side has ended: {}",
                                commit.from().id().side().label(),
                                ending);
            }
        }
        return stored;
    }

    private List<OpenEnd> refill(Campaigns.Running campaign, Set<EndId> known) {
        List<EndId> open = catalog.frontiers().open(campaign, Math.min(WINDOW, known.size() + REFILL));
        if (open.isEmpty()) {
            planning.request(campaign);
        }
        return catalog.frontiers()
                .load(
                        campaign,
                        open.stream()
                                .filter(id -> !known.contains(id))
                                .limit(REFILL)
                                .toList());
    }
}
