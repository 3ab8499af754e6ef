package org.matrizant.dynamics.taylor;

import org.matrizant.dynamics.expression.Elementary;
import org.matrizant.dynamics.expression.internal.Cardinal;

/** The functions that generated code applies to one lane after another, since vectors would give other bits. */
final class Lanewise {
    private Lanewise() {}

    static void apply(double[] work, int from, int count, Elementary function) {
        for (int i = from; i < from + count; i++) {
            work[i] = function.of(work[i]);
        }
    }

    static void raise(double[] work, int from, int count, double exponent) {
        for (int i = from; i < from + count; i++) {
            work[i] = Elementary.power(work[i], exponent);
        }
    }

    static void differentiate(double[] work, int from, int count, Cardinal function, int order) {
        for (int i = from; i < from + count; i++) {
            work[i] = function.derivative(order, work[i]);
        }
    }
}
