package org.matrizant.dynamics.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
        if (time() != 0) {
            return at(0).scale();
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

    /**
     * The derivative of f(state + s · direction) by s at 0, of the order 2 or 3.
     *
     * @throws IllegalArgumentException when the equations are too large for it
     */
    public State derivativeAlong(State state, State direction, int order) {
        List<Double> all = new ArrayList<>(parameters);
        Arrays.stream(direction.toArray()).forEach(all::add);
        State both = dynamics.alongADirection().at(state, all);
        return State.of(dimension(), i -> both.get((order - 2) * dimension() + i));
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
        return dynamics.integralAndGradient.at(state, parameters).get(place(parameter));
    }

    public State jacobiGradient(State state) {
        State all = dynamics.integralAndGradient.at(state, parameters);
        return State.of(Arrays.copyOfRange(all.toArray(), 1, 1 + dimension()));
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

    /** The least height above a surface, from the least distance of each body by its place; NaN when none has a radius. */
    public double altitude(IntToDoubleFunction leastDistance) {
        return IntStream.range(0, bodies.size())
                .mapToDouble(i -> leastDistance.applyAsDouble(i) - bodies.get(i).radius())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    /** The values of the integrals after the first. */
    public State furtherIntegrals(State state) {
        return State.of(furtherIntegralCount(), i -> further(i, state).get(0));
    }

    public int furtherIntegralCount() {
        return dynamics.furtherIntegrals.size();
    }

    /** The gradients of all the integrals, the first one's first. */
    public List<State> integralGradients(State state) {
        List<State> gradients = new ArrayList<>(hasIntegral() ? List.of(jacobiGradient(state)) : List.of());
        for (int i = 0; i < furtherIntegralCount(); i++) {
            State all = further(i, state);
            gradients.add(State.of(dimension(), k -> all.get(k + 1)));
        }
        return gradients;
    }

    /** The derivative of further integral i by a parameter, at a fixed state. */
    public double furtherIntegralRate(int i, State state, String parameter) {
        return further(i, state).get(place(parameter));
    }

    private State further(int i, State state) {
        return dynamics.furtherIntegrals.get(i).at(state, parameters);
    }

    /** That of the derivative by a parameter, after an expression and its gradient. */
    private int place(String parameter) {
        return 1 + dimension() + equations().parameters().indexOf(parameter);
    }

    /** The variables that count modulo 2π. */
    public List<Integer> angles() {
        return dynamics.traits.angles();
    }

    /** The same state, with each angle within half a turn of its value in {@code other}. */
    public State unwound(State state, State other) {
        State near = state;
        for (int i : angles()) {
            double turns = Math.rint((other.get(i) - state.get(i)) / (2 * Math.PI));
            near = near.with(i, state.get(i) + 2 * Math.PI * turns);
        }
        return near;
    }

    /** Whether the variations keep a constant symplectic form, so that multipliers come as λ and 1/λ. */
    public boolean isHamiltonian() {
        Boolean known = dynamics.hamiltonian;
        if (known == null) {
            known = dynamics.frame().isPresent() || !bodies.isEmpty() || new Examination(this).isHamiltonian();
            dynamics.hamiltonian = known;
        }
        return known;
    }

    /** Whether the equations depend on the time, periodically. */
    public boolean isForced() {
        return equations().time() != null;
    }

    /** The time at which {@link #flow} is taken, and at which a propagator starts; 0 in an autonomous model. */
    public double time() {
        String time = equations().time();
        return time == null ? 0 : parameter(time);
    }

    /** The same model with its clock set to a time. An autonomous one has none. */
    public Model at(double time) {
        String name = equations().time();
        if (name == null) {
            return this;
        }
        List<Double> changed = new ArrayList<>(parameters);
        changed.set(equations().parameters().indexOf(name), time);
        return new Model(dynamics, changed, bodies);
    }

    /** The same with its clock moved on. */
    public Model after(double duration) {
        return at(time() + duration);
    }

    /** The period of the forcing; NaN in an autonomous model. */
    public double forcingPeriod() {
        return isForced() ? forcing(0).get(0) : Double.NaN;
    }

    /** Its derivative by a parameter, in a forced model. */
    public double forcingPeriodRate(String parameter) {
        return forcing(0).get(place(parameter));
    }

    /** The true length of the unit of distance at {@link #time()}, and its rate. They are 1 and 0 unless coordinates pulsate. */
    public State separation() {
        String time = equations().time();
        State all = time == null ? State.of(1) : forcing(1);
        return State.of(all.get(0), time == null ? 0 : all.get(place(time)));
    }

    private State forcing(int which) {
        return dynamics.forcing.get(which).at(State.zero(dimension()), parameters);
    }
}
