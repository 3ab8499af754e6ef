package org.matrizant.continuation.start;

import java.util.List;
import java.util.Optional;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.dynamics.model.LibrationPoint;

/**
 * An oscillation about a libration point.
 *
 * @param mode counted from 1, at the highest frequency
 */
public record ModeStart(LibrationPoint equilibrium, int mode) implements Start {
    @Override
    public Seed seed(Solver solver) {
        List<LinearMode> modes = LinearMode.at(solver.model(), equilibrium.in(solver.model()));
        if (mode > modes.size()) {
            throw StartException.failed(
                    equilibrium + " has " + modes.size() + " oscillating modes, so no mode " + mode);
        }
        return modes.get(mode - 1).seed(solver);
    }

    @Override
    public Optional<Ending> behind() {
        return Optional.of(new Ending(Ending.Reason.EQUILIBRIUM, equilibrium.name()));
    }
}
