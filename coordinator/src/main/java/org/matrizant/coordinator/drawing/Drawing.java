package org.matrizant.coordinator.drawing;

import java.util.List;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.coordinator.work.connection.ConnectionSearch;
import org.matrizant.coordinator.work.manifold.Manifolds;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.torus.Tori;
import org.matrizant.coordinator.work.trajectory.Trajectories;

/**
 * What is shown of one manifold, search for connections, family of tori or set of trajectories: in space, or as cuts.
 *
 * @param places those that are the same for all its curves
 * @param section that of its cuts, or empty
 * @param plane of cuts, the two variables that show them best, by their places in a state
 * @param results how many trajectories, connections or tori it has in all
 * @param notes on what is left out
 */
public record Drawing(
        List<Curve> curves, List<Place> places, String section, List<Integer> plane, int results, List<String> notes) {
    /**
     * What to draw, and at what cost.
     *
     * @param count how many trajectories, connections, tori or pairs of cuts; 0 for as many as are legible
     * @param points no further trajectory is begun after so many
     * @param steps the most of the integrator's that one cut of a search for connections may take
     */
    public record Wanted(boolean cuts, int count, int points, long steps) {
        int countOr(int usual) {
            return count == 0 ? usual : count;
        }
    }

    /**
     * Flies what a selection picks.
     *
     * @throws BadInput when it cannot be shown in this way
     */
    public static Drawing of(Picked picked, Wanted wanted) {
        Sketch sketch = new Sketch(picked, wanted);
        Structure<?, ?, ?> kind = picked.task().kind();
        if (kind instanceof Trajectories trajectories) {
            return new TrajectoryDrawing(picked.as(trajectories), sketch).draw();
        }
        if (picked.request().viewpoint().frame() != Viewpoint.Axes.ROTATING) {
            throw new BadInput(
                    "manifolds, connections and tori are drawn in the rotating frame, in which they stand still");
        }
        if (kind instanceof Manifolds manifolds) {
            return new ManifoldDrawing(picked.as(manifolds), sketch).draw();
        }
        if (kind instanceof ConnectionSearch connections) {
            return new ConnectionDrawing(picked.as(connections), sketch).draw();
        }
        if (kind instanceof Tori tori) {
            return new TorusDrawing(picked.as(tori), sketch).draw();
        }
        throw new BadInput(picked.task().words() + " cannot be drawn");
    }
}
