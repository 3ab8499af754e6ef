package org.matrizant.catalog.internal.flight;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.velocity;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.internal.transition.Ballistic;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.Mass;

/** The times of a table of states, so close together that Lagrange's interpolation of degree 7 holds between them. */
public final class Spacing {
    static final int DEGREE = 7;

    /** In km and km/s: half of the metre and the mm/s that are promised, since only the middles are checked. */
    private static final double POSITION = 5e-4;

    private static final double VELOCITY = 5e-7;

    /** STK asks for so many states in a revolution. */
    private static final int LEAST_STATES = 90;

    /** Some GB of text. */
    private static final int MOST_STATES = 10_000_000;

    private static final int ATTEMPTS = 8;

    private Spacing() {}

    /** They follow the pace of the motion, and are drawn together until a check of every interval passes. */
    public static double[] of(Ballistic path, DoubleFunction<State> states) {
        double share = 0.5;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double[] times = times(path, share);
            double error = error(times, states);
            if (error <= 1) {
                return times;
            }
            share *= Math.max(0.5, 0.95 * StrictMath.pow(error, -1.0 / (DEGREE + 1)));
        }
        throw new BadInput("no spacing of the states lets them be interpolated to a metre");
    }

    private static double[] times(Ballistic path, double share) {
        DoubleStream.Builder times = DoubleStream.builder();
        double end = path.span.to();
        int count = 0;
        for (double time = path.span.from(); time < end; ) {
            if (++count > MOST_STATES) {
                throw new BadInput("it would take more than " + MOST_STATES + " states; ask for fewer revolutions");
            }
            times.add(time);
            double step = Math.min(share * pace(path, time), 2 * share * path.transition.period() / LEAST_STATES);
            // The last few share what is left, since a sliver at the end would spoil the interpolation.
            double left = Math.ceil((end - time) / step);
            double next = time + (left <= DEGREE ? (end - time) / left : step);
            time = left <= 1 ? end : step > 20 ? Math.floor(next) : Transition.rounded(next);
        }
        return times.add(end).build().toArray();
    }

    /** A step over which an arc of radius d and time scale τ leaves an error of about d(step/τ)⁸. */
    private static double pace(Ballistic path, double time) {
        double least = Double.POSITIVE_INFINITY;
        for (Mass mass : path.transition.model.masses()) {
            if (mass.body() == Mass.EARTH || mass.body() == Mass.MOON) {
                State state = path.from(mass.body(), time);
                double d = position(state).norm();
                double tau = d / Math.sqrt(velocity(state).dot(velocity(state)) + mass.gm() / d);
                least = Math.min(least, tau * Math.sqrt(Math.sqrt(Math.sqrt(POSITION / d))));
            }
        }
        return least;
    }

    /** Against what is allowed. Tools differ in which states they take, so the window is also moved by one each way. */
    private static double error(double[] times, DoubleFunction<State> states) {
        State[] table = Arrays.stream(times).mapToObj(states).toArray(State[]::new);
        double worst = 0;
        for (int i = 0; i < times.length - 1; i++) {
            double middle = (times[i] + times[i + 1]) / 2;
            State truth = states.apply(middle);
            for (int shift = -1; shift <= 1; shift++) {
                int first = Math.max(0, Math.min(times.length - 1 - DEGREE, i - DEGREE / 2 + shift));
                State miss = lagrange(times, table, first, middle).minus(truth);
                worst = Math.max(
                        worst,
                        Math.max(
                                position(miss).norm() / POSITION, velocity(miss).norm() / VELOCITY));
            }
        }
        return worst;
    }

    private static State lagrange(double[] times, State[] table, int first, double time) {
        double[] sum = new double[6];
        for (int j = first; j <= first + DEGREE; j++) {
            double above = 1;
            double below = 1;
            for (int k = first; k <= first + DEGREE; k++) {
                above *= k == j ? 1 : time - times[k];
                below *= k == j ? 1 : times[j] - times[k];
            }
            for (int i = 0; i < 6; i++) {
                sum[i] += above / below * table[j].get(i);
            }
        }
        return State.of(sum);
    }
}
