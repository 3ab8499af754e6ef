package org.matrizant.coordinator.work.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The table of the manifolds, connections, tori or trajectories that have a name.
 *
 * @param notes what its reader should know: how each has ended, and what it may lack
 * @param whole whether all of them are done
 */
public record StructureExport(Sheet sheet, List<String> notes, boolean whole) {
    private static final int MOST_NOTES = 40;

    /**
     * Looks them up in the request's campaigns. Its conditions pick among the lines.
     *
     * @throws BadInput when there is none, all are refused, or they cannot be shown in this way
     */
    public static <D extends Structure.Asked, C, I> StructureExport of(
            Structure<D, C, I> kind,
            Catalog catalog,
            String name,
            Request request,
            Structure.Preferences preferences,
            Structure.Detail detail) {
        requireOfStructures(kind, request);
        List<Stored<D, C, I>> tasks =
                Stored.named(kind, catalog, request.selection().campaigns(), name);
        return of(tasks, preferences.applyTo(request, kind.usual(tasks.get(0).definition())), detail);
    }

    /** Refuses the options that pick orbits. */
    public static void requireOfStructures(Structure<?, ?, ?> kind, Request request) {
        Selection selection = request.selection();
        if (request.system() != null
                || !selection.families().isEmpty()
                || !selection.kinds().isEmpty()
                || !request.at().isEmpty()
                || !request.groups().isEmpty()) {
            throw new BadInput(
                    "the options 'system', 'family', 'kind', 'at', 'matrizant' and 'multipliers' are for orbits; pick the lines of a "
                            + kind.singular() + " with 'campaign' and 'where'");
        }
    }

    /** The same for tasks of one kind and name that have been looked up. */
    public static <D extends Structure.Asked, C, I> StructureExport of(
            List<Stored<D, C, I>> tasks, Request request, Structure.Detail asked) {
        Structure<D, C, I> kind = tasks.get(0).kind();
        requireOfStructures(kind, request);
        if (asked.cuts() && asked.samples() > 0) {
            throw new BadInput("give cuts or samples, not both");
        }
        if (!asked.table().isEmpty() && kind.tables().isEmpty()) {
            throw new BadInput("only a trajectory has several tables");
        }
        Structure.Detail detail = asked.table().isEmpty()
                ? asked
                : new Structure.Detail(
                        asked.samples(),
                        asked.cuts(),
                        Names.find(asked.table(), kind.tables())
                                .orElseThrow(() -> new BadInput(Names.unknown("table", asked.table(), kind.tables()))));
        Sheet.View view = new Sheet.View(request.columns(), request.where(), request.units(), request.viewpoint());
        if (tasks.stream().allMatch(task -> task.state() == TaskStore.State.REFUSED)) {
            throw new BadInput(tasks.get(0).words() + " is refused: "
                    + tasks.get(0).failure().orElse(""));
        }
        List<SystemDefinition> systems =
                tasks.stream().map(task -> task.definition().system()).toList();
        if (systems.stream().map(SystemDefinition::variables).distinct().count() > 1) {
            throw new BadInput("campaigns with different variables have a " + kind.singular() + " "
                    + Names.quote(tasks.get(0).name()) + "; name the campaign");
        }
        long count =
                tasks.stream().mapToLong(task -> kind.lineCount(task, detail)).sum();
        if (count > Sheet.MAX_LINES) {
            throw new BadInput("this would be up to " + count + " lines, and an export has at most " + Sheet.MAX_LINES
                    + "; take fewer samples");
        }
        Map<String, SystemDefinition> byCampaign = new LinkedHashMap<>();
        tasks.forEach(task ->
                byCampaign.putIfAbsent(task.campaign(), task.definition().system()));
        List<String> parameters = systems.stream()
                .flatMap(system -> system.parameters().keySet().stream())
                .distinct()
                .toList();
        return new StructureExport(
                new Sheet(
                        captions(
                                kind.columns(systems.get(0), detail),
                                systems.get(0).variables(),
                                parameters),
                        view,
                        byCampaign,
                        sink -> tasks.forEach(task -> kind.lines(
                                task,
                                detail,
                                new Lines(sink, view.viewpoint(), List.of(task.name(), task.campaign()), parameters)))),
                tasks.stream().flatMap(StructureExport::notes).limit(MOST_NOTES).toList(),
                tasks.stream().allMatch(task -> task.state() == TaskStore.State.DONE));
    }

    /** A typed-in system may give a variable or a parameter any name. It keeps that, and our column gets a mark. */
    private static List<Caption> captions(List<Caption> ofTheKind, List<String> variables, List<String> parameters) {
        Set<String> names = new HashSet<>(variables);
        names.addAll(parameters);
        List<Caption> captions = new ArrayList<>();
        for (Caption column :
                Lines.columns(ofTheKind.stream(), Stream.of("name", "campaign").map(Caption::text))) {
            if (column.equals(Lines.STATE)) {
                variables.forEach(name -> captions.add(Caption.real(name, Dimension.ofVariable(name))));
                continue;
            }
            String name = column.stem();
            while (!names.add(name)) {
                name += "_";
            }
            captions.add(new Caption(name, column.nature(), column.dimension(), Units.NORMALISED));
        }
        parameters.forEach(name -> captions.add(Caption.real(name, Dimension.NONE)));
        return captions;
    }

    private static Stream<String> notes(Stored<?, ?, ?> task) {
        StructureView view = task.view();
        return Stream.concat(
                        Stream.of((task.state() == TaskStore.State.DONE
                                        ? ""
                                        : "not whole, since it is " + view.state()
                                                + (view.results().isEmpty() ? "" : "; "))
                                + view.results()),
                        view.notes().stream())
                .map(note -> task.name() + ": " + note);
    }
}
