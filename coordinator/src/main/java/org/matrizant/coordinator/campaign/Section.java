package org.matrizant.coordinator.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NotFound;
import org.matrizant.catalog.input.Names;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Kinds;
import org.matrizant.protocol.work.WorkKind;

/**
 * A kind of work that a campaign asks for under a key of its own, which is the kind's name. It needs no tables: the
 * catalog stores its definitions, checkpoints and items in the kind's forms. The form of its definitions is JSON.
 */
public interface Section<D, C, I> extends WorkKind<D, C, I> {
    /** The definitions that stand under its key, by their names. */
    Map<String, D> read(Value value, SystemDefinition system);

    /** Whether its work begins only when the campaign's families are final. */
    default boolean waitsForFamilies() {
        return false;
    }

    /** The definition that workers get, with what it needs from the catalog. */
    default D completed(D definition, Catalog catalog, String campaign) {
        return definition;
    }

    /** The items that one of its tasks has stored so far. */
    default Stream<I> stored(Catalog catalog, String campaign, String task) {
        return catalog.store()
                .tasks()
                .items(campaign, name(), task)
                .orElseThrow(() -> new NotFound(
                        "campaign " + Names.quote(campaign) + " has no " + Names.quote(task) + " under " + name()))
                .map(items()::read);
    }

    /** Those that are registered. */
    static List<Section<?, ?, ?>> all() {
        List<Section<?, ?, ?>> all = new ArrayList<>();
        for (WorkKind<?, ?, ?> kind : Kinds.all()) {
            if (kind instanceof Section<?, ?, ?> section) {
                all.add(section);
            }
        }
        return all;
    }
}
