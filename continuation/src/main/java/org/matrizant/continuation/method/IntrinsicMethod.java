package org.matrizant.continuation.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Corrector;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.chart.Charts;
import org.matrizant.dynamics.chart.ConformalChart;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Encounter;
import org.matrizant.dynamics.propagation.PropagationException;

/**
 * Deprit and Henrard's (1966) isoenergetic corrector and tangential predictor for planar orbits. They need one scalar
 * equation for the normal displacement and one quadrature, in place of the Cartesian variations.
 */
public final class IntrinsicMethod implements Predictor, Corrector {
    private static final int ITERATIONS = 10;

    private final Solver solver;
    private final Problem problem;
    private final @Nullable ConformalChart chart;

    /**
     * The method in one set of coordinates.
     *
     * @param conformal whether to work in Thiele's chart, or Levi-Civita's, with its change of time
     */
    public IntrinsicMethod(Solver solver, boolean conformal) {
        this.solver = solver;
        this.problem = solver.problem();
        this.chart = conformal ? Charts.conformal(solver.model()) : null;
    }

    /** The method for the step from an orbit, unless it is singular there or the orbit is not of its kind. */
    static Optional<IntrinsicMethod> at(Solver solver, Member member) {
        Model model = solver.problem().modelAt(member.point());
        Orbit orbit = member.orbit();
        if (model.dynamics().frame().isEmpty()
                || (model.dimension() != 4 && !orbit.closure().plane().flips(2))
                || !member.point().nodes().isEmpty()
                || member.station().layout().startsAtExtreme()
                || member.station().extent() < CorrectorTolerances.INTRINSIC_LEAST_EXTENT
                || !(Math.abs(orbit.stability().first() - 2) > CorrectorTolerances.INTRINSIC_SINGULAR)) {
            return Optional.empty();
        }
        boolean close = IntStream.range(0, model.bodies().size())
                .anyMatch(i -> orbit.leastDistances().get(i)
                        < 2 * Encounter.CLOSE * model.bodies().get(i).hillRadius());
        Coordinates coordinates = solver.problem().coordinates();
        return Optional.of(new IntrinsicMethod(
                solver,
                !model.bodies().isEmpty()
                        && (coordinates == Coordinates.THIELE || (coordinates == Coordinates.AUTO && close))));
    }

    @Override
    public Guess predict(List<Station> behind, Member current, double step) {
        Point tangent = problem.metric(current.station()).unit(current.tangent());
        double change = step * current.station().slope();
        Guess here = current.station().neighbour(current.point(), tangent);
        return problem.parameter().isUnknown() ? predict(here, 0, change) : predict(here, change, 0);
    }

    /**
     * The neighbour of a periodic orbit, to first order (their §5 and §8).
     *
     * @param jacobi the change of the Jacobi constant
     * @param parameter that of the parameter that is varied
     */
    public Guess predict(Guess orbit, double jacobi, double parameter) {
        Point point = orbit.point();
        Model model = problem.modelAt(point);
        try {
            double level = model.jacobi(point.state());
            IntrinsicArc arc =
                    arc(model, orbit.closure(), own(model, point.state()), level, point.period(), Double.NaN);
            double change = problem.hold() == Vary.Hold.PERIOD ? toHoldPeriod(arc, 0, parameter) : jacobi;
            IntrinsicArc.Shift shift = arc.shift(0, change, parameter);
            Point next = point.withParameter(point.parameter() + parameter).withPeriod(arc.period() + shift.period());
            return orbit.at(next.withState(moved(problem.modelAt(next), arc, shift, level + change)));
        } catch (PropagationException e) {
            throw new Setback(Correction.Cause.of(e));
        }
    }

    /** The change of the Jacobi constant that gives the period its held value. */
    private double toHoldPeriod(IntrinsicArc arc, double closing, double parameter) {
        return (problem.held() - arc.period() - arc.shift(closing, 0, parameter).period())
                / arc.shift(0, 1, 0).period();
    }

