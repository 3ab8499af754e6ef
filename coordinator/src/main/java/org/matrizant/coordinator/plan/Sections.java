package org.matrizant.coordinator.plan;

import java.util.List;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.CatalogException;
import org.matrizant.catalog.input.BadInput;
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
                try {
                    tasks.begin(task, campaign.id(), parts(section, task.definition(), catalog, campaign.name()));
                } catch (CatalogException e) {
                    throw e;
                } catch (RuntimeException e) {
                    // It would come again at each pass.
                    tasks.refuse(task, e instanceof BadInput ? String.valueOf(e.getMessage()) : "internal error: " + e);
                }
                any = true;
            }
        }
        return any;
    }

    private static <D> List<byte[]> parts(
            Section<D, ?, ?> section, byte[] definition, Catalog catalog, String campaign) {
        return section.parts(section.definitions().read(definition), catalog, campaign).stream()
                .map(section.definitions()::write)
                .toList();
    }
}
