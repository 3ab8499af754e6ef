package org.matrizant.dynamics.expression.internal;

import org.hipparchus.complex.Complex;
import org.matrizant.dynamics.internal.Tolerances;

/**
 * The entire functions that are 0/0 at zero when written as quotients. Their derivatives are the moments
 * Eₙ(z) = ∫₀¹ sⁿ e^(sz) ds, so their series need no division by the argument.
 */
public enum Cardinal {
    /** (eᵘ − 1)/u, whose nth derivative is Eₙ(u). */
    EXPREL,
    /** sin(u)/u, whose nth derivative is the real part of iⁿ Eₙ(iu). */
    SINC;

    /** Terms that need a higher derivative lie far below rounding, at any step that a series can take. */
    public static final int HIGHEST_DERIVATIVE = 26;

    /** The nth derivative, with the same bits on every machine. */
    public double derivative(int n, double u) {
        if (this == EXPREL) {
            return moment(n, new Complex(u), new Complex(StrictMath.exp(u))).getRealPart();
        }
        Complex moment = moment(n, new Complex(0, u), new Complex(StrictMath.cos(u), StrictMath.sin(u)));
        return (n % 4 == 0 || n % 4 == 3 ? 1 : -1) * (n % 2 == 0 ? moment.getRealPart() : moment.getImaginaryPart());
    }

    private static Complex moment(int n, Complex z, Complex exponential) {
        double size = Math.abs(z.getRealPart() + z.getImaginaryPart());
        if (!(size <= n + 1)) {
            // Eₙ = (eᶻ − nEₙ₋₁)/z, which is stable for n < |z|.
            Complex moment = exponential.subtract(1).divide(z);
            for (int k = 1; k <= n; k++) {
                moment = exponential.subtract(moment.multiply(k)).divide(z);
            }
            return moment;
        }
        // Kummer's transformation: Eₙ = eᶻ Σ (−z)ᵏ n!/(n + k + 1)!, whose terms only shrink.
        double real = 1.0 / (n + 1);
        double imaginary = 0;
        double realSum = real;
        double imaginarySum = 0;
        for (int k = n + 2; Math.abs(real) + Math.abs(imaginary) > Tolerances.SERIES_TERM; k++) {
            double next = (imaginary * z.getImaginaryPart() - real * z.getRealPart()) / k;
            imaginary = -(real * z.getImaginaryPart() + imaginary * z.getRealPart()) / k;
            real = next;
            realSum += real;
            imaginarySum += imaginary;
        }
        return exponential.multiply(new Complex(realSum, imaginarySum));
    }
}
