package org.matrizant.dynamics.taylor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.chart.Charts;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.matrizant.dynamics.model.SystemDefinition;

/** When a kernel is compiled depends on the work so far, so no bit may depend on it. */
class KernelTest {
    private static final int ORDER = 14;
    private static final int STEPS = 4;
    private static final List<String> FORMS = List.of(
            "(%s + %s)",
            "(%s - 0.3*%s)",
            "%s*%s",
            "%s*%s",
            "%s/(2 + (%s)^2)",
            "sin(%s)",
            "cos(%s)",
            "exp(-(%s)^2)",
            "log(1.5 + (%s)^2)",
            "sqrt(1 + (%s)^2)",
            "(2 + (%s)^2)^-1.5",
            "(2 + (%s)^2)^a",
            "tanh(%s)",
            "atan(%s)",
            "asinh(%s)",
            "(%s)^3");

    /** All that some steps give, from a kernel that is compiled before one of them, or never. */
    private static List<Object> steps(Kernel.Key key, List<Double> parameters, int compiledAt) {
        Equations equations = key.equations();
        Kernel kernel = new Kernel(key);
        Series series = (compiledAt == 0 ? kernel.compile() : kernel).series(ORDER, parameters);
        series.start(key.variations().plane().fixedPart(State.of(equations.dimension(), i -> 0.7 - 0.13 * i)));
        List<Object> seen = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            series.setTime(0.1 * step);
            series.setOrder(ORDER - step);
            for (int input = 0; input < equations.inputs().size(); input++) {
                series.setInput(input, new double[] {0.4, 0.1 * step, -0.2, input});
            }
            if (step == compiledAt) {
                kernel.compile();
            }
            series.expand();
            double dt = Math.min(0.1, series.stepFor(1e-10));
            assertThat(dt).isPositive();
            seen.addAll(List.of(dt, series.stateAt(dt)));
            if (key.variations().matrizant()) {
                seen.add(series.matrizantAt(dt));
            }
            if (key.variations().parameter() != null) {
                seen.add(series.sensitivityAt(dt));
            }
            series.advanceVariations(dt);
            series.advanceState(dt);
        }
        return seen;
    }

    private static void assertSameBits(Equations equations, Variations variations, List<Double> parameters) {
        assertThat(new Interpreter(new Plan(equations, variations)).serves()).isTrue();
        for (Lanes lanes : Lanes.values()) {
            Kernel.Key key = new Kernel.Key(equations, variations, lanes, false);
            List<Object> interpreted = steps(key, parameters, STEPS);
            assertThat(steps(key, parameters, 0)).isEqualTo(interpreted);
            assertThat(steps(key, parameters, 2)).isEqualTo(interpreted);
        }
    }

    private static String formula(Random random, List<String> symbols, int depth) {
        return depth == 0
                ? symbols.get(random.nextInt(symbols.size()))
                : FORMS.get(random.nextInt(FORMS.size()))
                        .formatted(
                                formula(random, symbols, depth - 1), formula(random, symbols, random.nextInt(depth)));
    }

    private static Equations equations(Random random, List<String> parameters) {
        List<String> variables = List.of("x", "y", "z", "u", "v").subList(0, 1 + random.nextInt(5));
        List<String> symbols = Stream.of(variables, variables, parameters)
                .flatMap(List::stream)
                .toList();
        return Equations.parse(
                variables,
                parameters,
                variables.stream()
                        .map(variable -> formula(random, symbols, 1 + random.nextInt(3)) + " - " + variable)
                        .toArray(String[]::new));
    }

    @Property(seed = "18", tries = 40)
    void typedEquations(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> parameters = List.of("a", "t", "w");
        Equations typed = equations(random, parameters);

        assertSameBits(
                new Equations(
                        typed.variables(),
                        parameters,
                        typed.rates(),
                        random.nextBoolean() ? "t" : null,
                        random.nextBoolean() ? List.of("w") : List.of()),
                List.of(Variations.NONE, Variations.MATRIZANT, Variations.withParameter("a"))
                        .get(random.nextInt(3)),
                List.of(0.6, 0.2, 0.4));
    }

    @Test
    void theSmallestEquation() {
        assertSameBits(Equations.parse(List.of("x"), List.of(), "-x"), Variations.MATRIZANT, List.of());
    }

    @Test
    void builtInEquationsAndCharts() {
        Model spatial = RestrictedProblem.spatial(0.1);
        Model planar = RestrictedProblem.planar(0.1);
        Model forced = SystemDefinition.Bicircular.EARTH_MOON.model();

        assertSameBits(spatial.equations(), Variations.withParameter("mu"), spatial.parameters());
        assertSameBits(spatial.equations(), Variations.MATRIZANT.within(Reflection.of(2, 5)), spatial.parameters());
        assertSameBits(forced.equations(), Variations.MATRIZANT, forced.parameters());
        assertSameBits(Charts.inversion(spatial, 1).equations(), Variations.MATRIZANT, spatial.parameters());
        assertSameBits(Charts.conformal(planar).equations(), Variations.MATRIZANT, planar.parameters());
    }

    @Property(seed = "19", tries = 40)
    void formulas(@ForAll long seed) {
        Random random = new Random(seed);
        Equations equations = equations(random, List.of("a"));
        Formulas formulas = new Formulas(equations.rates(), equations.variables(), equations.parameters());
        State point = State.of(DoubleStream.generate(random::nextGaussian)
                .limit(equations.dimension())
                .toArray());

        State interpreted = formulas.at(point, List.of(0.6));
        formulas.compile();

        assertThat(formulas.at(point, List.of(0.6))).isEqualTo(interpreted);
    }
}
