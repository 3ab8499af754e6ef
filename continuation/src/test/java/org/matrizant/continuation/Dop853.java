package org.matrizant.continuation;

import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;

/** The restricted problem by hand, in Hipparchus' DOP853. It shares nothing with the product but the mass ratio. */
record Dop853(double mu) implements OrdinaryDifferentialEquation {
    static final Dop853 EARTH_MOON = new Dop853(NamedSystem.EARTH_MOON.mu());

    @Override
    public int getDimension() {
        return 6;
    }

    private double distance(double[] s, int body) {
        return State.of(s[0] + mu - body, s[1], s[2]).norm();
    }

    @Override
    public double[] computeDerivatives(double t, double[] s) {
        double a = (1 - mu) / Math.pow(distance(s, 0), 3);
        double b = mu / Math.pow(distance(s, 1), 3);
        return new double[] {
            s[3],
            s[4],
            s[5],
            s[0] + 2 * s[4] - a * (s[0] + mu) - b * (s[0] + mu - 1),
            (1 - a - b) * s[1] - 2 * s[3],
            -(a + b) * s[2]
        };
    }

    double jacobi(State state) {
        double[] s = state.toArray();
        return s[0] * s[0]
                + s[1] * s[1]
                + 2 * (1 - mu) / distance(s, 0)
                + 2 * mu / distance(s, 1)
                - s[3] * s[3]
                - s[4] * s[4]
                - s[5] * s[5];
    }

    State after(State start, double time) {
        return path(start, time).apply(time);
    }

    DoubleFunction<State> path(State start, double time) {
        DenseOutputModel path = new DenseOutputModel();
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, 0.05, 1e-15, 1e-15);
        integrator.addStepHandler(path);
        integrator.integrate(this, new ODEState(0, start.toArray()), time);
        return t -> State.of(path.getInterpolatedState(t).getPrimaryState());
    }

    /** The distance of a state from the nearest point of an orbit. */
    ToDoubleFunction<State> distanceFrom(Orbit orbit) {
        DoubleFunction<State> path = path(orbit.state(), orbit.period());
        DoubleFunction<State> at = t -> path.apply(t - orbit.period() * Math.floor(t / orbit.period()));
        return state -> {
            double t = IntStream.range(0, 2000)
                    .mapToObj(i -> orbit.period() * i / 2000)
                    .min(Comparator.comparingDouble(
                            time -> at.apply(time).minus(state).norm()))
                    .orElseThrow();
            for (int i = 0; i < 8; i++) {
                State flow = State.of(computeDerivatives(0, at.apply(t).toArray()));
                t += state.minus(at.apply(t)).dot(flow) / flow.dot(flow);
            }
            return at.apply(t).minus(state).norm();
        };
    }
}
