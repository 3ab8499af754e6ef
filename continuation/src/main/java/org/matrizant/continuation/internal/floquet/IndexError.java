package org.matrizant.continuation.internal.floquet;

import org.hipparchus.exception.MathRuntimeException;
import org.matrizant.continuation.internal.arc.Shooter;
import org.matrizant.continuation.internal.tolerance.MultiplierTolerances;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Encounter;
import org.matrizant.dynamics.propagation.PropagationException;

/**
 * Estimates the relative error of a stability index that comes from a monodromy matrix. A bound serves where it is small.
 * Elsewhere the error is measured, against one straight integration of the whole period from a state one rounding away.
 */
final class IndexError {
    /** The bound's margin, set against that measurement on the built-in families of Earth-Moon and Mars-Phobos. */
    private static final double BOUND_MARGIN = 10;

    /** The error is taken to be this many times the difference that is measured, which is one sample of the rounding. */
    private static final double MARGIN = 3;

    private IndexError() {}

    /**
     * The estimate.
     *
     * @param moved in local units, how far the orbit's state lies from where its matrizant was taken
     * @param measures whether an integration may be spent on it
     */
    static double of(Solver solver, Model model, Orbit orbit, double moved, boolean measures) {
        Stability own = orbit.stability();
        if (Double.isNaN(own.first()) && Double.isNaN(own.second())) {
            return 0; // all its multipliers are trivial
        }
        double norm = orbit.monodromy().norm();
        double bound = BOUND_MARGIN
                * ((moved + Math.ulp(1.0)) * norm + orbit.residual())
                * norm
                / own.index()
                * magnification(model, orbit);
        if (bound <= MultiplierTolerances.MEASURED_ABOVE || !measures) {
            return bound;
        }
        Stability other;
        try {
            State beside = State.of(
                    model.dimension(),
                    i -> orbit.state().get(i) == 0
                            ? 0
                            : Math.nextUp(orbit.state().get(i)));
            Matrizant straight = new Shooter(solver)
                    .full(model, orbit.closure())
                    .propagate(beside, orbit.period())
                    .matrizant();
            other = Spectrum.of(model, orbit.closure(), orbit.state(), straight, Double.NaN)
                    .stability(false);
        } catch (PropagationException | MathRuntimeException e) {
            return bound;
        }
        // A stable orbit's index is 1 whatever k is, so there the error of k stands in, as far as it is small.
        double inK = Math.min(
                MultiplierTolerances.MEASURED_ABOVE, Math.abs(other.first() - own.first()) / (2 * own.index()));
        double measured = Math.max(Math.abs(other.index() / own.index() - 1), Double.isNaN(inK) ? 0 : inK);
        // Rounding the state alone changes the index by about 0.1 ε‖M‖², even if this sample was lucky.
        double least =
                Math.max(MultiplierTolerances.MEASURED_ABOVE / 1000, 0.1 * Math.ulp(1.0) * norm * norm / own.index());
        return Double.isNaN(measured) ? bound : Math.max(MARGIN * measured, least);
    }

    /** What a long period, a close pass outside its chart, and two indices that nearly meet each add. */
    private static double magnification(Model model, Orbit orbit) {
        double pass = 1;
        for (int i = 0; i < model.bodies().size(); i++) {
            double hill = model.bodies().get(i).hillRadius();
            pass = hill > 0
                    ? Math.max(pass, hill / Math.max(orbit.leastDistances().get(i), Encounter.CLOSE * hill))
                    : pass;
        }
        Stability own = orbit.stability();
        double apart = Math.abs(own.first() - own.second()) + 2 * own.imaginary();
        boolean coupled = orbit.closure().plane().equals(Reflection.IDENTITY) && !Double.isNaN(apart);
        return Math.max(1, orbit.period() / Math.PI)
                * pass
                * pass
                * (coupled ? Math.max(1, own.index() / (apart + MultiplierTolerances.LEAST_SEPARATION)) : 1);
    }
}
