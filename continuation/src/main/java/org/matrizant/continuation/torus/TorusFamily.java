package org.matrizant.continuation.torus;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.continuation.internal.tolerance.TorusTolerances;
import org.matrizant.continuation.internal.torus.TorusFront;
import org.matrizant.continuation.internal.torus.TorusStepper;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The family of two-dimensional tori that grows from a centre pair of a periodic orbit, with all that determines it to
 * the bit. Those of a halo orbit are quasi-halos, and those of a Lyapunov orbit are Lissajous orbits.
 *
 * <pre>{@code
 * List<Torus> quasiHalos = TorusFamily.of(system, halo).until(30).trace().tori();
 * }</pre>
 *
 * @param mode the centre pair, from 1: first any that leads out of the orbit's plane, then by rising angle
 * @param step the longest from one circle to the next, in local units like a family's
 * @param most the number of tori at which it ends
 * @param surface whether a body ends it, where its radius is known
 */
public record TorusFamily(
        SystemDefinition system, Orbit orbit, Hold hold, int mode, double step, int most, boolean surface) {
    public static final double DEFAULT_STEP = TorusTolerances.DEFAULT_STEP;
    public static final int DEFAULT_MOST = 100;

    /** What all its tori have in common with the orbit. */
    public enum Hold implements Labelled {
        JACOBI,
        PERIOD
    }

    /** A whole family, from the smallest torus on. */
    public record Trace(List<Torus> tori, TorusEnding ending) {}

    public TorusFamily {
        if (!(step > 0 && step <= 1) || most < 1) {
            throw new IllegalArgumentException(
                    "the step must be above 0 and at most 1, and the number of tori above 0");
        }
    }

    public static TorusFamily of(SystemDefinition system, Orbit orbit) {
        return new TorusFamily(system, orbit, Hold.JACOBI, 1, DEFAULT_STEP, DEFAULT_MOST, true);
    }

    public TorusFamily holding(Hold other) {
        return new TorusFamily(system, orbit, other, mode, step, most, surface);
    }

    /** That of another centre pair. */
    public TorusFamily inMode(int other) {
        return new TorusFamily(system, orbit, hold, other, step, most, surface);
    }

    public TorusFamily by(double longestStep) {
        return new TorusFamily(system, orbit, hold, mode, longestStep, most, surface);
    }

    public TorusFamily until(int tori) {
        return new TorusFamily(system, orbit, hold, mode, step, tori, surface);
    }

    /**
     * Computes it on this thread.
     *
     * @throws IllegalArgumentException with the reason why the orbit has no such tori
     */
    public Trace trace() {
        TorusStepper stepper = new TorusStepper(this);
        List<Torus> tori = new ArrayList<>();
        TorusFront front = stepper.start();
        while (front.ending() == null) {
            front = stepper.attempt(front, tori::add);
        }
        return new Trace(List.copyOf(tori), front.ending());
    }
}
