package org.matrizant.dynamics.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.taylor.Equations;

/**
 * A system with a value for each parameter.
 *
 * @param parameters in the order of {@link Equations#parameters()}
 */
public record Model(Dynamics dynamics, List<Double> parameters, List<Body> bodies) {
    public Model {
        parameters = List.copyOf(parameters);
        bodies = List.copyOf(bodies);
    }

    /** A model with no integral, symmetry or body. */
    public static Model of(Equations equations, Double... parameters) {
        return new Model(new Dynamics(equations, null, List.of(), List.of()), List.of(parameters), List.of());
    }

    public Equations equations() {
        return dynamics.equations();
    }

    public int dimension() {
        return equations().dimension();
    }

    /** The vector field f(x). */
    public State flow(State state) {
        return dynamics.rates.at(state, parameters);
    }

    /** The matrix ∂f/∂x. */
    public RealMatrix jacobian(State state) {
        return Matrizant.ofRows(dynamics.jacobian.at(state, parameters).toArray())
                .toMatrix();
    }

    public boolean hasIntegral() {
        return dynamics.integral().isPresent();
    }

    /** The first integral, which is the Jacobi constant in a rotating frame; zero for a model without one. */
    public double jacobi(State state) {
        return dynamics.integralAndGradient.at(state, parameters).get(0);
    }

    public State jacobiGradient(State state) {
        State all = dynamics.integralAndGradient.at(state, parameters);
        return State.of(dimension(), i -> all.get(i + 1));
    }

    /** The body with mass that lies nearest to a state. */
    public Optional<Body> nearestBody(State state) {
        return bodies.stream()
                .filter(body -> body.mass() != 0)
                .min(Comparator.comparingDouble(body -> body.distance(state)));
    }
}
