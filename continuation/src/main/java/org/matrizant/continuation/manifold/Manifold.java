package org.matrizant.continuation.manifold;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.algebra.Lu;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.internal.manifold.FloquetBundle;
import org.matrizant.continuation.internal.manifold.Modes;
import org.matrizant.continuation.internal.tolerance.ManifoldTolerances;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * A stable or unstable manifold of a periodic orbit or an equilibrium. Its trajectories start a small step along an
 * eigenvector, which the matrizant carries round the orbit, and are put back on the orbit's integrals. For one thread.
 *
 * <pre>{@code
 * List<Trajectory> tube = Manifold.of(system, orbit, Manifold.Kind.UNSTABLE)
 *         .trajectories(Manifold.Side.PLUS, 200, Stop.DEFAULT.at("x = 1 - mu", 1));
 * }</pre>
 */
public final class Manifold {
    /** The fraction of a turn that spreads any number of angles most evenly. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** In periods, the longest flight that is chosen unasked. */
    private static final int LONGEST_USUAL = 1000;

    private static final int MOST_CORRECTIONS = 6;

    /** The arcs in which an orbit is tried against a section. */
    private static final int ARCS = 16;

    /** Which way in time it leaves the orbit. */
    public enum Kind implements Labelled {
        STABLE,
        UNSTABLE
    }

    /** On the side {@code PLUS} the first variable that the eigenvector moves, usually x, is greater than on the orbit. */
    public enum Side implements Labelled {
        PLUS,
        MINUS;

        public double sign() {
            return this == PLUS ? 1 : -1;
        }
    }

    private final Model model;
    private final Orbit orbit;
    private final Kind kind;
    private final double step;
    private final FloquetBundle bundle;

    private Manifold(Model model, Orbit orbit, Kind kind, int mode, double step) {
        this.model = model;
        this.orbit = orbit;
        this.kind = kind;
        this.step = Double.isNaN(step) ? usualStep(model, orbit) : step;
        List<Multiplier> all = Modes.of(model, orbit);
        bundle = new FloquetBundle(model, orbit, Modes.hyperbolic(orbit, all, kind == Kind.UNSTABLE, mode), all);
    }

    /**
     * That of the strongest direction, with the usual step.
     *
     * @throws IllegalArgumentException when the orbit has no such direction
     */
    public static Manifold of(SystemDefinition system, Orbit orbit, Kind kind) {
        return of(system, orbit, kind, 1, Double.NaN);
    }

