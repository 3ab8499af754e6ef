package org.matrizant.dynamics.expression;

import java.util.List;
import java.util.Map;
import org.matrizant.dynamics.expression.internal.Cardinal;

/** What a monomial raises to a power. Atoms are ordered by their text, so that equal expressions compile alike. */
public sealed interface Atom extends Comparable<Atom> {
    String text();

    Expression derivative(String symbol);

    Expression substitute(Map<String, Expression> values);

    /** This atom to the first power. */
    default Expression expression() {
        return Expression.sum(List.of(Term.of(1).times(this, 1)));
    }

    @Override
    default int compareTo(Atom other) {
        return this == other ? 0 : text().compareTo(other.text());
    }

    /** A variable or a parameter. */
    record Symbol(String text) implements Atom {
        @Override
        public Expression derivative(String symbol) {
            return text.equals(symbol) ? Expression.ONE : Expression.ZERO;
        }

        @Override
        public Expression substitute(Map<String, Expression> values) {
            return values.getOrDefault(text, Expression.symbol(text));
        }
    }

    /** An expression in parentheses. It is never multiplied out, which would lose digits in (x − 1)². */
    record Group(Expression inside, String text) implements Atom {
        Group(Expression inside) {
            this(inside, "(" + inside + ")");
        }

        @Override
        public Expression derivative(String symbol) {
            return inside.derivative(symbol);
        }

        @Override
        public Expression substitute(Map<String, Expression> values) {
            return inside.substitute(values);
        }
    }

    /** An elementary function of an expression. */
    record Call(Elementary function, Expression argument, String text) implements Atom {
        Call(Elementary function, Expression argument) {
            this(function, argument, function.symbol() + "(" + argument + ")");
        }

        @Override
        public Expression derivative(String symbol) {
            return function.slope(argument).times(argument.derivative(symbol));
        }

        @Override
        public Expression substitute(Map<String, Expression> values) {
            return argument.substitute(values).apply(function);
        }
    }

    /** A derivative of a function that stands for a quotient with a removable singularity. Users cannot type it. */
    record Entire(Cardinal function, int order, Expression argument, String text) implements Atom {
        public Entire(Cardinal function, int order, Expression argument) {
            this(function, order, argument, function + "#" + order + "(" + argument + ")");
        }

        /** The derivative by the argument. */
        public Expression slope() {
            return new Entire(function, Math.min(order + 1, Cardinal.HIGHEST_DERIVATIVE), argument).expression();
        }

        /** The API check overlooks a default that a new class inherits. */
        @Override
        public int compareTo(Atom other) {
            return Atom.super.compareTo(other);
        }

        @Override
        public Expression derivative(String symbol) {
            return slope().times(argument.derivative(symbol));
        }

        @Override
        public Expression substitute(Map<String, Expression> values) {
            Expression inside = argument.substitute(values);
            return inside.number().isPresent()
                    ? Expression.of(function.derivative(order, inside.number().getAsDouble()))
                    : new Entire(function, order, inside).expression();
        }
    }
}
