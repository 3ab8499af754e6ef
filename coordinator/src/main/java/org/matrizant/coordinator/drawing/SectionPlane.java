package org.matrizant.coordinator.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.manifold.Surface;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/** The two variables in which cuts are usually shown, by their places in a state. */
final class SectionPlane {
    private SectionPlane() {}

    /**
     * For a section in x these are y and vy.
     *
     * @param near a state by which the section's direction is judged
     * @param positions whether cuts meet only in position, as those of transfers do
     */
    static List<Integer> of(Model model, String section, State near, boolean positions) {
        int n = model.dimension();
        State gradient = new Surface(model, section).gradient(near);
        // A section in the time alone fixes no variable.
        int fixed = IntStream.range(0, n)
                .filter(i -> Math.abs(gradient.get(i)) > 0)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(gradient.get(i))))
                .orElse(-1);
        if (n <= 2) {
            return List.of(0, n - 1);
        }
        boolean hasVelocities = n == 4 || !model.bodies().isEmpty();
        return hasVelocities && !positions && (fixed == 0 || fixed == 1)
                ? List.of(1 - fixed, 1 - fixed + n / 2)
                : IntStream.range(0, n).filter(i -> i != fixed).limit(2).boxed().toList();
    }
}
