package org.matrizant.continuation.internal.torus;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.tolerance.TorusTolerances;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;

/**
 * How fast the neighbours of a torus leave it: the greatest Lyapunov exponent of the matrizants Φ(θ) under the rotation,
 * which is ln|λ| of its greatest Floquet multiplier (Jorba 2001).
 */
final class NormalGrowth {
    /** A circle has many nodes where its rotation is near a resonance, and then takes long to be covered. */
    private static final int PERIODS_FOR_A_NODE = 60;

    private NormalGrowth() {}

    /**
     * A variation is carried round without its parts along the torus, which grow by shear alone. The average has a weight
     * that vanishes smoothly at both ends, and so converges faster than any power (Das and others 2017).
     */
    static double of(Model model, Circle circle, List<Arc> arcs) {
        FourierSeries matrizants = new FourierSeries(
                arcs.stream().map(arc -> State.of(arc.matrizant().toArray())).toList());
        FourierSeries series = circle.series();
        State variation = State.of(model.dimension(), i -> Math.sqrt(i + 2.0));
        int periods = PERIODS_FOR_A_NODE * circle.nodes().size();
        double sum = 0;
        double weights = 0;
        for (int k = 1; k < periods; k++) {
            double angle = k * circle.rotation();
            variation = Matrizant.ofRows(
                            matrizants.at(angle - circle.rotation()).toArray())
                    .times(variation);
            State flow = model.flow(series.at(angle));
            variation = across(across(variation, flow), across(series.derivativeAt(angle), flow));
            double weight = FastMath.exp(-(double) periods * periods / (k * (periods - k)));
            sum += weight * FastMath.log(variation.norm());
            weights += weight;
            variation = variation.times(1 / variation.norm());
        }
        return sum / weights < TorusTolerances.LEAST_EXPONENT ? 0 : sum / weights;
    }

    private static State across(State vector, State direction) {
        return vector.plus(-vector.dot(direction) / direction.dot(direction), direction);
    }
}
