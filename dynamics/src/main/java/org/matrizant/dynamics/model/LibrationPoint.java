package org.matrizant.dynamics.model;

import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.matrizant.dynamics.State;

/** The five equilibria of the restricted problem. */
public enum LibrationPoint {
    /** Between the bodies. */
    L1,
    /** Beyond the secondary. */
    L2,
    /** Beyond the primary. */
    L3,
    /** Ahead of the secondary. */
    L4,
    /** Behind the secondary. */
    L5;

    /** The state at rest at this point, in a model of the {@link RestrictedProblem} with 0 &lt; μ &lt; 1. */
    public State in(Model model) {
        Body primary = model.bodies().get(0);
        Body secondary = model.bodies().get(1);
        double left = primary.position().get(0);
        double right = secondary.position().get(0);
        double nearLeft = primary.hillRadius() / 10;
        double nearRight = secondary.hillRadius() / 10;
        State rest = State.zero(model.dimension());
        return switch (this) {
            case L1 -> collinear(model, left + nearLeft, right - nearRight);
            case L2 -> collinear(model, right + nearRight, right + 2);
            case L3 -> collinear(model, left - 2, left - nearLeft);
            case L4 -> rest.with(0, left + 0.5).with(1, Math.sqrt(0.75));
            case L5 -> rest.with(0, left + 0.5).with(1, -Math.sqrt(0.75));
        };
    }

    private static State collinear(Model model, double from, double to) {
        State rest = State.zero(model.dimension());
        int force = model.dimension() / 2;
        double x = new BracketingNthOrderBrentSolver(2e-16, 1e-17, 0, 5)
                .solve(500, at -> model.flow(rest.with(0, at)).get(force), from, to, AllowedSolution.ANY_SIDE);
        return rest.with(0, x);
    }
}
