package org.matrizant.dynamics.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.internal.RemovableSingularities;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.taylor.Equations;

class RemovableSingularitiesTest {
    private static final List<String> SYMBOLS = List.of("x", "k");

    private static Model model(String... rates) {
        return Model.of(Equations.parse(List.of("x", "y"), List.of("k"), rates), 10.0);
    }

    /** The limit and the slope at the singularity are from each function's Maclaurin series. */
    @ParameterizedTest
    @CsvSource({
        "x/(1 - exp(-x)),                        0,   1,    0.5",
        "0.1*(x + 40)/(1 - exp(-(x + 40)/10)),   -40, 1,    0.05",
        "(2.5 - 0.1*x)/(exp((25 - x)/10) - 1),   25,  1,    0.05",
        "(x + 40)/(1 - exp(-x/k - 40/k)),        -40, 10,   0.5",
        "3/((exp(x) - 1)/x + 1),                 0,   1.5,  -0.375",
        "(3*x - x*exp(-x))/(2 - 2*exp(-x)),      0,   1,    1",
        "(exp(3*x) - exp(x))/x,                  0,   2,    4",
        "(2^x - 1)/x/log(2),                     0,   1,    0.34657359027997264",
        "sin(k*x)/x,                             0,   10,   0",
        "(1 - cos(x))/x^2,                       0,   0.5,  0",
        "(cosh(x) - 1)/(x*sinh(x)),              0,   0.5,  0",
        "tan(x)/tanh(2*x),                       0,   0.5,  0",
        "log(x)/(x - 1),                         1,   1,    -0.5",
        "atan(x)*asin(x/4)/x^2,                  0,   0.25, 0",
        "asinh(x)/atanh(x/4),                    0,   4,    0",
    })
    void aQuotientHasItsLimitAndElsewhereItsValue(String text, double x, double limit, double slope) {
        Model model = model(text, "1");

        assertThat(model.flow(State.of(x, 0)).get(0)).isCloseTo(limit, within(1e-14));
        assertThat(model.jacobian(State.of(x, 0)).getEntry(0, 0)).isCloseTo(slope, within(1e-14));
        for (double away : new double[] {x - 0.7, x + 1.3, x + 3.1}) {
            double written = ExpressionParser.parse(text, SYMBOLS)
                    .substitute(Map.of("x", Expression.of(away), "k", Expression.of(10)))
                    .number()
                    .orElseThrow();
            assertThat(model.flow(State.of(away, 0)).get(0)).isCloseTo(written, withinPercentage(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x/(2 - exp(-x))", "(x + 1e-9)/(1 - exp(-x))", "sin(x)/(x + k)", "(x + 1)/(x + 2)", "x*sin(x)"})
    void aTruePoleStays(String text) {
        assertThat(RemovableSingularities.read(text, SYMBOLS)).isEqualTo(ExpressionParser.parse(text, SYMBOLS));
    }

    /** With x = t, y is the integral of its rate, and ∂y/∂x₀ the difference of that rate between the ends. */
    @Property(seed = "11", tries = 40)
    void anOrbitPassesThroughTheSingularity(@ForAll @DoubleRange(min = -60, max = 0) double start) {
        DoubleUnaryOperator rate = x -> x == 0 ? 2 : x / -Math.expm1(-x) + Math.sin(x) / x;
        Arc arc = new Propagator(model("1", "x/(1 - exp(-x)) + sin(x)/x")).propagate(State.of(start, 0), 70);

        double integral = new IterativeLegendreGaussIntegrator(16, 1e-14, 1e-14)
                .integrate(1_000_000, rate::applyAsDouble, start, start + 70);
        assertThat(arc.state().get(1)).isCloseTo(integral, withinPercentage(1e-11));
        assertThat(arc.matrizant().get(1, 0))
                .isCloseTo(rate.applyAsDouble(start + 70) - rate.applyAsDouble(start), withinPercentage(1e-11));
    }
}
