package org.matrizant.continuation.start;

import java.util.Optional;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * A circular orbit of the two-body limit, of radius ρ with ρ³(1 + ω)² = m.
 *
 * @param body the place of its centre among the model's bodies
 * @param omega its angular velocity in the rotating frame: below −1 it is retrograde
 */
public record CircleStart(int body, double omega) implements Start {
    /** The circle of a given radius about a mass. */
    public static CircleStart ofRadius(Model model, int body, double radius, boolean retrograde) {
        double motion = Math.sqrt(model.bodies().get(body).mass() / (radius * radius * radius));
        return new CircleStart(body, (retrograde ? -motion : motion) - 1);
    }

    public double radius(Model model) {
        return StrictMath.cbrt(model.bodies().get(body).mass() / ((1 + omega) * (1 + omega)));
    }

    @Override
    public Seed seed(Solver solver) {
        Model model = solver.model();
        int n = model.dimension();
        double offset = -radius(model);
        State state = State.zero(n)
                .with(0, model.bodies().get(body).position().get(0) + offset)
                .with(n / 2 + 1, omega * offset);
        return new GuessStart(state, 2 * Math.PI / Math.abs(omega)).seed(solver);
    }

    @Override
    public Optional<Ending> behind() {
        return Optional.empty();
    }
}
