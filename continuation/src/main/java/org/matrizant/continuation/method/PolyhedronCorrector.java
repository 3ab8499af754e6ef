package org.matrizant.continuation.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matrizant.continuation.algebra.Lu;
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Corrector;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Event;
import org.matrizant.dynamics.propagation.PropagationException;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Reading;
import org.matrizant.dynamics.propagation.Step;

/**
 * Corrects a symmetric orbit with no variations, by bisecting a characteristic polyhedron (Vrahatis): one at whose 2ⁿ
 * vertices the n conditions take every combination of signs. The midpoint of an edge replaces the vertex that has its
 * signs, until the polyhedron is a point. The arc ends on a section, which gives the period, and one component is held.
 */
public final class PolyhedronCorrector implements Corrector {
    private static final int MOST_UNKNOWNS = 3;
    private static final int REBUILDS = 6;
    private static final int ROUNDS = 70;

    /** A start, with the conditions at the section and the time that it takes to get there. */
    private record Trial(State start, State conditions, double time) {
        int signs() {
            return IntStream.range(0, conditions.dimension())
                    .map(i -> conditions.get(i) > 0 ? 1 << i : 0)
                    .sum();
        }
    }

    private final Solver solver;

    public PolyhedronCorrector(Solver solver) {
        this.solver = solver;
    }

    static boolean appliesTo(Problem problem, Station station) {
        Closure closure = station.closure();
        return OptimizationMethod.appliesTo(problem, station)
                && closure.pinned().kept(problem.base().dimension()).length <= MOST_UNKNOWNS + 1;
    }

    @Override
    public Correction correct(Guess guess) {
        if (!(guess.closure() instanceof Closure.Reversible closure)) {
            throw new IllegalArgumentException("a characteristic polyhedron corrects symmetric orbits only");
        }
        try {
            return new Run(guess, closure).correct();
        } catch (PropagationException e) {
            return new Correction.Diverged(Correction.Cause.of(e), Double.NaN);
        }
    }

    /** One correction. */
    private final class Run {
        private final Guess guess;
        private final State units;
        private final int[] unknowns;
        private final Function<State, Trial> shot;
        private final List<Double> residuals = new ArrayList<>();
        private Trial best;

        Run(Guess guess, Closure.Reversible closure) {
            this.guess = guess;
            Model model = solver.model();
            int n = model.dimension();

            Point point = guess.point();
            units = Metric.units(model, point.state());
            int[] free = closure.pinned().kept(n);
            unknowns = without(
                    free,
                    guess.direction() == null
                            ? State.axis(n, free[0])
                            : guess.direction().state().over(units));
            Propagator propagator = solver.stateOnly(point, closure);
            double time = point.period() / closure.parts();
            int body = guess.layout().endBody();
            Reading<State> view = (step, s) -> body == Layout.NO_BODY ? step.stateAt(s) : step.apsidalStateAt(s, body);
            Step last = propagator.follow(point.state(), time, step -> true);
            State end = view.at(last, last.length());
            // In apsidal coordinates ξ moves along η.
            State flow = body == Layout.NO_BODY
                    ? model.flow(end).over(Metric.units(model, end))
                    : State.of(n, i -> end.get(i % (n / 2)) * (2 * i < n ? 0 : 1));
            int[] odd = Arrays.stream(closure.plane().kept(n))
                    .filter(closure.end()::flips)
                    .toArray();
            int[] watched = without(odd, flow);
            int timing = Arrays.stream(odd)
                    .filter(i -> Arrays.binarySearch(watched, i) < 0)
                    .sum();
            Event section = body == Layout.NO_BODY
                    ? state -> state[timing]
                    : Event.apsis(model.bodies().get(body));
            shot = start -> propagator.toEvent(
                    start,
                    section,
                    time,
                    CorrectorTolerances.POLYHEDRON_WINDOW * time,
                    (step, s) -> new Trial(
                            start,
                            State.of(watched.length, i -> view.at(step, s).get(watched[i])),
                            step.timeAt(s)),
                    step -> true);
            best = shot.apply(closure.pinned().fixedPart(point.state()));
            residuals.add(best.conditions().maxNorm());
        }

