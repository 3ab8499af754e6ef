package org.matrizant.coordinator.work.trajectory;

import java.util.List;
import java.util.function.IntPredicate;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.coordinator.drawing.Picked;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.structure.StructureExport;

/**
 * The trajectories of a catalog that are to go to flight tools, a file each.
 *
 * @param picked those whose summaries meet the conditions, whole or not
 */
public record FlightExport(List<Carried> picked, Viewpoint viewpoint) {
    /**
     * Looks them up.
     *
     * @throws BadInput when there are none, or no such file can show them as is asked
     */
    public static FlightExport of(
            Catalog catalog, String name, Request asked, Structure.Preferences preferences, Structure.Detail detail) {
        if (!asked.columns().isEmpty() || !detail.equals(new Structure.Detail(0, false, ""))) {
            throw new BadInput(
                    "an OEM, SPK or STK file has the whole trajectory; columns, samples, cuts and table are for a table");
        }
        Trajectories kind = new Trajectories();
        StructureExport.requireOfStructures(kind, asked);
        List<Stored<TrajectoryTask, Standing, Nodes>> tasks =
                Stored.named(kind, catalog, asked.selection().campaigns(), name);
        if (tasks.size() > 1) {
            throw new BadInput(
                    tasks.size() + " have the name " + Names.quote(name) + "; give the campaign, or one of a sweep");
        }
        Stored<TrajectoryTask, Standing, Nodes> task = tasks.get(0);
        Request request = preferences.applyTo(asked, kind.usual(task.definition()));
        Carried.requireOfFlight(request.viewpoint());
        IntPredicate meeting = new Picked(catalog, task, request).meeting();
        List<Carried> picked =
                Carried.of(task).filter(one -> meeting.test(one.index())).toList();
        if (picked.isEmpty()) {
            throw new BadInput(task.words()
                    + (request.where().isEmpty()
                            ? " is " + task.state().label()
                            : " has none that meets the conditions"));
        }
        return new FlightExport(picked, request.viewpoint());
    }

    /** The one, where a single file is asked for. */
    public Carried only(String otherwise) {
        if (picked.size() > 1) {
            throw new BadInput("a file holds one trajectory, and there are " + picked.size()
                    + "; pick one, as with where index=" + picked.get(0).index() + otherwise);
        }
        return picked.get(0);
    }
}
