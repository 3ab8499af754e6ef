package org.matrizant.continuation.start.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Corrector;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layouts;
import org.matrizant.continuation.shooting.Linearization;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.NewtonCorrector;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Symmetries;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.NearReturn;
import org.matrizant.continuation.start.StartException;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.PropagationException;

/** Finds the orbits that estimates stand for, within a counted number of Taylor steps. For one thread. */
public final class OrbitSearch {
    /** The most steps for one integration of an estimate that is only being tried. */
    private static final int TRIAL_STEPS = 2000;

    /** So many near returns are tried for a state with no period. */
    private static final int RETURNS = 6;

    /** About the most integrations that a {@link GuessStart} takes, with the periods for which it lets an orbit settle. */
    private static final int GUESS_INTEGRATIONS = 300;

    private final Solver solver;
    private final Model model;
    private final WorkLimit limit;

    public OrbitSearch(Solver solver, long steps) {
        this.solver = solver;
        this.model = solver.model();
        this.limit = new WorkLimit(solver, steps);
    }

    /**
     * The orbit of an estimate that may be rough.
     *
     * @throws StartException with the reason when none is found
     */
    public Match find(Estimate estimate) {
        try {
            return estimate.hasPeriod() ? guarded(() -> nearest(estimate, estimate.period())) : withNoPeriod(estimate);
        } catch (Setback e) {
            throw StartException.failed("no periodic orbit is found near it: " + e.getMessage());
        }
    }

    /** The orbit of a trial, if there is one close by. An estimate that is far from any costs little. */
    public Optional<Match> probe(Trial trial) {
        return attempt(() -> fitted(trial.estimate(), trial.period(), TRIAL_STEPS));
    }

    /** The orbit to which Newton's method takes a trial, however far off that is. */
    public Optional<Match> roughly(Trial trial) {
        return attempt(() -> match(trial.estimate(), corrected(trial.estimate().state(), trial.period())));
    }

    /** The member of a match's family at which a measure has a value. */
    public Optional<Match> holding(Match match, ExactMember.Measure measure, double value) {
        ExactMember.Measure counted = new ExactMember.Measure(measure.value(), member -> {
            limit.check();
            return measure.slope().applyAsDouble(member);
        });
        return attempt(() -> ExactMember.from(solver, match.member(), counted, value)
                        .map(member -> match(match.estimate(), member)))
                .flatMap(found -> found);
    }

    /** Whether a family that starts from a guess starts at a match's orbit, to four digits. */
    public boolean leadsTo(GuessStart guess, Match match) {
        return attempt(() -> {
                    affordGuess(guess.state(), guess.period());
                    Member first = guess.orbit(solver);
                    Orbit orbit = first.orbit();
                    return Math.abs(orbit.period() / match.orbit().period() - 1) < MatchTolerances.SAME_START
                            && !(Math.abs(orbit.jacobi() - match.orbit().jacobi())
                                    > MatchTolerances.SAME_START / 4 * Math.abs(orbit.jacobi()))
                            && match(
                                            match.estimate(),
                                            inPlace(first, match.estimate().state()))
                                    .adjoins(match);
                })
                .orElse(false);
    }

    /**
     * The first near return that leads to an orbit, unless the very digits close at another time. That may be a later
     * one, beside a period doubling; or an earlier one, at which a rounded state of an unstable orbit is not near.
     */
    private Match withNoPeriod(Estimate estimate) {
        List<Match> matches = new ArrayList<>();
        for (Trial trial : Trial.of(solver, estimate)) {
            if (matches.stream().noneMatch(Match::isUnmistakable)) {
                probe(trial).filter(Match::isWithinDigits).ifPresent(matches::add);
            }
        }
        List<Setback> setbacks = new ArrayList<>();
        Match first = null;
        for (double period : NearReturn.times(solver, estimate.state(), RETURNS, limit.left() / 4)) {
            if (matches.stream().anyMatch(Match::isUnmistakable)) {
                break;
            }
            try {
                Match match = guarded(() -> nearest(estimate, period));
                first = first == null ? match : first;
                if (match.isWithinDigits()) {
                    matches.add(match);
                }
            } catch (Setback e) {
                setbacks.add(e);
            }
        }
        Optional<Match> best = matches.stream()
                .filter(match -> matches.stream().noneMatch(other -> other.precedes(match)))
                .min(Comparator.comparingDouble(Match::chance));
        if (first != null) {
            Match rough = first;
            return best.filter(match -> match.isBetterThan(rough)
                            && (match.orbit().period() < rough.orbit().period()
                                    || 30 * match.chance() < rough.chance()))
                    .orElse(rough);
        }
        return best.orElseThrow(() -> setbacks.isEmpty() ? StartException.failed(NearReturn.NONE) : setbacks.get(0));
    }

    /** Newton's orbit, unless the fit finds that the estimate stands for another. */
    private Match nearest(Estimate estimate, double period) {
        Supplier<Match> fit = () -> fitted(estimate, period, limit.left() / 8);
        Match newton;
        try {
            newton = guarded(() -> match(estimate, corrected(estimate.state(), period)));
        } catch (Setback e) {
            return attempt(fit)
                    .filter(match -> match.misfit() < MatchTolerances.FIT_REACH || match.isWithinDigits())
                    .orElseThrow(() -> e);
        }
        if (newton.strain() <= MatchTolerances.ROUNDED_DIGITS) {
            return newton;
        }
        return attempt(fit)
                .filter(best -> (best.isWithinDigits() && best.strain() < newton.strain())
                        || (!newton.isWithinDigits()
                                && !best.adjoins(newton)
                                && 3 * best.move() < newton.move()
                                && best.misfit() < newton.misfit()))
                .map(best -> best.isWithinDigits() ? newton.orBetter(best) : best)
                .orElse(newton);
    }

