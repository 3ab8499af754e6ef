package org.matrizant.coordinator.drawing;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.coordinator.work.manifold.Manifolds;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.structure.StructureExport;
import org.matrizant.coordinator.work.trajectory.Trajectories;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * One manifold, search for connections, family of tori or set of trajectories, with the request that picks among its results. The export's
 * own table does the picking, so that a condition means the same here as there.
 *
 * @param catalog null for a trajectory that is only in memory
 */
public record Picked(@Nullable Catalog catalog, Stored<?, ?, ?> task, Request request) {
    /** Those with a name in the request's campaigns: several in a sweep. */
    public static List<Picked> named(Structure<?, ?, ?> kind, Catalog catalog, String name, Request request) {
        return Stored.named(kind, catalog, request.selection().campaigns(), name).stream()
                .map(task -> new Picked(catalog, task, request))
                .toList();
    }

    public SystemDefinition system() {
        return task.definition().system();
    }

    @SuppressWarnings("unchecked") // the kind fixes the types
    <D extends Structure.Asked, C, I> Stored<D, C, I> as(Structure<D, C, I> kind) {
        if (!kind.equals(task.kind())) {
            throw new IllegalArgumentException(task.words() + " is no " + kind.singular());
        }
        return (Stored<D, C, I>) task;
    }

    /**
     * Its export, in these columns or for none in all. The first of all numbers the results.
     *
     * @throws BadInput when it is refused, or the request does not suit it
     */
    public Sheet sheet(List<String> columns) {
        return sheet(request.where(), columns, 0, false);
    }

    /** A table in which to look up its columns, whatever the conditions are. */
    public Sheet columns() {
        return sheet(List.of(), List.of(), task.kind() instanceof Manifolds ? 1 : 0, false);
    }

    /**
     * Several that are drawn together. A condition on a column that only some of them have is for those alone, so that
     * one connection can be picked among tubes.
     */
    public static List<Picked> together(List<Picked> all) {
        List<Sheet> sheets = all.stream().map(Picked::columns).toList();
        return IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i)
                        .where(all.get(i).request.where().stream()
                                .filter(condition -> has(sheets.get(i), condition)
                                        || sheets.stream().noneMatch(sheet -> has(sheet, condition)))
                                .toList()))
                .toList();
    }

    private static boolean has(Sheet sheet, Condition condition) {
        try {
            sheet.named(condition.column());
            return true;
        } catch (BadInput e) {
            return false;
        }
    }

    /** The same with other conditions. */
    public Picked where(List<Condition> conditions) {
        return new Picked(catalog, task, request.where(conditions));
    }

    /** Trajectories are picked by their summaries. */
    Sheet sheet(List<Condition> where, List<String> columns, int samples, boolean cuts) {
        return sheet(
                task,
                request.where(where).showing(columns, Set.of(), samples),
                new Structure.Detail(samples, cuts, task.kind() instanceof Trajectories ? Trajectories.SUMMARY : ""));
    }

    private static <D extends Structure.Asked, C, I> Sheet sheet(
            Stored<D, C, I> task, Request request, Structure.Detail detail) {
        return StructureExport.of(List.of(task), request, detail).sheet();
    }

    /** Whether the result with a number meets the request's conditions. */
    public IntPredicate meeting() {
        return meeting(request.where(), "index", 0);
    }

    /** Whether the result with a number has a line that meets the conditions. */
    IntPredicate meeting(List<Condition> where, String numberColumn, int samples) {
        Sheet sheet = sheet(where, List.of(numberColumn), samples, false);
        if (where.isEmpty()) {
            return number -> true;
        }
        BitSet numbers = new BitSet();
        sheet.forEach(line -> numbers.set((Integer) line[0]));
        return numbers::get;
    }

    /** The first line of each connection or torus that is picked. */
    public static List<Object[]> firstLines(Sheet sheet) {
        Map<Object, Object[]> lines = new LinkedHashMap<>();
        sheet.forEach(line -> lines.putIfAbsent(line[0], line));
        return List.copyOf(lines.values());
    }
}
