package org.matrizant.dynamics.internal.ephemeris;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.dynamics.State;

/**
 * An interval in which no Chebyshev record ends, so that each body's position from the centre is one polynomial. A
 * Taylor step must not leave it.
 */
final class Piece {
    final double from;
    final double to;
    private final double middle;
    private final double radius;

    /** In (t − middle)/radius: x, y and z of one body after another, all of one length. */
    private final double[][] polynomials;

    /** A record, with the sign by which it enters a body's position. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Term(int body, int sign, double[] record) {}

    /** The one that begins at a time. The first body is the centre. */
    Piece(Ephemeris ephemeris, List<Integer> bodies, double from, double latest) {
        Ephemeris.Chains chains = ephemeris.chains(bodies, from);
        List<Segment> ofCentre = chains.links().get(0);
        List<Term> terms = new ArrayList<>();
        double end = Math.min(latest, chains.until());
        int size = 1;
        for (int body = 1; body < bodies.size(); body++) {
            List<Segment> own = chains.links().get(body);
            for (int sign : new int[] {1, -1}) {
                for (Segment link : sign > 0 ? own : ofCentre) {
                    if (!(sign > 0 ? ofCentre : own).contains(link)) {
                        Segment.Records records = link.records().get();
                        int index = records.after(from);
                        double[] record = records.get(index);
                        end = index < records.count() - 1 ? Math.min(end, record[0] + record[1]) : end;
                        size = Math.max(size, record.length / 3);
                        terms.add(new Term(body - 1, sign, record));
                    }
                }
            }
        }
        this.from = from;
        to = end;
        middle = from / 2 + to / 2;
        radius = (to - from) / 2;
        polynomials = new double[3 * (bodies.size() - 1)][size];
        terms.forEach(this::add);
    }

    /** Tₙ₊₁ = 2sTₙ − Tₙ₋₁, with the record's argument s as a polynomial in ours. */
    private void add(Term term) {
        double[] record = term.record();
        int count = record.length / 3;
        double offset = (middle - record[0]) / record[1];
        double slope = radius / record[1];
        double[] before = new double[count + 1];
        double[] present = new double[count + 1];
        present[0] = 1;
        for (int n = 0; n < count; n++) {
            for (int axis = 0; axis < 3; axis++) {
                double coefficient = term.sign() * record[2 + axis * count + n];
                double[] sum = polynomials[3 * term.body() + axis];
                for (int k = 0; k <= n; k++) {
                    sum[k] += coefficient * present[k];
                }
            }
            double[] next = before;
            for (int k = 0; k <= n + 1; k++) {
                next[k] = (n == 0 ? 1 : 2) * (offset * present[k] + (k > 0 ? slope * present[k - 1] : 0)) - before[k];
            }
            before = present;
            present = next;
        }
    }

    /** A derivative of a body's position. */
    State derivative(int body, int order, double time) {
        double u = (time - middle) / radius;
        return State.of(3, axis -> {
            double[] polynomial = polynomials[3 * body + axis];
            double sum = 0;
            for (int k = polynomial.length - 1; k >= order; k--) {
                double coefficient = polynomial[k];
                for (int i = 0; i < order; i++) {
                    coefficient *= (k - i) / radius;
                }
                sum = Math.fma(sum, u, coefficient);
            }
            return sum;
        });
    }

    /** The number of a coordinate's coefficients. */
    int size() {
        return polynomials[0].length;
    }

    /** Writes the Taylor coefficients of a body's three coordinates about {@code base + offset}, in other units. */
    void expand(int body, double base, double offset, double length, double time, double[][] series) {
        double u = ((base - middle) + offset) / radius;
        int size = size();
        double[] x = series[0];
        double[] y = series[1];
        double[] z = series[2];
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(polynomials[3 * body + axis], 0, series[axis], 0, size);
            for (int k = size; k < series[axis].length; k++) {
                series[axis][k] = 0;
            }
        }
        double scale = 1 / length;
        double ratio = time / radius;
        // Horner's rule, again and again: each pass leaves one more coefficient.
        for (int done = 0; done < size; done++, scale *= ratio) {
            double a = x[size - 1];
            double b = y[size - 1];
            double c = z[size - 1];
            for (int k = size - 2; k >= done; k--) {
                x[k] = a = Math.fma(a, u, x[k]);
                y[k] = b = Math.fma(b, u, y[k]);
                z[k] = c = Math.fma(c, u, z[k]);
            }
            x[done] = a * scale;
            y[done] = b * scale;
            z[done] = c * scale;
        }
    }
}