    /**
     * That of any direction.
     *
     * @param mode its place among those of this kind, from 1 for the strongest
     * @param step the distance of each start from the orbit, in all the variables; NaN for the usual one
     */
    public static Manifold of(SystemDefinition system, Orbit orbit, Kind kind, int mode, double step) {
        if (step <= 0 || Double.isInfinite(step)) {
            throw new IllegalArgumentException("the step must be finite and above 0, not " + step);
        }
        double longest = ManifoldTolerances.LONGEST_STEP
                * Metric.units(system.model(), orbit.state()).get(0);
        if (step > longest) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "a start at the step %.3g, in normalised units, is far off the manifold; here a step is at most %.3g",
                    step,
                    longest));
        }
        return new Manifold(system.model(), orbit, kind, mode, step);
    }

    private static double usualStep(Model model, Orbit orbit) {
        double nearest = orbit.leastDistances().stream()
                .mapToDouble(Double::doubleValue)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double size = model.bodies().isEmpty() ? model.size(orbit.state()) : 1;
        // Only the closest pass of an orbit that all but collides would ask for less, and rounding forbids that.
        return Math.max(
                ManifoldTolerances.STEP * ManifoldTolerances.CLOSE_PASS * size,
                Math.min(ManifoldTolerances.STEP * size, ManifoldTolerances.STEP_NEAR_A_BODY * nearest));
    }

    public double step() {
        return step;
    }

    public Orbit orbit() {
        return orbit;
    }

    public Kind kind() {
        return kind;
    }

    /** That of its direction. At an equilibrium it is exp(eigenvalue), with the imaginary part as its angle. */
    public Multiplier multiplier() {
        return bundle.multiplier();
    }

    /** For connections. No part of the library. */
    public FloquetBundle bundle() {
        return bundle;
    }

    /** How many different trajectories a side has when so many are asked for: a real direction of an equilibrium has one. */
    public int size(int count) {
        return orbit.isSteady() && multiplier().angle() == 0 ? 1 : count;
    }

    /** With its time, if it has none: that in which the step grows to the local size, and two turns for each crossing. */
    public Stop timed(Stop stop) {
        if (!Double.isNaN(stop.time())) {
            return stop;
        }
        Multiplier multiplier = multiplier();
        double turn = orbit.isSteady()
                ? 2 * Math.PI / new Complex(multiplier.logModulus(), multiplier.angle()).norm()
                : orbit.period();
        double rate = Math.abs(multiplier.logModulus()) / (orbit.isSteady() ? 1 : turn);
        double growth =
                Math.max(0, FastMath.log(Metric.units(model, orbit.state()).get(0) / step)) / rate;
        return stop.after(Math.min(
                LONGEST_USUAL * turn, growth + turn * (stop.section() == null ? 1 : 2 + 2.0 * stop.crossings())));
    }

    /** Whether a section cuts the orbit itself, so that a trajectory's first cuts come before it has left. */
    public boolean isOrbitCutBy(String section) {
        if (orbit.isSteady()) {
            return false;
        }
        // The arcs overlap, since the orbit may start on the section.
        Stop stop = Stop.DEFAULT.throughBodies().at(section, 1).after(1.5 * orbit.period() / ARCS);
        return new Flights(model, stop, true)
                .fly(Track.atEqualTimes(model, orbit, ARCS + 1)).stream()
                        .anyMatch(arc -> !arc.cuts().isEmpty());
    }

    /** One side's trajectories, which start at the fractions 0, 1/count, 2/count and so on of the period. */
    public List<Trajectory> trajectories(Side side, int count, Stop stop) {
        return new Flights(model, timed(stop), kind == Kind.UNSTABLE).fly(starts(side, count, 0, size(count)));
    }

    /**
     * The starts of those with the numbers from {@code from} to before {@code to}. A complex direction spans a plane at
     * each phase, in which the starts turn by the golden angle from one to the next; at an equilibrium, each side has
     * half of that plane.
     */
    public List<Track.Sample> starts(Side side, int count, int from, int to) {
        List<FloquetBundle.Fibre> fibres = bundle.clearOfPasses(
                IntStream.range(from, to).mapToDouble(i -> (double) i / count).toArray());
        List<Track.Sample> starts = new ArrayList<>();
        for (int i = from; i < to; i++) {
            FloquetBundle.Fibre fibre = fibres.get(i - from);
            double angle = orbit.isSteady() ? Math.PI * i / count : 2 * Math.PI * (i * GOLDEN % 1);
            boolean real =
                    orbit.isSteady() ? multiplier().angle() == 0 : multiplier().isReal();
            State direction = (real ? fibre.vector() : fibre.vector().turned(angle)).real();
            starts.add(new Track.Sample(
                    fibre.time(), displaced(fibre.state(), direction.times(side.sign() * step / direction.norm()))));
        }
        return starts;
    }

    /**
     * A point of the orbit, moved by an offset and put back on its integrals. An eigenvector misses them only by the
     * square of the offset, so at the usual step one move along their gradients will do.
     */
    public State displaced(State point, State offset) {
        State moved = point.plus(offset);
        if (!model.hasIntegral()) {
            return moved;
        }
        State corrected = moved;
        for (int i = 0; i < MOST_CORRECTIONS; i++) {
            State correction = correction(point, corrected);
            corrected = corrected.plus(correction);
            if (!(correction.norm() > ManifoldTolerances.LAST_CORRECTION * model.size(point))) {
                break;
            }
        }
        // Near an equilibrium the gradient vanishes, and the miss with it: their quotient would be rounding.
        return corrected.minus(moved).norm() <= ManifoldTolerances.MOST_CORRECTION * offset.norm() ? corrected : moved;
    }

    /** Newton's step of least length from a state towards the integrals of a point of the orbit. */
    private State correction(State point, State moved) {
        State further = model.furtherIntegrals(point).minus(model.furtherIntegrals(moved));
        List<State> gradients = model.integralGradients(moved);
        double[] misses = new double[gradients.size()];
        double[][] gram = new double[misses.length][misses.length];
        for (int i = 0; i < misses.length; i++) {
            misses[i] = i == 0 ? orbit.jacobi() - model.jacobi(moved) : further.get(i - 1);
            for (int j = 0; j < misses.length; j++) {
                gram[i][j] = gradients.get(i).dot(gradients.get(j));
            }
        }
        double[] weights = new Lu(gram).solve(misses);
        State correction = State.zero(point.dimension());
        for (int i = 0; i < weights.length; i++) {
            correction = correction.plus(weights[i], gradients.get(i));
        }
        return correction;
    }
}
