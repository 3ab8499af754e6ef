package org.matrizant.coordinator.work.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NotFound;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.TaskStore;

/** One manifold, search for connections, family of tori or set of trajectories, as far as a catalog has it. */
public final class Stored<D extends Structure.Asked, C, I> {
    /**
     * A part that has begun.
     *
     * @param checkpoint the last that it has stored, if any
     */
    public record Part<D, C, I>(D definition, @Nullable C checkpoint, Supplier<Stream<I>> items) {}

    private final Structure<D, C, I> kind;
    private final Function<TaskStore.Part, Part<D, C, I>> loader;
    private final String campaign;
    private final List<TaskStore.Part> rows;

    private Stored(
            Structure<D, C, I> kind,
            Function<TaskStore.Part, Part<D, C, I>> loader,
            String campaign,
            List<TaskStore.Part> rows) {
        this.kind = kind;
        this.loader = loader;
        this.campaign = campaign;
        this.rows = rows;
    }

    /** One that has been done in one part, outside any catalog. */
    public static <D extends Structure.Asked, C, I> Stored<D, C, I> inMemory(
            Structure<D, C, I> kind, String campaign, String name, Part<D, C, I> part) {
        return new Stored<>(
                kind,
                unused -> part,
                campaign,
                List.of(new TaskStore.Part(
                        0,
                        kind.name(),
                        name,
                        TaskStore.State.DONE,
                        (int) part.items().get().count(),
                        null)));
    }

    /** Those of a kind in some campaigns, or in all for an empty list: by campaign, and in the order of its file. */
    public static <D extends Structure.Asked, C, I> List<Stored<D, C, I>> all(
            Structure<D, C, I> kind, Catalog catalog, List<String> campaigns) {
        Set<String> known = catalog.campaigns().systems().keySet();
        TaskStore store = catalog.store().tasks();
        List<Stored<D, C, I>> all = new ArrayList<>();
        for (String given : campaigns.isEmpty() ? known : new LinkedHashSet<>(campaigns)) {
            String campaign =
                    Names.find(given, known).orElseThrow(() -> new NotFound(Names.unknown("campaign", given, known)));
            store.parts(campaign).stream()
                    .filter(part -> part.kind().equals(kind.name()))
                    .collect(Collectors.groupingBy(TaskStore.Part::task, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(parts -> all.add(new Stored<>(kind, part -> load(kind, store, part), campaign, parts)));
        }
        return all;
    }

    /**
     * Those of them with a name, or with that name before the @ of a sweep.
     *
     * @throws NotFound when there is none
     */
    public static <D extends Structure.Asked, C, I> List<Stored<D, C, I>> named(
            Structure<D, C, I> kind, Catalog catalog, List<String> campaigns, String name) {
        List<Stored<D, C, I>> all = all(kind, catalog, campaigns);
        List<Stored<D, C, I>> found =
                all.stream().filter(task -> task.rows.get(0).isNamed(name)).toList();
        if (found.isEmpty()) {
            throw new NotFound(
                    all.isEmpty()
                            ? "no campaign here has " + kind.name() + "; a campaign file asks for them under that key"
                            : Names.unknown(
                                    kind.singular(),
                                    name,
                                    all.stream().map(Stored::name).distinct().toList()));
        }
        return found;
    }

    public Structure<D, C, I> kind() {
        return kind;
    }

    public String campaign() {
        return campaign;
    }

    public String name() {
        return rows.get(0).task();
    }

    /** The first of its parts' states in this order: failed, open, and the others. */
    public TaskStore.State state() {
        return Stream.of(TaskStore.State.FAILED, TaskStore.State.OPEN)
                .filter(state -> rows.stream().anyMatch(row -> row.state() == state))
                .findFirst()
                .orElse(rows.get(0).state());
    }

    /** Why it has failed or is refused. */
    public Optional<String> failure() {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.failure())).findFirst();
    }

    /** The number of its items. */
    public long results() {
        return rows.stream().mapToLong(TaskStore.Part::items).sum();
    }

    /** That of its first part, or before it has begun the one that was asked for. */
    public D definition() {
        return loader.apply(rows.get(0)).definition();
    }

    /** In their order; none before it has begun. */
    public Stream<Part<D, C, I>> parts() {
        return hasBegun() ? rows.stream().map(loader) : Stream.empty();
    }

    private boolean hasBegun() {
        return state() != TaskStore.State.WAITING && state() != TaskStore.State.REFUSED;
    }

    private static <D extends Structure.Asked, C, I> Part<D, C, I> load(
            Structure<D, C, I> kind, TaskStore store, TaskStore.Part part) {
        TaskStore.Row row = store.load(part.id())
                .orElseThrow(() -> new NotFound(
                        "the " + kind.singular() + " " + Names.quote(part.task()) + " has just been removed"));
        byte[] checkpoint = row.checkpoint();
        return new Part<>(
                kind.definitions().read(row.definition()),
                checkpoint == null ? null : kind.checkpoints().read(checkpoint),
                () -> store.items(part.id()).map(kind.items()::read));
    }

    /** Such as "the manifold 'm'". */
    public String words() {
        return "the " + kind.singular() + " " + Names.quote(name());
    }

    /** As it is listed. */
    public StructureView view() {
        List<String> account = hasBegun() ? kind.account(this) : List.of("");
        return new StructureView(
                campaign,
                kind.singular(),
                name(),
                state().label(),
                account.get(0),
                Stream.of(failure().stream(), account.stream().skip(1), definition().notes().stream())
                        .flatMap(Function.identity())
                        .distinct()
                        .toList());
    }
}