        /** The components but for the one in which a vector is largest. */
        private static int[] without(int[] components, State vector) {
            int largest = Arrays.stream(components)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(vector.get(i))))
                    .orElseThrow();
            return Arrays.stream(components).filter(i -> i != largest).toArray();
        }

        private Trial trial(State start) {
            Trial trial = shot.apply(start);
            residuals.add(trial.conditions().maxNorm());
            best = trial.conditions().maxNorm() < best.conditions().maxNorm() ? trial : best;
            return trial;
        }

        Correction correct() {
            double size = Double.POSITIVE_INFINITY;
            for (int i = 0; i < REBUILDS && size > CorrectorTolerances.POLYHEDRON_LEAST; i++) {
                Trial centre = best;
                Trial[] vertices = build(centre);
                size = vertices[0].start().minus(centre.start()).over(units).maxNorm();
                if (IntStream.range(0, vertices.length).allMatch(signs -> vertices[signs].signs() == signs)) {
                    bisect(vertices);
                }
                if (best.equals(centre)) {
                    break;
                }
            }
            if (!(size < CorrectorTolerances.POLYHEDRON_CONVERGED)) {
                return new Correction.Diverged(
                        Correction.Cause.NO_CONVERGENCE, best.conditions().maxNorm());
            }
            Point found = new Point(best.start(), best.time() * guess.closure().parts());
            Point moved = found.minus(guess.point());
            return new Correction.Converged(
                    guess.at(found),
                    new Convergence(Method.POLYHEDRON, moved.state(), moved.period(), residuals.size() + 1),
                    residuals,
                    Double.NaN,
                    null);
        }

        /** A parallelepiped whose edges each change one condition, as differences of the conditions show. */
        private Trial[] build(Trial centre) {
            int n = unknowns.length;
            State[] changes = new State[n];
            Arrays.setAll(
                    changes,
                    c -> trial(moved(centre.start(), State.axis(n, c).times(CorrectorTolerances.POLYHEDRON_DIFFERENCE)))
                            .conditions()
                            .minus(centre.conditions()));
            Lu slopes = Lu.of(Matrizant.of(n, (i, c) -> changes[c].get(i) / CorrectorTolerances.POLYHEDRON_DIFFERENCE));
            double reach = 3 * centre.conditions().maxNorm();
            Trial[] vertices = new Trial[1 << n];
            Arrays.setAll(
                    vertices,
                    signs -> trial(moved(
                            centre.start(),
                            State.of(slopes.solve(State.of(n, i -> (signs >> i & 1) == 1 ? reach : -reach)
                                    .toArray())))));
            return vertices;
        }

        private State moved(State start, State by) {
            State moved = start;
            for (int c = 0; c < unknowns.length; c++) {
                moved = moved.with(unknowns[c], start.get(unknowns[c]) + by.get(c) * units.get(unknowns[c]));
            }
            return moved;
        }

        private void bisect(Trial[] vertices) {
            for (int round = 0; round < ROUNDS; round++) {
                boolean shrunk = false;
                for (int signs = 0; signs < vertices.length; signs++) {
                    for (int bit = 1; bit < vertices.length; bit <<= 1) {
                        State a = vertices[signs].start();
                        State b = vertices[signs | bit].start();
                        State middle = a.plus(0.5, b.minus(a));
                        if (!middle.equals(a) && !middle.equals(b)) {
                            Trial trial = trial(middle);
                            shrunk |= (trial.signs() | bit) == (signs | bit);
                            vertices[trial.signs()] = trial;
                        }
                    }
                }
                if (!shrunk) {
                    return;
                }
            }
        }
    }
}
