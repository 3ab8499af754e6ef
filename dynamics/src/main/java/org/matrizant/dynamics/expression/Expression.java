package org.matrizant.dynamics.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable real expression, kept as a sum of {@link Term}s. Like terms are collected and powers of one base
 * are merged, so that the derivatives of a potential share their factors. Its text parses back to an equal expression.
 */
public final class Expression {
    public static final Expression ZERO = of(0);
    public static final Expression ONE = of(1);

    private final List<Term> terms;

    // A chart's equations hold the same sums many times over, with texts of many thousand letters, so these are kept.
    // Threads that race to fill them find equal values.
    private volatile @Nullable String text;
    private volatile @Nullable Term grouped;
    private final Map<String, Expression> derivatives = new ConcurrentHashMap<>();

    private Expression(List<Term> terms) {
        this.terms = terms;
    }

    public static Expression of(double number) {
        return sum(List.of(Term.of(number)));
    }

    public static Expression symbol(String name) {
        return power(new Atom.Symbol(name), 1);
    }

    public static Expression sum(Collection<Term> terms) {
        if (terms.size() == 1) {
            Term only = terms.iterator().next();
            return new Expression(only.coefficient() == 0 ? List.of() : List.of(only));
        }
        SortedMap<String, Term> collected = new TreeMap<>();
        for (Term term : terms) {
            collected.merge(term.monomial(), term, (a, b) -> new Term(a.coefficient() + b.coefficient(), a.powers()));
        }
        return new Expression(collected.values().stream()
                .filter(term -> term.coefficient() != 0)
                .toList());
    }

    private static Expression power(Atom atom, double exponent) {
        return sum(List.of(Term.of(1).times(atom, exponent)));
    }

    public List<Term> terms() {
        return terms;
    }

    /** The value, when this is a plain number. */
    public OptionalDouble number() {
        if (terms.isEmpty()) {
            return OptionalDouble.of(0);
        }
        return terms.size() == 1 && terms.get(0).powers().isEmpty()
                ? OptionalDouble.of(terms.get(0).coefficient())
                : OptionalDouble.empty();
    }

    public Expression plus(Expression other) {
        return sum(Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    public Expression negate() {
        return new Expression(terms.stream().map(term -> term.times(-1)).toList());
    }

    public Expression minus(Expression other) {
        return plus(other.negate());
    }

    public Expression times(double factor) {
        return times(of(factor));
    }

    public Expression times(Expression other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        return sum(List.of(asTerm().times(other.asTerm())));
    }

    private boolean isOne() {
        return number().orElse(0) == 1;
    }

    public Expression dividedBy(Expression other) {
        if (number().isPresent() && other.number().isPresent()) {
            return of(number().getAsDouble() / other.number().getAsDouble());
        }
        return times(other.pow(-1));
    }

    public Expression pow(Expression exponent) {
        OptionalDouble number = exponent.number();
        return number.isPresent()
                ? pow(number.getAsDouble())
                : apply(Elementary.LOG).times(exponent).apply(Elementary.EXP);
    }

    public Expression pow(double exponent) {
        Term base = asTerm();
        // (x y)^e = x^e y^e fails for a fractional e when x and y are negative, and (x²)^½ is not x.
        boolean distributes = exponent == Math.rint(exponent)
                || base.powers().isEmpty()
                || (base.coefficient() > 0
                        && base.powers().size() == 1
                        && base.powers().values().stream().allMatch(power -> power % 2 != 0));
        if (!distributes) {
            return power(new Atom.Group(this), exponent);
        }
        Term result = Term.of(Elementary.power(base.coefficient(), exponent));
        for (Map.Entry<Atom, Double> power : base.powers().entrySet()) {
            result = result.times(power.getKey(), power.getValue() * exponent + 0.0);
        }
        return sum(List.of(result));
    }

    public Expression apply(Elementary function) {
        OptionalDouble number = number();
        return number.isPresent() ? of(function.of(number.getAsDouble())) : power(new Atom.Call(function, this), 1);
    }

    /** The partial derivative by a variable or a parameter. */
    public Expression derivative(String symbol) {
        Expression known = derivatives.get(symbol);
        if (known != null) {
            return known;
        }
        List<Term> parts = new ArrayList<>();
        for (Term term : terms) {
            for (Map.Entry<Atom, Double> power : term.powers().entrySet()) {
                Expression inner = power.getKey().derivative(symbol);
                if (!inner.terms.isEmpty()) {
                    parts.add(term.times(power.getValue())
                            .times(power.getKey(), -1)
                            .times(inner.asTerm()));
                }
            }
        }
        Expression derivative = sum(parts);
        derivatives.put(symbol, derivative);
        return derivative;
    }

    /** This with expressions in place of some symbols. */
    public Expression substitute(Map<String, Expression> values) {
        return substitute(values, new IdentityHashMap<>());
    }

    private Expression substitute(Map<String, Expression> values, IdentityHashMap<Expression, Expression> done) {
        Expression known = done.get(this);
        if (known != null) {
            return known;
        }
        List<Term> parts = new ArrayList<>();
        for (Term term : terms) {
            Expression product = of(term.coefficient());
            for (Map.Entry<Atom, Double> power : term.powers().entrySet()) {
                Expression base = power.getKey() instanceof Atom.Group group
                        ? group.inside().substitute(values, done)
                        : power.getKey().substitute(values);
                product = product.times(power.getValue() == 1 ? base : base.pow(power.getValue()));
            }
            parts.addAll(product.terms);
        }
        Expression result = sum(parts);
        done.put(this, result);
        return result;
    }

    private Term asTerm() {
        if (terms.size() < 2) {
            return terms.isEmpty() ? Term.of(0) : terms.get(0);
        }
        Term group = grouped;
        if (group == null) {
            group = Term.of(1).times(new Atom.Group(this), 1);
            grouped = group;
        }
        return group;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression expression && toString().equals(expression.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        String known = text;
        if (known == null) {
            StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
            for (Term term : terms) {
                sum.add(term.toString());
            }
            known = sum.toString();
            text = known;
        }
        return known;
    }
}