    /** Keeps the Jacobi constant of the guess (their §4), or else the period that is held. */
    @Override
    public Correction correct(Guess guess) {
        Point point = guess.point();
        Model model = problem.modelAt(point);
        double level = problem.hold() == Vary.Hold.JACOBI ? problem.held() : model.jacobi(point.state());
        List<Double> residuals = new ArrayList<>();
        double span = Double.NaN;
        double residual = Double.NaN;
        try {
            while (residuals.size() < ITERATIONS && point.state().isFinite() && !(span <= 0)) {
                IntrinsicArc arc = arc(model, guess.closure(), own(model, point.state()), level, point.period(), span);
                boolean slowing = arc.residual() > residual / 2;
                residual = arc.residual();
                residuals.add(residual);
                double change = problem.hold() == Vary.Hold.PERIOD ? toHoldPeriod(arc, 1, 0) : 0;
                IntrinsicArc.Shift shift = arc.shift(1, change, 0);
                level += change;
                span = arc.span() + shift.span();
                point = point.withState(moved(model, arc, shift, level)).withPeriod(arc.period() + shift.period());
                if (residual <= arc.noise() * (slowing ? CorrectorTolerances.INTRINSIC_MOST_NOISE : 2)
                        && Math.abs(change) < CorrectorTolerances.INTRINSIC_JACOBI_CHANGE) {
                    Point moved = point.minus(guess.point());
                    return new Correction.Converged(
                            guess.at(point),
                            new Convergence(Method.INTRINSIC, moved.state(), moved.period(), residuals.size()),
                            residuals,
                            arc.trace(),
                            null);
                }
                if (!Double.isFinite(span) || (slowing && residual > CorrectorTolerances.INTRINSIC_STALLED)) {
                    break;
                }
            }
        } catch (PropagationException e) {
            return new Correction.Diverged(Correction.Cause.of(e), residual);
        } catch (Setback e) {
            return new Correction.Diverged(e.reason(), residual);
        }
        return new Correction.Diverged(Correction.Cause.NO_CONVERGENCE, residual);
    }

    private IntrinsicArc arc(Model model, Closure closure, State start, double jacobi, double period, double span) {
        int axis = -1;
        if (closure instanceof Closure.Reversible reversible
                && reversible.lead() == 0
                && reversible.start().flips(0) != reversible.start().flips(1)) {
            axis = reversible.start().flips(1) ? 1 : chart == null ? 0 : -1;
        }

        Model equation = new Model(
                HillEquation.of(
                        model, chart != null, problem.parameter().variations().parameter()),
                Stream.concat(model.parameters().stream(), Stream.of(jacobi)).toList(),
                List.of());
        return new IntrinsicArc(solver.workshop(), equation, chart, start, axis, period, span);
    }

    /** A state as (x, y, ẋ, ẏ), or (u, v, u′, v′). */
    private State own(Model model, State state) {
        int half = model.dimension() / 2;
        return chart == null
                ? State.of(state.get(0), state.get(1), state.get(half), state.get(half + 1))
                : State.of(4, chart.enter(model, state)::get);
    }

    /** The Cartesian state after a shift, with the speed that the Jacobi constant gives it. */
    private State moved(Model model, IntrinsicArc arc, IntrinsicArc.Shift shift, double jacobi) {
        State first = arc.shifted(shift, 0);
        // The speed decides how far β turns the velocity, so it is found first.
        double ratio = rescaling(model, cartesian(model, first), jacobi);
        State state = cartesian(model, arc.shifted(shift, (ratio - 1) * FastMath.hypot(first.get(2), first.get(3))));
        double factor = rescaling(model, state, jacobi);
        return State.of(state.dimension(), i -> state.get(i) * (2 * i < state.dimension() ? 1 : factor));
    }

    private static double rescaling(Model model, State state, double jacobi) {
        int half = state.dimension() / 2;
        double square = state.get(half) * state.get(half) + state.get(half + 1) * state.get(half + 1);
        return Math.sqrt(1 + (model.jacobi(state) - jacobi) / square);
    }

    private State cartesian(Model model, State own) {
        int half = model.dimension() / 2;
        return chart == null
                ? State.of(2 * half, i -> i % half < 2 ? own.get(i / half * 2 + i % half) : 0)
                : chart.toCartesian().values().at(State.of(6, i -> i < 4 ? own.get(i) : 0), model.parameters());
    }
}
