package org.matrizant.continuation.internal.transition;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.angle;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Bracket;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.internal.ephemeris.PointMasses;

/** The conical shadow of a sphere, with the bodies where they are at the instant (Montenbruck and Gill 2000). */
final class Shadow {
    /** The angular radii of the Sun and of the body, and the angle between their centres. */
    private record Discs(double sun, double body, double apart) {
        /** Negative in the penumbra. */
        double outer() {
            return apart - (sun + body);
        }

        /** Negative in the umbra. */
        double inner() {
            return apart - (body - sun);
        }

        double hidden() {
            if (apart <= Math.abs(sun - body)) {
                return Math.min(1, body * body / (sun * sun));
            }
            double chord = (apart * apart + sun * sun - body * body) / (2 * apart);
            double half = Math.sqrt(Math.max(0, sun * sun - chord * chord));
            return Math.max(
                    0,
                    (sun * sun * StrictMath.atan2(half, chord)
                                    + body * body * StrictMath.atan2(half, apart - chord)
                                    - apart * half)
                            / (Math.PI * sun * sun));
        }
    }

    private final Ballistic path;
    private final int body;

    Shadow(Ballistic path, int body) {
        this.path = path;
        this.body = body;
    }

    private Discs discs(double time) {
        PointMasses model = path.transition.model;
        State r = position(path.at(time));
        State sun = model.derivative(Mass.SUN, 0, time).minus(r);
        State near = model.derivative(body, 0, time).minus(r);
        return new Discs(
                StrictMath.asin(Math.min(1, Primaries.radius(Mass.SUN) / sun.norm())),
                StrictMath.asin(Math.min(1, Primaries.radius(body) / near.norm())),
                sun.norm() < near.norm() ? Math.PI : angle(sun, near));
    }

    private double outer(double time) {
        return discs(time).outer();
    }

    /** A short one may lie wholly between two times of the grid, so each dip towards the shadow is followed down. */
    List<Eclipse> eclipses(double[] grid) {
        double[] margins = Arrays.stream(grid).map(this::outer).toArray();
        List<Eclipse> found = new ArrayList<>();
        int last = grid.length - 1;
        for (int i = 0; i <= last; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(last, i + 1);
            if (margins[i] > Math.min(margins[before], margins[after])) {
                continue;
            }
            double deepest = margins[i] < 0 ? grid[i] : least(this::outer, grid[before], grid[after]);
            if (outer(deepest) >= 0) {
                continue;
            }
            while (before > 0 && margins[before] < 0) {
                before--;
            }
            while (after < last && margins[after] < 0) {
                after++;
            }
            found.add(eclipse(
                    margins[before] < 0 ? grid[before] : root(this::outer, grid[before], deepest),
                    margins[after] < 0 ? grid[after] : root(this::outer, deepest, grid[after]),
                    Arrays.copyOfRange(grid, before, after + 1)));
            i = after;
        }
        return found;
    }

    /** Between its outer contacts. A slow passage may enter the umbra more than once. */
    private Eclipse eclipse(double start, double end, double[] near) {
        DoubleUnaryOperator inner = time -> discs(time).inner();
        List<Double> times = new ArrayList<>(List.of(start));
        Arrays.stream(near).filter(time -> start < time && time < end).forEach(times::add);
        times.add(end);
        for (int i = times.size() - 1; i > 0; i--) {
            times.add(i, least(inner, times.get(i - 1), times.get(i)));
        }
        double umbra = 0;
        for (int i = 1; i < times.size(); i++) {
            double from = times.get(i - 1);
            double to = times.get(i);
            boolean darkBefore = inner.applyAsDouble(from) < 0;
            boolean darkAfter = inner.applyAsDouble(to) < 0;
            double contact = darkBefore == darkAfter ? from : root(inner, from, to);
            umbra += (darkBefore ? contact - from : 0) + (darkAfter ? to - contact : 0);
        }
        Discs deepest = times.stream()
                .map(this::discs)
                .max((a, b) -> Double.compare(a.hidden(), b.hidden()))
                .orElseThrow();
        return new Eclipse(
                body,
                umbra > 0
                        ? Eclipse.Kind.TOTAL
                        : deepest.apart() <= deepest.sun() - deepest.body()
                                ? Eclipse.Kind.ANNULAR
                                : Eclipse.Kind.PARTIAL,
                start,
                end,
                umbra,
                deepest.hidden());
    }

    private static double root(DoubleUnaryOperator function, double from, double to) {
        return Bracket.root(function, from, to, TransitionTolerances.EVENT);
    }

    private static double least(DoubleUnaryOperator function, double from, double to) {
        return to - from <= TransitionTolerances.EVENT
                ? from
                : from
                        + new BrentOptimizer(TransitionTolerances.MICROSECOND, TransitionTolerances.EVENT)
                                .optimize(
                                        MaxEval.unlimited(),
                                        new UnivariateObjectiveFunction(after -> function.applyAsDouble(from + after)),
                                        GoalType.MINIMIZE,
                                        new SearchInterval(0, to - from))
                                .getPoint();
    }
}
