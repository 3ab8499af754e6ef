package org.matrizant.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.matrizant.dynamics.State;

/**
 * A trajectory by Newton's law and DOP853, in km and s, from the secondary's centre along axes that do not turn. It shares
 * no code, no frame and no unit with the product.
 */
final class Flight {
    /** Two bodies on circles. At time 0 the primary lies towards −x. */
    record Bodies(double primaryGm, double secondaryGm, double distance) {
        static final Bodies EARTH_MOON = new Bodies(398600.435507, 4902.800118, 384400);

        /** From JPL's mass ratio and units. */
        static Bodies of(double mu, double length, double time) {
            double gm = Math.pow(length, 3) / (time * time);
            return new Bodies((1 - mu) * gm, mu * gm, length);
        }

        double rate() {
            return Math.sqrt((primaryGm + secondaryGm) / Math.pow(distance, 3));
        }
    }

    private final Bodies bodies;
    private final double seconds;
    private final DenseOutputModel path = new DenseOutputModel();

    /** From a state of the rotating frame about the secondary. */
    Flight(Bodies bodies, State start, double seconds) {
        this.bodies = bodies;
        this.seconds = seconds;
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-6, seconds / 20, 1e-13, 3e-14);
        integrator.addStepHandler(path);
        OrdinaryDifferentialEquation gravity = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 6;
            }

            @Override
            public double[] computeDerivatives(double t, double[] s) {
                State r = State.of(s[0], s[1], s[2]);
                State primary = State.of(Math.cos(bodies.rate() * t), Math.sin(bodies.rate() * t), 0)
                        .times(-bodies.distance());
                State pull = r.times(-bodies.secondaryGm() / Math.pow(r.norm(), 3))
                        .plus(-bodies.primaryGm() / Math.pow(r.minus(primary).norm(), 3), r.minus(primary))
                        .plus(-bodies.primaryGm() / Math.pow(bodies.distance(), 3), primary);
                return new double[] {s[3], s[4], s[5], pull.get(0), pull.get(1), pull.get(2)};
            }
        };
        integrator.integrate(
                gravity, new ODEState(0, carried(start, bodies.rate()).toArray()), seconds);
    }

    /** Over the period of a row that has --units km and --origin secondary. */
    static Flight of(Bodies bodies, Map<String, String> row) {
        return new Flight(bodies, state(row, "%s_km", "%s_km_s"), 86_400 * Outcome.number(row, "period_days"));
    }

    /** The six columns that these patterns give for the positions and the velocities. */
    static State state(Map<String, String> row, String position, String velocity) {
        List<String> names = List.of("x", "y", "z", "vx", "vy", "vz");
        return State.of(6, i -> Outcome.number(row, (i < 3 ? position : velocity).replace("%s", names.get(i))));
    }

    /** With ω × r added to the velocity. */
    private static State carried(State s, double rate) {
        return s.with(3, s.get(3) - rate * s.get(1)).with(4, s.get(4) + rate * s.get(0));
    }

    State inertial(double t) {
        return State.of(path.getInterpolatedState(t).getPrimaryState());
    }

    State rotating(double t) {
        State s = inertial(t);
        double cos = Math.cos(bodies.rate() * t);
        double sin = Math.sin(bodies.rate() * t);
        return carried(
                State.of(
                        6,
                        i -> i % 3 == 0
                                ? cos * s.get(i) + sin * s.get(i + 1)
                                : i % 3 == 1 ? cos * s.get(i) - sin * s.get(i - 1) : s.get(i)),
                -bodies.rate());
    }

    State end() {
        return rotating(seconds);
    }

    static double distance(State s) {
        return State.of(3, s::get).norm();
    }

    /** By how many km it misses its start. */
    double gap() {
        return distance(end().minus(rotating(0)));
    }

    double greatest(ToDoubleFunction<State> function) {
        DoubleUnaryOperator at = t -> function.applyAsDouble(rotating(Math.max(0, Math.min(seconds, t))));
        double step = seconds / 2000;
        double best = step
                * IntStream.rangeClosed(0, 2000)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> at.applyAsDouble(i * step)))
                        .orElseThrow();
        return new BrentOptimizer(1e-12, 1e-9)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(at::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(best - step, best + step, best))
                .getValue();
    }

    double least(ToDoubleFunction<State> function) {
        return -greatest(state -> -function.applyAsDouble(state));
    }
}
