package org.matrizant.dynamics.taylor;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.internal.RemovableSingularities;

/**
 * A system ẋ = f(x; parameters), with one rate for each variable.
 *
 * @param time the parameter that is the time, and runs on along an orbit; null in an autonomous system
 * @param inputs the parameters that are known functions of the time, whose series {@link Series#setInput} takes
 */
public record Equations(
        List<String> variables,
        List<String> parameters,
        List<Expression> rates,
        @Nullable String time,
        List<String> inputs) {
    public static final int MAX_DIMENSION = 24;

    /** No user can type this name. */
    private static final String CLOCK = "#clock";

    /** An autonomous system. */
    public Equations(List<String> variables, List<String> parameters, List<Expression> rates) {
        this(variables, parameters, rates, null);
    }

    /** A system with no inputs. */
    public Equations(List<String> variables, List<String> parameters, List<Expression> rates, @Nullable String time) {
        this(variables, parameters, rates, time, List.of());
    }

    public Equations {
        inputs = List.copyOf(inputs);
        if (!parameters.containsAll(inputs)) {
            throw new IllegalArgumentException("each input must be among the parameters");
        }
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

    /** The autonomous system that a kernel expands: a last variable is the time since the origin of the series. */
    Equations suspended() {
        if (time == null) {
            return this;
        }
        Map<String, Expression> running = Map.of(time, Expression.symbol(time).plus(Expression.symbol(CLOCK)));
        return new Equations(
                Stream.concat(variables.stream(), Stream.of(CLOCK)).toList(),
                parameters,
                Stream.concat(rates.stream().map(rate -> rate.substitute(running)), Stream.of(Expression.ONE))
                        .toList(),
                null,
                inputs);
    }
}
