package org.matrizant.dynamics.expression;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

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
        multiply(product, atom, exponent);
        return new Term(coefficient, product);
    }

    Term times(Term other) {
        SortedMap<Atom, Double> product = new TreeMap<>(powers);
        for (Map.Entry<Atom, Double> power : other.powers.entrySet()) {
            multiply(product, power.getKey(), power.getValue());
        }
        return new Term(coefficient * other.coefficient, product);
    }

    private static void multiply(SortedMap<Atom, Double> powers, Atom atom, double exponent) {
        powers.merge(atom, exponent, Double::sum);
        powers.remove(atom, 0.0);
    }

    /** The text of the powers alone: like terms share it. */
    String monomial() {
        StringJoiner product = new StringJoiner("*");
        for (Map.Entry<Atom, Double> power : powers.entrySet()) {
            String base = power.getKey().text();
            product.add(power.getValue() == 1 ? base : base + "^" + power.getValue());
        }
        return product.toString();
    }

    @Override
    public String toString() {
        if (powers.isEmpty()) {
            return Double.toString(coefficient);
        }
        return coefficient == 1 ? monomial() : coefficient + "*" + monomial();
    }
}
