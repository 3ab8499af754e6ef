package org.matrizant.dynamics.expression;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/** The functions that an expression may call, each with its derivative. */
public enum Elementary {
    EXP(StrictMath::exp),
    LOG(StrictMath::log),
    SIN(StrictMath::sin),
    COS(StrictMath::cos),
    TAN(StrictMath::tan),
    ASIN(StrictMath::asin),
    ACOS(StrictMath::acos),
    ATAN(StrictMath::atan),
    SINH(StrictMath::sinh),
    COSH(StrictMath::cosh),
    TANH(StrictMath::tanh),
    ASINH(FastMath::asinh),
    ACOSH(FastMath::acosh),
    ATANH(FastMath::atanh);

    @SuppressWarnings("ImmutableEnumChecker") // references to pure static methods
    private final DoubleUnaryOperator function;

    Elementary(DoubleUnaryOperator function) {
        this.function = function;
    }

    /** The value, with the same bits on every machine. */
    public double of(double argument) {
        return function.applyAsDouble(argument);
    }

    /** The derivative by the argument, at {@code u}. */
    public Expression slope(Expression u) {
        Expression one = Expression.ONE;
        return switch (this) {
            case EXP -> u.apply(EXP);
            case LOG -> u.pow(-1);
            case SIN -> u.apply(COS);
            case COS -> u.apply(SIN).negate();
            case TAN -> one.plus(u.apply(TAN).pow(2));
            case ASIN -> one.minus(u.pow(2)).pow(-0.5);
            case ACOS -> ASIN.slope(u).negate();
            case ATAN -> one.plus(u.pow(2)).pow(-1);
            case SINH -> u.apply(COSH);
            case COSH -> u.apply(SINH);
            case TANH -> one.minus(u.apply(TANH).pow(2));
            case ASINH -> one.plus(u.pow(2)).pow(-0.5);
            case ACOSH -> u.pow(2).minus(one).pow(-0.5);
            case ATANH -> one.minus(u.pow(2)).pow(-1);
        };
    }

    /** The name in an expression. */
    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A real power, with the same bits on every machine. Small multiples of 1/2 avoid the slow general case. */
    public static double power(double base, double exponent) {
        double twice = 2 * Math.abs(exponent);
        int halves = (int) twice;
        if (halves != twice || halves > 16) {
            return StrictMath.pow(base, exponent);
        }
        double result = halves % 2 == 1 ? Math.sqrt(base) : 1;
        for (int i = 0; i < halves / 2; i++) {
            result *= base;
        }
        return exponent < 0 ? 1 / result : result;
    }
}
