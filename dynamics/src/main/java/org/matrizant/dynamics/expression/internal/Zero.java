package org.matrizant.dynamics.expression.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.expression.Atom;
import org.matrizant.dynamics.expression.Elementary;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.Term;

/**
 * A factor with its zero set apart: sin u is u times sinc u.
 *
 * @param vanishing the part that is zero there
 * @param regular the rest
 */
record Zero(Expression vanishing, Expression regular) {
    /** The parts of a factor, if it has a form that is known to hide a zero. */
    static Optional<Zero> of(Atom atom) {
        if (atom instanceof Atom.Call call) {
            return Optional.ofNullable(of(call));
        }
        if (!(atom instanceof Atom.Group group)) {
            return Optional.empty();
        }
        List<Term> terms = group.inside().terms();
        boolean difference =
                terms.size() == 2 && terms.get(0).coefficient() == -terms.get(1).coefficient();
        return (difference ? exponentials(terms.get(0), terms.get(1)).or(() -> cosine(terms)) : Optional.<Zero>empty())
                .or(() -> commonFactor(terms));
    }

    private static @Nullable Zero of(Atom.Call call) {
        Expression u = call.argument();
        Expression whole = u.apply(call.function());
        return switch (call.function()) {
            case SIN -> new Zero(u, sinc(u));
            case SINH -> new Zero(u, sinhc(u));
            case TAN -> new Zero(u, sinc(u).dividedBy(u.apply(Elementary.COS)));
            case TANH -> new Zero(u, sinhc(u).dividedBy(u.apply(Elementary.COSH)));
            case ASIN -> new Zero(u, sinc(whole).pow(-1));
            case ASINH -> new Zero(u, sinhc(whole).pow(-1));
            case ATAN -> new Zero(u, whole.apply(Elementary.COS).dividedBy(sinc(whole)));
            case ATANH -> new Zero(u, whole.apply(Elementary.COSH).dividedBy(sinhc(whole)));
            case LOG -> new Zero(u.minus(Expression.ONE), exprel(whole).pow(-1));
            default -> null;
        };
    }

    /** c(eᴬ − eᴮ) = (A − B) · c eᴮ exprel(A − B), where A or B may be zero. */
    private static Optional<Zero> exponentials(Term first, Term second) {
        Expression u = exponent(first).minus(exponent(second));
        return withoutExponentials(first).equals(withoutExponentials(second)) && !u.equals(Expression.ZERO)
                ? Optional.of(
                        new Zero(u, Expression.sum(List.of(second.times(-1))).times(exprel(u))))
                : Optional.empty();
    }

    private static Expression exponent(Term term) {
        Expression sum = Expression.ZERO;
        for (Map.Entry<Atom, Double> power : term.powers().entrySet()) {
            if (power.getKey() instanceof Atom.Call call && call.function() == Elementary.EXP) {
                sum = sum.plus(Expression.sum(call.argument().terms().stream()
                        .map(part -> part.times(power.getValue()))
                        .toList()));
            }
        }
        return sum;
    }

    private static Map<Atom, Double> withoutExponentials(Term term) {
        Map<Atom, Double> powers = new TreeMap<>(term.powers());
        powers.keySet().removeIf(atom -> atom instanceof Atom.Call call && call.function() == Elementary.EXP);
        return powers;
    }

    /** 1 − cos u = u² sinc²(u/2)/2, and likewise cosh u − 1. A constant is the first term of a sum. */
    private static Optional<Zero> cosine(List<Term> terms) {
        Map<Atom, Double> powers = terms.get(1).powers();
        if (!terms.get(0).powers().isEmpty()
                || !List.copyOf(powers.values()).equals(List.of(1.0))
                || !(terms.get(1).powers().firstKey() instanceof Atom.Call call)) {
            return Optional.empty();
        }
        Expression half = call.argument().times(0.5);
        double factor = terms.get(0).coefficient() / 2;
        return switch (call.function()) {
            case COS ->
                Optional.of(new Zero(call.argument().pow(2), sinc(half).pow(2).times(factor)));
            case COSH ->
                Optional.of(new Zero(call.argument().pow(2), sinhc(half).pow(2).times(-factor)));
            default -> Optional.empty();
        };
    }

    /** ax + bx = x(a + b). */
    private static Optional<Zero> commonFactor(List<Term> terms) {
        return terms.stream()
                .limit(1)
                .flatMap(term -> term.powers().keySet().stream())
                .filter(atom -> terms.stream().allMatch(term -> term.powers().getOrDefault(atom, 0.0) >= 1))
                .findFirst()
                .map(atom -> new Zero(
                        atom.expression(),
                        Expression.sum(
                                terms.stream().map(term -> term.times(atom, -1)).toList())));
    }

    private static Expression exprel(Expression u) {
        return new Atom.Entire(Cardinal.EXPREL, 0, u).expression();
    }

    private static Expression sinc(Expression u) {
        return new Atom.Entire(Cardinal.SINC, 0, u).expression();
    }

    /** sinh(u)/u, written so that it is even to the bit. */
    private static Expression sinhc(Expression u) {
        return exprel(u).plus(exprel(u.negate())).times(0.5);
    }
}
