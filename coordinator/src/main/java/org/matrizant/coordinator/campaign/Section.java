package org.matrizant.coordinator.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NotFound;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Kinds;
import org.matrizant.protocol.work.WorkKind;

/**
 * A kind of work that a campaign asks for under a key of its own, which is the kind's name. It needs no tables: the
 * catalog stores its definitions, checkpoints and items in the kind's forms. The form of its definitions is JSON.
 */
public interface Section<D, C, I> extends WorkKind<D, C, I> {
    /** The most that all such work of one campaign may be expected to store. */
    long MAX_BYTES = 4L << 30;

    /** Gives the names of the campaign's families that a value stands for, and adds the built-in ones that it lacks. */
    interface FamilyFinder {
        List<String> named(Value name);
    }

    /** The definitions that stand under its key, by their names. */
    Map<String, D> read(Value value, SystemDefinition system, FamilyFinder families);

    /** About the most bytes that a task will store, as far as is known before it begins. */
    default long bytes(D definition) {
        return 0;
    }

    /** Whether its work begins only when the campaign's families are final. */
    default boolean waitsForFamilies() {
        return false;
    }

    /**
     * The definitions that workers get, at least one, with what they need from the catalog. They run side by side.
     *
     * @throws BadInput with the reason why the task is refused
     */
    default List<D> parts(D definition, Catalog catalog, String campaign) {
        return List.of(definition);
    }

    /**
     * For a kind whose parts need large data, which only the first stores: what gives each part its share before it goes
     * to a worker.
     */
    default Optional<UnaryOperator<D>> supplier(Supplier<D> first) {
        return Optional.empty();
    }

    /** Tells {@code inline} of each key that names files, with a value in YAML that holds what is needed of them. */
    default void selfContained(Value value, SystemDefinition system, Inliner inline) {}

    /** Puts a value in the place of one key's, in a mapping. */
    interface Inliner {
        void replace(Value mapping, String key, String yaml);
    }

    /** The items that one of its tasks has stored so far, part by part. */
    default Stream<I> stored(Catalog catalog, String campaign, String task) {
        TaskStore store = catalog.store().tasks();
        List<TaskStore.Part> parts = store.parts(campaign).stream()
                .filter(part -> part.kind().equals(name()) && part.task().equals(task))
                .toList();
        if (parts.isEmpty()) {
            throw new NotFound(
                    "campaign " + Names.quote(campaign) + " has no " + Names.quote(task) + " under " + name());
        }
        return parts.stream().flatMap(part -> store.items(part.id())).map(items()::read);
    }

    /** Refuses work that would store more than the limit. */
    static void requireRoom(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "this could store %.1f GiB, and the limit for the manifolds, connections, tori and trajectories of a campaign is %d GiB; ask for less, or divide it among campaigns",
                    bytes / (double) (1 << 30),
                    MAX_BYTES >> 30));
        }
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
