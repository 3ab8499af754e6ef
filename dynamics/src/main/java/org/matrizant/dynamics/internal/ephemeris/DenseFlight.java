package org.matrizant.dynamics.internal.ephemeris;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/** Flies one leg at a time without variations, and keeps its Taylor polynomials. For one thread. */
public final class DenseFlight {
    /** A leg that can be asked for its state at any time. */
    public static final class Output {
        private final double from;
        private final Lane.Units units;

        /** The earlier end of each step, rising, in seconds after {@code from}. */
        private final double[] starts;

        private final List<Step> steps;

        private Output(double from, Lane.Units units, List<Step> steps) {
            this.from = from;
            this.units = units;
            this.steps = steps;
            starts = steps.stream()
                    .mapToDouble(step -> Math.min(step.origin(), step.end()))
                    .toArray();
        }

        private Step step(double time) {
            int found = Arrays.binarySearch(starts, time - from);
            return steps.get(found >= 0 ? found : Math.max(0, -found - 2));
        }

        public State at(double time) {
            Step step = step(time);
            double dt = ((time - from) - step.origin()) / units.time();
            double[] state = new double[6];
            for (int k = Lane.ORDER; k >= 0; k--) {
                for (int i = 0; i < 6; i++) {
                    state[i] = Math.fma(state[i], dt, step.coefficients()[6 * k + i]);
                }
            }
            for (int i = 0; i < 6; i++) {
                state[i] *= i < 3 ? units.length() : units.length() / units.time();
            }
            return State.of(state);
        }

        /** The times at which its steps begin, rising. The motion is simple from one to the next. */
        public double[] knots() {
            return Arrays.stream(starts).map(start -> from + start).toArray();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Step(double origin, double end, double[] coefficients) {}

    private final Lane.Units units;
    private final Lane lane;

    /** The length and the time are as for {@link TaylorLegs}. */
    public DenseFlight(PointMasses model, double length, double time, Lanes kind) {
        units = Lane.Units.near(length, time);
        lane = new Lane(
                model,
                units,
                Kernel.of(model.equations(), Variations.NONE, kind).series(Lane.ORDER, units.parameters(model)));
    }

    /**
     * Forwards or backwards.
     *
     * @throws IllegalArgumentException when it falls into a point mass
     */
    public Output fly(Legs.Leg leg) {
        lane.begin(leg.from(), leg.state(), leg.to());
        List<Step> steps = new ArrayList<>();
        do {
            lane.prepare();
            lane.series.expand();
            double step = lane.measure();
            if (Double.isNaN(step)) {
                throw new IllegalArgumentException("the trajectory falls into a body's centre");
            }
            double[] coefficients = new double[6 * (Lane.ORDER + 1)];
            Arrays.setAll(coefficients, i -> lane.series.coefficient(i % 6, i / 6));
            double origin = lane.elapsed();
            lane.advance(step);
            steps.add(new Step(origin, lane.elapsed(), coefficients));
        } while (!lane.isLast());
        if (leg.to() < leg.from()) {
            Collections.reverse(steps);
        }
        return new Output(leg.from(), units, steps);
    }
}
