package org.matrizant.coordinator;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.plan.Planner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the {@link Planner} on a thread of its own, so that other campaigns go on while one is being planned. */
final class Planning implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Planning.class);

    private final Planner planner;
    private final Coordinator.Scope scope;
    private final Runnable changed;
    private final Set<Long> busy = ConcurrentHashMap.newKeySet();
    private final ExecutorService thread = Coordinator.thread("matrizant-planner");

    Planning(Catalog catalog, Coordinator.Scope scope, Runnable changed) {
        this.planner = new Planner(catalog);
        this.scope = scope;
        this.changed = changed;
    }

    /** Asks for the next step of a campaign that has no open end. */
    void request(Campaigns.Running campaign) {
        if (busy.add(campaign.id())) {
            thread.execute(() -> step(campaign));
        }
    }

    private void step(Campaigns.Running campaign) {
        try {
            if (planner.step(campaign)) {
                LOG.atInfo().addKeyValue("campaign", campaign.name()).log("The campaign is done");
                scope.finished(campaign.name());
            }
            busy.remove(campaign.id());
            changed.run();
        } catch (RuntimeException e) {
            LOG.atWarn()
                    .addKeyValue("campaign", campaign.name())
                    .log("Planning failed, and is tried again: {}", e.toString());
            busy.remove(campaign.id());
            scope.failed(e);
        }
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
