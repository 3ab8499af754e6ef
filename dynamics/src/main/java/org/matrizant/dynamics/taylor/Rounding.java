package org.matrizant.dynamics.taylor;

/** Error-free transformations. */
public final class Rounding {
    private Rounding() {}

    /** What {@code sum}, the rounded a + b, leaves out (Knuth's two-sum). */
    public static double error(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }
}
