package org.matrizant.continuation.internal.torus;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.dynamics.State;

/**
 * Predicts the next torus from the last two. Each segment has its own secant, since the flow would magnify the error of
 * one circle's.
 *
 * @param slope the change of the mesh in a unit of arclength
 */
record Secant(Centre centre, Mesh last, Mesh slope, boolean first) {
    /** With so many nodes. The orbit is the torus before the first, and the eigenvector leads from it. */
    static Secant of(Centre centre, CircleFlow flow, List<Circle> circles, int nodes) {
        List<Mesh> meshes = new ArrayList<>();
        if (circles.size() < 2) {
            meshes.add(centre.linear(nodes, 0));
        }
        circles.forEach(circle -> meshes.add(flow.mesh(circle).resampled(nodes)));
        Mesh last = meshes.get(meshes.size() - 1);
        Mesh change = (circles.isEmpty() ? centre.linear(nodes, 1) : last).plus(-1, meshes.get(0));
        return new Secant(
                centre, last, change.plus(1 / centre.norm(change.circle().nodes()) - 1, change), circles.isEmpty());
    }

    Mesh ahead(double step) {
        return last.plus(step, slope);
    }

    List<State> direction(int nodes) {
        return slope.circle().resampled(nodes).nodes();
    }

    /** The arclength within which the thickness would vanish; infinite where it does not fall. */
    double untilCollapse() {
        if (first) {
            return Double.POSITIVE_INFINITY;
        }
        double thickness = centre.norm(centre.thickness(last.circle()));
        double step = thickness / 16;
        double loss = thickness - centre.norm(centre.thickness(last.circle().plus(step, slope.circle())));
        return loss > 0 ? step * thickness / loss : Double.POSITIVE_INFINITY;
    }

    /** Whether a solution is the torus that was predicted, and neither one of another family nor a periodic orbit. */
    boolean isNear(Circle solution, Circle predicted, double step) {
        Circle guess = predicted.resampled(solution.nodes().size());
        List<State> thickness = centre.thickness(guess);
        return centre.norm(Circle.plus(solution.nodes(), -1, guess.nodes())) <= step / 2
                && centre.dot(centre.thickness(solution), thickness) >= centre.dot(thickness, thickness) / 2;
    }
}
