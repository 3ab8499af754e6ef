package org.matrizant.coordinator.plan;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.catalog.internal.Store;
import org.matrizant.coordinator.work.comparison.Questions;

/** Plans one campaign, a pass at a time. Other threads may only tell it of changes, and ask whether it has news. */
public final class Planner {
    /** What a pass has come to. */
    public enum Outcome {
        NOTHING,
        /** It has questions for the workers. */
        ASKED,
        /** It has changed the campaign, and another pass may do more. */
        CHANGED,
        FINISHED
    }

    private final Catalog catalog;
    private final Questions questions;
    private final Set<Long> changed = ConcurrentHashMap.newKeySet();
    private Campaigns.Running campaign;
    private volatile @Nullable Plan plan;

    public Planner(Catalog catalog, Questions questions, Campaigns.Running campaign) {
        this.catalog = catalog;
        this.questions = questions;
        this.campaign = campaign;
    }

    /** Takes note that a family's rows may have changed. */
    public void changed(long family) {
        changed.add(family);
    }

    public boolean hasNews() {
        Plan now = plan;
        return now != null && (!changed.isEmpty() || now.inquiries.hasAnswers());
    }

    /**
     * Decides what can be decided, and begins as much as keeps the workers busy.
     *
     * @param revision the campaign's, as it was seen a short while ago
     * @param threads those of all workers
     */
    public Outcome pass(long revision, int threads) {
        if (revision > campaign.revision()) {
            forget();
            campaign = at(revision);
        }
        try {
            return pass(threads + 1);
        } catch (Pass.Overtaken e) {
            forget();
            return Outcome.ASKED;
        } catch (RuntimeException e) {
            forget();
            throw e;
        }
    }

    private Outcome pass(int demand) {
        int open = catalog.store().plans().countOpen(campaign.id(), 2 * demand);
        Plan now = plan;
        if (now == null) {
            return open < demand ? read() : Outcome.NOTHING;
        }
        for (Iterator<Long> each = changed.iterator(); each.hasNext(); ) {
            now.changed(each.next());
            each.remove();
        }
        if (open == 0 && now.inquiries.outstanding() == 0) {
            now.distrust();
        }
        int asked = now.inquiries.asked();
        Pass pass = new Pass(demand - open);
        boolean more = now.review(pass);
        apply(pass.edits);
        if (now.isFinished()) {
            more = Sections.begin(catalog, campaign, true);
            if (catalog.campaigns().finish(campaign)) {
                return Outcome.FINISHED;
            }
        }
        return more || !pass.edits.isEmpty()
                ? Outcome.CHANGED
                : now.inquiries.asked() > asked ? Outcome.ASKED : Outcome.NOTHING;
    }

    /** The revision is older than all that is read, so no conclusion from a later plan is written. */
    private Outcome read() {
        changed.clear();
        Campaign definition = catalog.campaigns().definition(campaign.name()).orElseThrow();
        List<StoredFamily> families = catalog.families()
                .matching(Selection.ofCampaign(campaign.name()))
                .sorted(Comparator.comparingLong(StoredFamily::id))
                .toList();
        List<PlanStore.Edit> widened = Branches.widened(families, definition.branches());
        apply(widened);
        if (widened.isEmpty()) {
            Sections.begin(catalog, campaign, false);
            Store store = catalog.store();
            plan = new Plan(
                    store,
                    new Inquiries(store, questions, campaign.name()),
                    definition,
                    families,
                    catalog.plans().dropped(campaign));
        }
        return Outcome.CHANGED;
    }

    private void apply(List<PlanStore.Edit> edits) {
        if (!edits.isEmpty()) {
            if (!catalog.store().plans().apply(campaign.id(), campaign.revision(), edits)) {
                throw new Pass.Overtaken();
            }
            campaign = at(campaign.revision() + 1);
        }
    }

    private Campaigns.Running at(long revision) {
        return new Campaigns.Running(campaign.id(), campaign.name(), revision);
    }

    private void forget() {
        plan = null;
        questions.forget(campaign.name());
    }
}
