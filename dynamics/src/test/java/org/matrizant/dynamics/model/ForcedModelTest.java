package org.matrizant.dynamics.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.Arrival;
import org.matrizant.dynamics.propagation.BatchPropagator;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.propagation.Step;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

class ForcedModelTest {
    private static SystemDefinition.Ode forced(String... rates) {
        List<String> variables = List.of("x", "u", "y", "v").subList(0, rates.length);
        return SystemDefinition.Ode.forced(
                variables, List.of(rates), new SystemDefinition.Forcing("t", "2*pi/w"), Map.of("w", 3.0));
    }

    /** ẋ = cos wt − x has the solution (cos wt + w sin wt)/(1 + w²), on which all others close in as e^(−t). */
    @Property(tries = 30, seed = "15")
    void theKernelKnowsTheTime(
            @ForAll @DoubleRange(min = -50, max = 50) double from,
            @ForAll @DoubleRange(min = -3, max = 20) double time) {
        DoubleBinaryOperator steady = (w, t) -> (Math.cos(w * t) + w * Math.sin(w * t)) / (1 + w * w);
        DoubleUnaryOperator exact =
                w -> steady.applyAsDouble(w, from + time) + (0.5 - steady.applyAsDouble(w, from)) * Math.exp(-time);
        Model model = forced("cos(w*t) - x").model().at(from);

        Step last = new Propagator(model, Variations.withParameter("w"), Regularization.NONE)
                .follow(State.of(0.5), time, step -> true);
        Arrival end = last.arrivalAt(last.length());

        assertThat(end.state().get(0)).isCloseTo(exact.applyAsDouble(3), within(1e-12));
        assertThat(end.flow().get(0)).isCloseTo(Math.cos(3 * (from + time)) - exact.applyAsDouble(3), within(1e-12));
        assertThat(end.matrizant().get(0, 0)).isCloseTo(Math.exp(-time), withinPercentage(1e-10));
        assertThat(end.sensitivity().get(0))
                .isCloseTo((exact.applyAsDouble(3 + 1e-6) - exact.applyAsDouble(3 - 1e-6)) / 2e-6, within(1e-5));
    }

    @Test
    void everyKernelGivesTheSameBits() {
        Model model = SystemDefinition.Bicircular.EARTH_MOON.model().at(0.7);
        List<State> starts = IntStream.range(0, 11)
                .mapToObj(i -> State.of(1.02 + 0.01 * i, 0, -0.18, 0, -0.1, 0))
                .toList();

        List<Optional<Arc>> batched = new BatchPropagator(
                        model, Variations.MATRIZANT, Precision.FULL, Lanes.preferred())
                .propagate(starts, 2);

        for (Lanes lanes : List.of(Lanes.SCALAR, Lanes.preferred())) {
            Kernel.of(model.equations(), Variations.MATRIZANT, lanes).compile();
            Propagator single =
                    new Propagator(model, Variations.MATRIZANT, Precision.FULL, lanes, Regularization.NEAR_BODIES);
            assertThat(batched)
                    .isEqualTo(starts.stream()
                            .map(start -> Optional.of(single.propagate(start, 2)))
                            .toList());
        }
    }

    @Test
    void withNoPerturbationBothProblemsAreTheCircularOne() {
        SystemDefinition.Bicircular sun = SystemDefinition.Bicircular.EARTH_MOON;
        State state = State.of(0.8, 0.1, 0.2, 0.3, 0.4, 0.5);

        for (SystemDefinition system : List.of(sun.with("sun", 0), new SystemDefinition.Elliptic(sun.circular(), 0))) {
            assertThat(system.model().at(1.1).flow(state).toArray())
                    .containsExactly(sun.circular().model().flow(state).toArray(), within(1e-15));
        }
    }

    @Test
    void aReversorMustReverseTheForcingToo() {
        assertThat(forced("u", "cos(w*t) - x^3").symmetry().reversors()).containsExactly(Reflection.of(1));
        assertThat(forced("u", "sin(w*t) - x^3").symmetry().reversors()).containsExactly(Reflection.of(0));
        assertThat(forced("u", "cos(w*t + 1) - x^3").symmetry()).isEqualTo(Symmetry.NONE);
    }

    @Test
    void aSymplecticFormIsFoundInAnyOrderOfTheVariablesAndWithAnyMasses() {
        assertThat(forced("u", "(y - x)^3 + cos(w*t)", "v", "(x - y)^3/w + u - y")
                        .model()
                        .isHamiltonian())
                .as("a force along one velocity")
                .isFalse();
        assertThat(forced("u", "(y - x)^3 + cos(w*t) - x^2", "v", "(x - y)^3/w - y^3")
                        .model()
                        .isHamiltonian())
                .isTrue();
        assertThat(forced("u", "y^3 + cos(w*t) - x^3", "v", "x^2 - y^3").model().isHamiltonian())
                .as("no potential")
                .isFalse();
        assertThat(forced("u", "cos(w*t) - x - u").model().isHamiltonian())
                .as("damped")
                .isFalse();
    }
}
