package org.matrizant.dynamics.expression.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.matrizant.dynamics.expression.Atom;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.ExpressionParser;
import org.matrizant.dynamics.expression.Term;

/**
 * Cancels the zeros that a numerator shares with its denominator, as in x/(1 − exp(−x)). Left in, rounding turns each
 * into a pole, which the series cannot step over and which spoils the variations near it.
 */
public final class RemovableSingularities {
    private static final int SAMPLES = 3;

    private final Collection<String> symbols;

    /** Scattered values of the symbols, at which an identity is tested. */
    private final List<Map<String, Expression>> points = new ArrayList<>();

    private RemovableSingularities(Collection<String> symbols) {
        this.symbols = symbols;
        Random random = new Random(1952);
        while (points.size() < SAMPLES) {
            Map<String, Expression> point = new HashMap<>();
            symbols.forEach(symbol -> point.put(symbol, Expression.of(0.2 + 0.7 * random.nextDouble())));
            points.add(point);
        }
    }

    /** Parses an expression in these symbols. One with no such singularity is left as it was written. */
    public static Expression read(String text, Collection<String> symbols) {
        return new RemovableSingularities(symbols).regular(ExpressionParser.parse(text, symbols));
    }

    private Expression regular(Expression expression) {
        return Expression.sum(expression.terms().stream()
                .map(term -> cancelled(withZerosApart(withRegularAtoms(term))))
                .toList());
    }

    private Term withRegularAtoms(Term term) {
        Term product = term;
        for (Atom atom : term.powers().keySet()) {
            if (atom instanceof Atom.Group group) {
                Expression inside = regular(group.inside());
                product = inside.equals(group.inside()) ? product : replaced(product, atom, inside);
            } else if (atom instanceof Atom.Call call) {
                product = replaced(product, atom, regular(call.argument()).apply(call.function()));
            }
        }
        return product;
    }

    /** Sets apart the zero of each factor that meets one on the other side of the fraction. */
    private Term withZerosApart(Term term) {
        Map<Atom, Zero> zeros = new TreeMap<>();
        Map<Atom, Term> vanishing = new TreeMap<>();
        term.powers().forEach((atom, exponent) -> {
            Optional<Zero> zero = exponent == Math.rint(exponent) ? Zero.of(atom) : Optional.empty();
            zero.ifPresent(found -> zeros.put(atom, found));
            vanishing.put(atom, power(zero.map(Zero::vanishing).orElse(atom.expression()), exponent));
        });
        Term product = term;
        for (Map.Entry<Atom, Zero> zero : zeros.entrySet()) {
            Term own = power(zero.getValue().vanishing(), term.powers().getOrDefault(zero.getKey(), 0.0));
            if (vanishing.entrySet().stream()
                    .anyMatch(other -> !other.getKey().equals(zero.getKey()) && meet(own, other.getValue()))) {
                product = replaced(
                        product,
                        zero.getKey(),
                        zero.getValue().vanishing().times(zero.getValue().regular()));
            }
        }
        return product;
    }

    private boolean meet(Term a, Term b) {
        return a.powers().entrySet().stream()
                .anyMatch(first -> b.powers().entrySet().stream()
                        .anyMatch(second -> first.getValue() * second.getValue() < 0
                                && (first.getKey().equals(second.getKey())
                                        || ratio(first.getKey(), second.getKey())
                                                .isPresent())));
    }

    /** Cancels the factors that are multiples of each other, such as 25 − V and 2.5 − 0.1V. */
    private Term cancelled(Term term) {
        Term product = term;
        for (Atom above : term.powers().keySet()) {
            for (Atom below : term.powers().keySet()) {
                double exponent = product.powers().getOrDefault(above, 0.0);
                if (exponent >= 1
                        && exponent == Math.rint(exponent)
                        && product.powers().getOrDefault(below, 0.0) < 0) {
                    Term before = product;
                    product = ratio(above, below)
                            .map(ratio -> replaced(before, above, ratio.times(below.expression())))
                            .orElse(before);
                }
            }
        }
        return product;
    }

    /** The quotient a/b, where it does not depend on a symbol that both do. It is then that of their slopes. */
    private Optional<Expression> ratio(Atom a, Atom b) {
        for (String symbol : symbols) {
            Expression slope = b.derivative(symbol);
            Expression ratio =
                    slope.equals(Expression.ZERO) ? slope : a.derivative(symbol).dividedBy(slope);
            if (!ratio.equals(Expression.ZERO)
                    && ratio.derivative(symbol).equals(Expression.ZERO)
                    && points.stream().allMatch(point -> {
                        double own = value(a.expression(), point);
                        return Math.abs(own - value(ratio, point) * value(b.expression(), point)) <= 16 * Math.ulp(own);
                    })) {
                return Optional.of(ratio);
            }
        }
        return Optional.empty();
    }

    private static double value(Expression expression, Map<String, Expression> point) {
        return expression.substitute(point).number().orElse(Double.NaN);
    }

    private static Term replaced(Term term, Atom atom, Expression by) {
        if (by.equals(atom.expression())) {
            return term;
        }
        double exponent = term.powers().getOrDefault(atom, 0.0);
        Term factor = power(by, exponent);
        Term product = term.times(atom, -exponent).times(factor.coefficient());
        for (Map.Entry<Atom, Double> power : factor.powers().entrySet()) {
            product = product.times(power.getKey(), power.getValue());
        }
        return product;
    }

    private static Term power(Expression base, double exponent) {
        List<Term> terms = base.pow(exponent).terms();
        return terms.isEmpty() ? new Term(0, new TreeMap<>()) : terms.get(0);
    }
}
