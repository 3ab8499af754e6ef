package org.matrizant.dynamics.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.ExpressionParser;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.matrizant.dynamics.taylor.Equations;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

class PropagatorTest {
    private static final double MU = NamedSystem.EARTH_MOON.mu();
    private static final Model MODEL = RestrictedProblem.spatial(MU);
    private static final State NRHO = State.of(1.0221, 0, -0.1821, 0, -0.1033, 0);

    private static Propagator propagator(Model model, Variations variations, Lanes lanes) {
        Kernel.of(model.equations(), variations, lanes).compile();
        return new Propagator(model, variations, Precision.FULL, lanes, Regularization.NONE);
    }

    /** Each row is x' = f(x) from x0, with the closed form at t = 1. */
    @ParameterizedTest
    @CsvSource({
        "x^2, 0.5, 1",
        "exp(-x), 0, log(2)",
        "sqrt(x), 1, 2.25",
        "x*log(x), 2, 2^exp(1)",
        "cos(x)^2, 0, pi/4",
        "1/cosh(x), 0, asinh(1)",
        "tanh(x), 1, asinh(sinh(1)*exp(1))",
        "tan(x), 0.1, asin(sin(0.1)*exp(1))",
        "sin(x), 1, 2*atan(tan(0.5)*exp(1))",
        "-sinh(x), 1, 2*atanh(tanh(0.5)*exp(-1))",
        "x^-1.7, 1, 3.7^(1/2.7)",
        "(1 + x^2)*atan(x), 0.2, tan(atan(0.2)*exp(1))"
    })
    void agreesWithClosedForms(String rate, double start, String end) {
        Model model = Model.of(Equations.parse(List.of("x"), List.of(), rate));
        double expected = ExpressionParser.parse(end, List.of()).number().orElseThrow();
        Arc arc = new Propagator(model).propagate(State.of(start), 1);
        assertThat(arc.state().get(0)).isCloseTo(expected, within(1e-14));
        // In one dimension the matrizant is f(x(t)) / f(x(0)).
        assertThat(arc.matrizant().get(0, 0))
                .isCloseTo(
                        model.flow(arc.state()).get(0)
                                / model.flow(State.of(start)).get(0),
                        within(1e-13));
    }

    @Test
    void closesArenstorfsOrbit() {
        State start = State.of(0.994, 0, 0, -2.0015851063790824);
        State end = new Propagator(RestrictedProblem.planar(0.012277471)).stateAfter(start, 17.065216560157964);
        assertThat(end.minus(start).maxNorm()).isLessThan(1e-9);
    }

    @Test
    void matrizantAndSensitivityAgreeWithDifferencesOfDop853() {
        Step last =
                propagator(MODEL, Variations.withParameter("mu"), Lanes.VECTOR).follow(NRHO, 1.2, step -> true);
        Arc arc = last.arcAt(last.length());
        double h = 1e-7;
        for (int j = 0; j < 6; j++) {
            State shift = State.axis(6, j);
            State slope = dop853(MU, NRHO.plus(h, shift))
                    .minus(dop853(MU, NRHO.plus(-h, shift)))
                    .times(0.5 / h);
            assertThat(arc.matrizant().column(j).minus(slope).maxNorm()).isLessThan(1e-5);
        }
        State byMu = dop853(MU + h, NRHO).minus(dop853(MU - h, NRHO)).times(0.5 / h);
        assertThat(last.sensitivityAt(last.length()).minus(byMu).maxNorm()).isLessThan(1e-5);
        assertThat(arc.state().minus(dop853(MU, NRHO)).maxNorm()).isLessThan(1e-12);
    }

    private static State dop853(double mu, State start) {
        return RungeKuttaCheck.stateAfter(RestrictedProblem.spatial(mu), start, 1.2)
                .orElseThrow();
    }

    @Property(seed = "4", tries = 60)
    void vectorAndScalarKernelsGiveTheSameBitsAndKeepTheIntegral(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = RestrictedProblem.spatial(random.nextDouble());
        State start = State.of(6, i -> (i == 2 ? 0.7 : 0) + random.nextDouble() - 0.5);
        Arc vector = propagator(model, Variations.MATRIZANT, Lanes.VECTOR).propagate(start, 2);
        assertThat(propagator(model, Variations.MATRIZANT, Lanes.SCALAR).propagate(start, 2))
                .isEqualTo(vector);
        assertThat(model.jacobi(vector.state())).isCloseTo(model.jacobi(start), within(1e-11));
    }

    @Test
    void locatesEventsOnTheDenseOutput() {
        Model oscillator = Model.of(Equations.parse(List.of("x", "v"), List.of(), "v", "-x"));
        List<Double> zeros = new ArrayList<>();
        new Propagator(oscillator)
                .follow(
                        State.of(1, 0),
                        10,
                        new Crossings(state -> state[0], (step, dt, rising) -> zeros.add(step.start() + dt)));
        assertThat(zeros).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(zeros.get(i)).isCloseTo((i + 0.5) * Math.PI, within(1e-14));
        }
    }

    @Test
    void stopsAtASingularityAndAtTheWorkLimit() {
        Model explosion = Model.of(Equations.parse(List.of("x"), List.of(), "x^2"));
        assertThatThrownBy(() -> new Propagator(explosion).propagate(State.of(1), 2))
                .hasMessageContaining("singularity");
        assertThatThrownBy(() -> new Propagator(
                                MODEL, Variations.NONE, new Precision(1e-16, 50), Lanes.SCALAR, Regularization.NONE)
                        .stateAfter(NRHO, 1e3))
                .hasMessageContaining("work limit");
    }

    @Test
    void theStepLoopAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // Scalar lanes, because vectors are objects until the JIT has compiled their method.
        Propagator propagator = propagator(MODEL, Variations.MATRIZANT, Lanes.SCALAR);
        State dro = State.of(0.93, 0, 0, 0, 0.52, 0);
        Observer approach = new Crossings(Event.apsis(MODEL.bodies().get(1)), (step, s, rising) -> true);
        propagator.follow(dro, 5, approach);
        long before = threads.getCurrentThreadAllocatedBytes();
        propagator.follow(dro, 200, approach);
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(propagator.steps()).isGreaterThan(2000);
        assertThat(bytes).isLessThan(propagator.steps());
    }
}