    private Match fitted(Estimate estimate, double period, long arcSteps) {
        LeastSquaresFit fit = new LeastSquaresFit(solver, estimate, closure(model, estimate.state()), period);
        Point point = fit.solve(MatchTolerances.FIT_REACH, limit, arcSteps);
        Member member = corrected(point.state(), point.period());
        Orbit orbit = member.orbit();
        Convergence last = orbit.convergence();
        Convergence whole = new Convergence(
                last.method(),
                last.state().plus(point.state().minus(estimate.state())),
                last.period() + point.period() - period,
                last.iterations() + fit.iterations());
        return match(estimate, new Member(member.station(), orbit.by(whole, orbit.stability())));
    }

    private Match match(Estimate estimate, Member member) {
        Extent extent = Extent.of(solver, member.orbit(), estimate.state());
        return new Match(
                model, estimate, member, extent.nearest(), extent.size(), extent.loops(), Double.POSITIVE_INFINITY);
    }

    /** The symmetry that a state shows by its zeros. */
    public static Closure closure(Model model, State state) {
        State units = Metric.units(model, state);
        return Closure.of(model, state.over(units), StartTolerances.ZERO_COMPONENT)
                        instanceof Closure.Reversible reversible
                ? reversible
                : Closure.of(
                        model,
                        state,
                        StartTolerances.ZERO_COMPONENT * Math.max(StartTolerances.LEAST_UNIT, units.get(0)));
    }

    private Guess rough(State state, double period) {
        Closure closure = closure(model, state);
        return Guess.rough(closure, new Point(closure.pinned().fixedPart(state), period));
    }

    /** As a {@link GuessStart} does it, but within the limit, and with the start where it was given. */
    private Member corrected(State state, double period) {
        // Half of what is left, so that a Newton's method that wanders leaves the fit its turn.
        WorkLimit share = new WorkLimit(solver, limit.left() / 2);
        Guess guess = rough(state, period);
        // Newton's method is stopped only between integrations, so it must have room for a few.
        solver.stateOnly(guess.point(), guess.closure())
                .follow(state, period / guess.closure().parts(), share.guard(share.left() / 5));
        List<Supplier<Member>> attempts = new ArrayList<>(List.of(() -> newton(guess, share), () -> {
            share.check();
            return inPlace(newton(Layouts.lay(solver, guess.as(Guess.Quality.LOOSE)), share), state);
        }));
        if (!model.hasIntegral()) {
            attempts.add(() -> {
                affordGuess(state, period);
                return inPlace(new GuessStart(state, period).orbit(solver), state);
            });
        }
        Member found = Setback.first(attempts);
        Guess least = Symmetries.discover(solver, found.point(), StartTolerances.ZERO_COMPONENT);
        return least.point().period()
                        < StartTolerances.SHORTER_PERIOD * found.point().period()
                ? solver.correct(least)
                : found;
    }

    /** A guess start cannot be cut short, so it is begun only if all its integrations fit into what is left. */
    private void affordGuess(State state, double period) {
        Guess guess = rough(state, period);
        solver.stateOnly(guess.point(), guess.closure())
                .follow(state, period, limit.guard(limit.left() / GUESS_INTEGRATIONS));
    }

    /** The same orbit from its point nearest to a state, if it can be corrected there. */
    private Member inPlace(Member member, State state) {
        State nearest = Extent.of(solver, member.orbit(), state).nearest();
        return nearest.equals(member.orbit().state())
                ? member
                : attempt(() -> newton(rough(nearest, member.orbit().period()), limit))
                        .filter(again ->
                                Math.abs(again.orbit().period() / member.orbit().period() - 1)
                                        < MatchTolerances.SAME_PERIOD_IN_PLACE)
                        .orElse(member);
    }

    private Member newton(Guess guess, WorkLimit share) {
        share.check();
        Corrector counted = new NewtonCorrector(solver, Method.ARCLENGTH, linear -> {
            share.check();
            return shortestStep(linear);
        });
        return solver.correct(counted, guess);
    }

    /** Rows of unit length, since the pseudo-inverse drops what is small beside the largest. */
    private static Point shortestStep(Linearization linear) {
        RealMatrix matrix = linear.matrix();
        RealVector defect = linear.defect();
        for (int r = 0; r < matrix.getRowDimension(); r++) {
            double length = 1 + matrix.getRowVector(r).getNorm();
            matrix.setRowVector(r, matrix.getRowVector(r).mapDivide(length));
            defect.setEntry(r, defect.getEntry(r) / length);
        }
        return linear.point(
                new SingularValueDecomposition(matrix).getSolver().solve(defect).toArray());
    }

    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (PropagationException e) {
            throw new Setback(Correction.Cause.of(e));
        } catch (MathRuntimeException e) {
            throw new Setback(Correction.Cause.NO_CONVERGENCE);
        }
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(guarded(work));
        } catch (Setback e) {
            return Optional.empty();
        }
    }
}
