package org.matrizant.dynamics.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.taylor.Equations;
import org.matrizant.dynamics.taylor.Formulas;

/** A system's equations, first integral and symmetries, compiled, with the parameters still free. */
public final class Dynamics {
    private final Equations equations;
    private final @Nullable Expression integral;
    private final List<Reflection> reversors;
    private final List<Reflection> mirrors;
    final Formulas rates;
    final Formulas jacobian;

    /** The integral, then its gradient. */
    final Formulas integralAndGradient;

    /**
     * Compiles a system.
     *
     * @param reversors reflections R that reverse time: f(Rx) = −R f(x)
     * @param mirrors reflections S that keep it: f(Sx) = S f(x)
     */
    public Dynamics(
            Equations equations, @Nullable Expression integral, List<Reflection> reversors, List<Reflection> mirrors) {
        this.equations = equations;
        this.integral = integral;
        this.reversors = List.copyOf(reversors);
        this.mirrors = List.copyOf(mirrors);
        rates = compile(equations.rates().stream());
        jacobian = compile(equations.rates().stream().flatMap(this::gradient));
        Expression conserved = integral == null ? Expression.ZERO : integral;
        integralAndGradient = compile(Stream.concat(Stream.of(conserved), gradient(conserved)));
    }

    private Stream<Expression> gradient(Expression expression) {
        return equations.variables().stream().map(expression::derivative);
    }

    private Formulas compile(Stream<Expression> expressions) {
        return new Formulas(expressions.toList(), equations.variables(), equations.parameters());
    }

    public Equations equations() {
        return equations;
    }

    public Optional<Expression> integral() {
        return Optional.ofNullable(integral);
    }

    public List<Reflection> reversors() {
        return reversors;
    }

    public List<Reflection> mirrors() {
        return mirrors;
    }
}
