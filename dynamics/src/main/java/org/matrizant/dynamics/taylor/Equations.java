package org.matrizant.dynamics.taylor;

import java.util.List;
import java.util.stream.Stream;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.internal.RemovableSingularities;

/** An autonomous system ẋ = f(x; parameters), with one rate for each variable. */
public record Equations(List<String> variables, List<String> parameters, List<Expression> rates) {
    public static final int MAX_DIMENSION = 24;

    public Equations {
        variables = List.copyOf(variables);
        parameters = List.copyOf(parameters);
        rates = List.copyOf(rates);
        if (variables.isEmpty() || variables.size() > MAX_DIMENSION || rates.size() != variables.size()) {
            throw new IllegalArgumentException("a system has 1 to " + MAX_DIMENSION + " variables, each with a rate");
        }
    }

    /** Reads the rates from their text. */
    public static Equations parse(List<String> variables, List<String> parameters, String... rates) {
        List<String> symbols =
                Stream.concat(variables.stream(), parameters.stream()).toList();
        return new Equations(
                variables,
                parameters,
                Stream.of(rates)
                        .map(rate -> RemovableSingularities.read(rate, symbols))
                        .toList());
    }

    public int dimension() {
        return variables.size();
    }

    /** Reads an expression in these variables and parameters. */
    public Expression expression(String text) {
        return RemovableSingularities.read(
                text, Stream.concat(variables.stream(), parameters.stream()).toList());
    }
}
