package org.matrizant.bench;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.ode.FieldExpandableODE;
import org.hipparchus.ode.FieldODEState;
import org.hipparchus.ode.FieldOrdinaryDifferentialEquation;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince853FieldIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.matrizant.dynamics.State;

/** The peer for manifolds: the restricted problem without variations, written out by hand for Hipparchus' DOP853. */
record HandWrittenFlight(double mu) implements OrdinaryDifferentialEquation {
    /** Stops at a zero. It is looked for at the ends of the steps alone, which is the cheapest way. */
    record Stopper(ToDoubleFunction<double[]> function) implements ODEEventDetector {
        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return (state, forwards) -> Double.POSITIVE_INFINITY;
        }

        @Override
        public int getMaxIterationCount() {
            return 100;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return new BracketingNthOrderBrentSolver(0, 1e-14, 0, 5);
        }

        @Override
        public ODEEventHandler getHandler() {
            return (state, detector, increasing) -> Action.STOP;
        }

        @Override
        public double g(ODEStateAndDerivative state) {
            return function.applyAsDouble(state.getPrimaryState());
        }
    }

    State integrate(State start, double time, double tolerance, List<Stopper> stoppers) {
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, Math.abs(time), tolerance, tolerance);
        stoppers.forEach(integrator::addEventDetector);
        return State.of(integrator
                .integrate(this, new ODEState(0, start.toArray()), time)
                .getPrimaryState());
    }

    @Override
    public int getDimension() {
        return 6;
    }

    @Override
    public double[] computeDerivatives(double t, double[] s) {
        double across = s[1] * s[1] + s[2] * s[2];
        double r1 = (s[0] + mu) * (s[0] + mu) + across;
        double r2 = (s[0] - 1 + mu) * (s[0] - 1 + mu) + across;
        double p1 = (1 - mu) / (r1 * Math.sqrt(r1));
        double p2 = mu / (r2 * Math.sqrt(r2));
        return new double[] {
            s[3],
            s[4],
            s[5],
            2 * s[4] + s[0] - p1 * (s[0] + mu) - p2 * (s[0] - 1 + mu),
            -2 * s[3] + s[1] * (1 - p1 - p2),
            -(p1 + p2) * s[2]
        };
    }

    /** With 28 digits and a tolerance of 1e-20, as the truth for both. */
    State exactly(State start, double time) {
        DfpField field = new DfpField(28);
        DoubleFunction<Dfp> exact = value -> field.newDfp(new BigDecimal(value).toString());
        Dfp m = exact.apply(mu);
        FieldOrdinaryDifferentialEquation<Dfp> equations = new FieldOrdinaryDifferentialEquation<>() {
            @Override
            public int getDimension() {
                return 6;
            }

            @Override
            public Dfp[] computeDerivatives(Dfp t, Dfp[] s) {
                Dfp[] rate = {
                    s[3],
                    s[4],
                    s[5],
                    s[4].multiply(2).add(s[0]),
                    s[3].multiply(-2).add(s[1]),
                    field.getZero()
                };
                for (int body = 0; body < 2; body++) {
                    Dfp[] offset = {s[0].add(m).subtract(body), s[1], s[2]};
                    Dfp square = offset[0].square().add(s[1].square()).add(s[2].square());
                    Dfp pull = (body == 0 ? field.getOne().subtract(m) : m).divide(square.multiply(square.sqrt()));
                    for (int i = 0; i < 3; i++) {
                        rate[3 + i] = rate[3 + i].subtract(pull.multiply(offset[i]));
                    }
                }
                return rate;
            }
        };
        Dfp[] end = new DormandPrince853FieldIntegrator<>(field, 0, Math.abs(time), 1e-20, 1e-20)
                .integrate(
                        new FieldExpandableODE<>(equations),
                        new FieldODEState<>(
                                field.getZero(),
                                Arrays.stream(start.toArray()).mapToObj(exact).toArray(Dfp[]::new)),
                        exact.apply(time))
                .getPrimaryState();
        return State.of(6, i -> end[i].toDouble());
    }
}
