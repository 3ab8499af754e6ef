package org.matrizant.dynamics.expression;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A number times a product of powers.
 *
 * @param powers the exponent of each atom, none of them zero
 */
public record Term(double coefficient, SortedMap<Atom, Double> powers) {
    public Term {
        powers = Collections.unmodifiableSortedMap(new TreeMap<>(powers));
    }

    static Term of(double number) {
        return new Term(number, new TreeMap<>());
    }

    public Term times(double factor) {
        return new Term(coefficient * factor, powers);
    }

    /** This times {@code atom} to the power {@code exponent}. */
    public Term times(Atom atom, double exponent) {
        SortedMap<Atom, Double> product = new TreeMap<>(powers);
        product.merge(atom, exponent, Double::sum);
        product.remove(atom, 0.0);
        return new Term(coefficient, product);
    }

    Term times(Term other) {
        Term product = times(other.coefficient);
        for (Map.Entry<Atom, Double> power : other.powers.entrySet()) {
            product = product.times(power.getKey(), power.getValue());
        }
        return product;
    }

    /** The text of the powers alone: like terms share it. */
    String monomial() {
        return powers.entrySet().stream()
                .map(power -> power.getKey().text() + (power.getValue() == 1 ? "" : "^" + power.getValue()))
                .collect(Collectors.joining("*"));
    }

    @Override
    public String toString() {
        if (powers.isEmpty()) {
            return Double.toString(coefficient);
        }
        return coefficient == 1 ? monomial() : coefficient + "*" + monomial();
    }
}
