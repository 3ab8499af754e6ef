package org.matrizant.dynamics.model;

import java.util.ArrayList;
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
        return new Model(new Dynamics(equations, null, Symmetry.NONE, null), List.of(parameters), List.of());
    }

    /** A model whose bodies have these radii, or none that is known where the list has ended. */
    static Model of(Dynamics dynamics, List<Double> parameters, List<Double> radii) {
        return new Model(dynamics, parameters, dynamics.bodies(parameters, radii));
    }

    /** The same system with another value of one parameter. */
    public Model with(String parameter, double value) {
        List<Double> changed = new ArrayList<>(parameters);
        changed.set(equations().parameters().indexOf(parameter), value);
        return of(dynamics, changed, bodies.stream().map(Body::radius).toList());
    }

    public double parameter(String name) {
        return parameters.get(equations().parameters().indexOf(name));
    }

    public Symmetry symmetry() {
        return dynamics.symmetry();
    }

    public Equations equations() {
        return dynamics.equations();
    }

    public int dimension() {
        return equations().dimension();
    }

    /**
     * Whether a variable's rate vanishes with it, as a population's does. It may then fall by many powers of ten and
     * rise again, so its relative error is what counts.
     */
    public boolean isProportional(int variable) {
        return dynamics.proportional.get(variable);
    }

    /** The length over which the field is nonlinear, if the system is written in units far from its own size; else 1. */
    public double scale() {
        if (!bodies.isEmpty()) {
            return 1;
        }
        LinearRange range = dynamics.linearRange;
        if (range == null || !range.parameters().equals(parameters)) {
            range = LinearRange.of(this);
            dynamics.linearRange = range;
        }
        return range.length();
    }

    /** What errors in a state are measured against: its largest component, but at least 1, or the scale if that is less. */
    public double size(State state) {
        double largest = state.maxNorm();
        return largest >= 1 ? largest : Math.max(largest, Math.min(1, scale()));
    }

    /** The vector field f(x). */
    public State flow(State state) {
        return dynamics.rates.at(state, parameters);
    }

    /** The derivative of the vector field by a parameter, at a fixed state. */
    public State flowRate(State state, String parameter) {
        return dynamics.ratesBy(parameter).at(state, parameters);
    }

    /** The matrix ∂f/∂x. */
    public RealMatrix jacobian(State state) {
        return Matrizant.ofRows(dynamics.jacobian.at(state, parameters).toArray())
                .toMatrix();
    }

    public boolean hasIntegral() {
        return dynamics.integral().isPresent();
    }

    /** The first integral, which is the Jacobi constant in a rotating frame; NaN for a model without one. */
    public double jacobi(State state) {
        return hasIntegral()
                ? dynamics.integralAndGradient.at(state, parameters).get(0)
                : Double.NaN;
    }

    /** The derivative of the integral by a parameter, at a fixed state. */
    public double jacobiRate(State state, String parameter) {
        return dynamics.integralAndGradient
                .at(state, parameters)
                .get(1 + dimension() + equations().parameters().indexOf(parameter));
    }

    public State jacobiGradient(State state) {
        State all = dynamics.integralAndGradient.at(state, parameters);
        return State.of(dimension(), i -> all.get(i + 1));
    }

    /** The body with mass that lies nearest to a state. */
    public Optional<Body> nearestBody(State state) {
        Body nearest = null;
        for (Body body : bodies) {
            if (body.mass() != 0 && (nearest == null || body.distance(state) < nearest.distance(state))) {
                nearest = body;
            }
        }
        return Optional.ofNullable(nearest);
    }
}
