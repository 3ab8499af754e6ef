package org.matrizant.dynamics.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * The root finder: an interval over which a function changes sign, narrowed by Anderson and Björck's (1973) false
 * position, and by bisection where that stalls. It uses plain arithmetic, so its bits are the same on every machine, and
 * unlike Hipparchus' solvers it allocates nothing, since it runs inside the integrator's step loop.
 *
 * <p>{@link #root} is the whole search. A caller who keeps one bracket for many roots, or whose function may fail, asks
 * for the {@link #next} place and {@link #narrow}s the bracket itself.
 */
public final class Bracket {
    /** Near a simple root a value is far below half the last. So many in a row that are not show a jump or a plateau. */
    private static final int PATIENCE = 5;

    /** The end that has been kept, and the one that was found last. */
    private double a;

    private double b;
    private double atA;
    private double atB;

    /** {@code atA}, scaled down each time that its end is kept, so that both ends move. */
    private double weight;

    private double least;
    private int idle;

    /** Starts afresh from two places, in either order, and the values there. */
    public void reset(double a, double atA, double b, double atB) {
        this.a = a;
        this.atA = atA;
        this.b = b;
        this.atB = atB;
        weight = atA;
        least = Math.max(Math.abs(atA), Math.abs(atB));
        idle = 0;
    }

    /** A place within {@code tolerance}, or one double, of a zero or a change of sign between two places: see {@link #best}. */
    public static double root(DoubleUnaryOperator function, double from, double to, double tolerance) {
        Bracket bracket = new Bracket();
        bracket.reset(from, function.applyAsDouble(from), to, function.applyAsDouble(to));
        while (bracket.isOpen(tolerance)) {
            double place = bracket.next(tolerance);
            bracket.narrow(place, function.applyAsDouble(place));
        }
        return bracket.best();
    }

    /**
     * The end with the smaller value, which also serves where rounding has moved a root just outside. A value that is NaN
     * ends the search and its place is given, so that the caller meets it too.
     */
    public double best() {
        return Math.abs(atA) < Math.abs(atB) || Double.isNaN(atA) ? a : b;
    }

    /** Whether the ends have opposite signs. Their product would underflow. */
    public boolean changesSign() {
        return (atA < 0 && atB > 0) || (atA > 0 && atB < 0);
    }

    /** Whether the values have stopped falling, as they do where the sign changes by a jump. */
    public boolean isStalled() {
        return idle >= PATIENCE;
    }

    /** The end that was found last. */
    public double last() {
        return b;
    }

    /** Whether it holds a root that is not yet known to the tolerance. */
    public boolean isOpen(double tolerance) {
        return changesSign() && Math.abs(b - a) > tolerance && isInside(middle());
    }

    private boolean isInside(double place) {
        return Math.min(a, b) < place && place < Math.max(a, b);
    }

    private double middle() {
        return a / 2 + b / 2;
    }

    /**
     * Where to evaluate the function. A short step alone proves nothing, since a huge value at the far end gives one too,
     * so each is long enough to cross a root that lies within the tolerance.
     */
    public double next(double tolerance) {
        double step = -atB * (b - a) / (atB - weight);
        double shortest = Math.max(tolerance / 2, Math.ulp(b));
        double place = b + (Math.abs(step) < shortest ? Math.copySign(shortest, a - b) : step);
        return !isStalled() && isInside(place) ? place : middle();
    }

    /** Puts a place between the ends, with the value there, for the end that has its sign. */
    public void narrow(double place, double value) {
        idle = Math.abs(value) < least / 2 ? 0 : idle + 1;
        least = Math.min(least, Math.abs(value));
        if (value > 0 == atB > 0) {
            double shrink = 1 - value / atB;
            weight *= shrink > 0 ? shrink : 0.5;
        } else {
            a = b;
            atA = atB;
            weight = atB;
        }
        b = place;
        atB = value;
    }
}
