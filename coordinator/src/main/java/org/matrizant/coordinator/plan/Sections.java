package org.matrizant.coordinator.plan;

import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.protocol.work.Kinds;

/** Opens the tasks that a campaign's sections have asked for. */
final class Sections {
    private Sections() {}

    /** Opens those that need wait no longer, and returns whether there were any. */
    static boolean begin(Catalog catalog, Campaigns.Running campaign, boolean familiesAreFinal) {
        TaskStore tasks = catalog.store().tasks();
        boolean any = false;
        for (long id : tasks.ids(campaign.id(), TaskStore.State.WAITING, Integer.MAX_VALUE)) {
            TaskStore.Row task = tasks.load(id, TaskStore.State.WAITING).orElse(null);
            if (task != null
                    && Kinds.named(task.kind()) instanceof Section<?, ?, ?> section
                    && (familiesAreFinal || !section.waitsForFamilies())) {
                tasks.begin(id, completed(section, task.definition(), catalog, campaign.name()));
                any = true;
            }
        }
        return any;
    }

    private static <D> byte[] completed(Section<D, ?, ?> section, byte[] definition, Catalog catalog, String campaign) {
        return section.definitions()
                .write(section.completed(section.definitions().read(definition), catalog, campaign));
    }
}
