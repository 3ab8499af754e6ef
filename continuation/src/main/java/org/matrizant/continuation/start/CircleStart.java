package org.matrizant.continuation.start;

import java.util.Optional;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/**
 * A circular orbit of the two-body limit, of radius ρ with ρ³(1 + ω)² = m. One about the primary is carried from μ = 0
 * to the system's mass ratio at a fixed period.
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

    /** Why the circle does not continue to μ > 0, if it does not (Ortega). Its multipliers are 1, 1 and e^(±2πi/ω). */
    public Optional<String> flaw(Model model) {
        double turns = 1 / omega;
        if (omega == 0) {
            return Optional.of("with omega = 0 the circle is a ring of equilibria, and has no period");
        }
        if (omega == -2) {
            return Optional.of("with omega = -2 the circle has radius 1, and runs into the other body");
        }
        if (Math.abs(turns - Math.rint(turns)) < StartTolerances.CIRCLE_RESONANCE * Math.abs(turns)) {
            return Optional.of("with omega = 1/k (k = " + Math.round(turns)
                    + ") all of the circle's multipliers are 1, so it need not continue");
        }
        Body centre = model.bodies().get(body);
        return centre.mass() > 0
                ? Optional.empty()
                : Optional.of("the " + centre.name() + " does not attract, so nothing circles it");
    }

    @Override
    public Seed seed(Solver solver) {
        Model model = solver.model();
        Optional<String> flaw = flaw(model);
        if (flaw.isPresent()) {
            throw StartException.failed(flaw.get());
        }
        if (body > 0 || model.bodies().size() == 1) {
            return circle(model).seed(solver);
        }
        return Seed.at(Homotopy.inMassRatio(solver, Homotopy.nearlyKeplerian(model), this::circle, Vary.Hold.PERIOD)
                .orElseThrow(() ->
                        StartException.failed("at its period the circle does not continue as far as this mass ratio")));
    }

    private GuessStart circle(Model model) {
        int n = model.dimension();
        Body centre = model.bodies().get(body);
        double offset = -StrictMath.cbrt(centre.mass() / ((1 + omega) * (1 + omega)));
        return new GuessStart(
                State.zero(n).with(0, centre.position().get(0) + offset).with(n / 2 + 1, omega * offset),
                2 * Math.PI / Math.abs(omega));
    }
}
