package org.matrizant.dynamics.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.taylor.Formulas;

class ExpressionParserTest {
    private static final List<String> SYMBOLS = List.of("x", "y");

    private static double value(Expression expression, double x, double y) {
        return new Formulas(List.of(expression), SYMBOLS, List.of())
                .at(State.of(x, y), List.of())
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "x^-y, 0.125",
        "x**y, 8",
        "-x^2, -4",
        "x^y^2, 512",
        "2e-3*x, 0.004",
        "1.0D-3, 0.001",
        "x - y - 1, -2",
        "12/x/y, 2",
        "cos(pi), -1",
        "−x, -2",
        "sqrt((x - y)^2), 1",
        "ln(exp(y)), 3",
        "cosh(x)^2 - sinh(x)^2, 1",
        "x*-y, -6"
    })
    void readsAsPeopleMeanIt(String text, double expected) {
        assertThat(value(ExpressionParser.parse(text, SYMBOLS), 2, 3)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "x + z, 5, unknown name",
        "2 x, 3, an operator",
        "(x + 1, 1, never closed",
        "x +, 4, the end",
        "1/0, 2, finite",
        "sin x, 5, after sin",
        "foo(x), 1, unknown function"
    })
    void showsAMistakeWithItsColumn(String text, int column, String cause) {
        assertThatThrownBy(() -> ExpressionParser.parse(text, SYMBOLS))
                .isInstanceOf(ExpressionException.class)
                .hasMessageStartingWith("column " + column + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void limitsNesting() {
        assertThatThrownBy(() -> ExpressionParser.parse("(".repeat(4000) + "x" + ")".repeat(4000), SYMBOLS))
                .hasMessageContaining("nested");
    }

    @Provide
    Arbitrary<String> formulas() {
        return Arbitraries.recursive(
                () -> Arbitraries.of("x", "y", "0.5", "3"),
                inner -> Combinators.combine(
                                inner,
                                inner,
                                Arbitraries.of(
                                        "(A + B)",
                                        "(A - B)",
                                        "A*B",
                                        "A/(2 + (B)^2)",
                                        "sin(A)*B",
                                        "tanh(A) + exp(cos(B))",
                                        "sqrt(1 + (A)^2)",
                                        "atan(A)*log(2 + sin(B))"))
                        .as((a, b, form) -> form.replace("A", a).replace("B", b)),
                1,
                3);
    }

    @Property(seed = "1", tries = 200)
    void printedTextReadsBack(@ForAll("formulas") String text) {
        Expression expression = ExpressionParser.parse(text, SYMBOLS);
        double expected = value(expression, 0.3, -0.7);
        assertThat(value(ExpressionParser.parse(expression.toString(), SYMBOLS), 0.3, -0.7))
                .isCloseTo(expected, within(1e-12 * (1 + Math.abs(expected))));
    }

    @Property(seed = "2", tries = 200)
    void derivativeAgreesWithDifferences(@ForAll("formulas") String text) {
        Expression f = ExpressionParser.parse(text, SYMBOLS);
        double slope = (value(f, 0.3 + 1e-6, -0.7) - value(f, 0.3 - 1e-6, -0.7)) / 2e-6;
        assertThat(value(f.derivative("x"), 0.3, -0.7)).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
    }

    @Property(seed = "3", tries = 1000)
    void anyTextIsReadOrRefusedWithAColumn(
            @ForAll @StringLength(max = 12) @Chars({'x', '1', '0', '.', 'e', '+', '-', '*', '/', '^', '(', ')', ' '})
                    String text) {
        try {
            assertThat(ExpressionParser.parse(text, SYMBOLS).toString()).doesNotContain("NaN", "Infinity");
        } catch (ExpressionException e) {
            assertThat(e.column()).isBetween(1, text.length() + 1);
        }
    }
}
