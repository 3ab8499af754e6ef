package org.matrizant.dynamics.taylor;

import org.hipparchus.util.FastMath;

/**
 * Logarithms and powers of 2 to the few digits that a step's length needs, from the bits of a double and a short
 * polynomial. Exact ones would be an eighth of a step with no variations. Both are continuous and rise.
 */
final class RoughPowers {
    private static final int FRACTION_BITS = 52;
    private static final long FRACTION = (1L << FRACTION_BITS) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);

    private RoughPowers() {}

    /** Within 0.008. */
    static double log2(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return FastMath.log(2, x);
        }
        double f = Double.longBitsToDouble((Double.doubleToRawLongBits(x) & FRACTION) | ONE) - 1;
        return Math.getExponent(x) + f * (1.3466 - 0.3466 * f);
    }

    /** Within 0.02 % of its value. */
    static double exp2(double y) {
        if (!(Math.abs(y) < -Double.MIN_EXPONENT)) {
            return FastMath.pow(2, y);
        }
        double whole = Math.floor(y);
        double f = y - whole;
        return Double.longBitsToDouble(ONE + ((long) whole << FRACTION_BITS))
                * (1 + f - f * (1 - f) * (0.304024 + f * (1 / 12.645)));
    }
}
