package org.matrizant.continuation.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.event.Covers;
import org.matrizant.continuation.event.Landmarks;
import org.matrizant.continuation.method.HermitePredictor;
import org.matrizant.continuation.method.Scheme;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layouts;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.dynamics.model.Model;

/** Takes one step along a family, as short as it must be. A pure function of the frontier. */
public final class Stepper {
    /** In local units: below this no step is tried. */
    private static final double SHORTEST = 1e-9;

    /** A step this short that still hides its special orbits is taken, and marked as hiding them. */
    private static final double BLIND = 1e-6;

    /** With this blur the closing conditions have lost a rank. */
    private static final double SINGULAR = 1e-4;

    /** In local units, the size of an orbit that may be nearing its equilibrium. */
    private static final double SMALL = 0.5;

    private static final double SHRINK = 0.4;

    /** A method has this many tries at a step before arclength takes it. */
    private static final int TRIES = 3;

    /**
     * A step that was taken.
     *
     * @param members the special orbits on the way, then the one at the step's end unless the family ended before
     * @param next the frontier after it, with the tally not yet raised
     */
    public record Stride(
            List<Member> members, Frontier next, @Nullable Ending ending) {}

    private final Solver solver;
    private final Method method;
    private final Scheme arclength;
    private final StepControl control;
    private final Range domain;

    public Stepper(Solver solver, double longestStep) {
        this(solver, Method.ARCLENGTH, longestStep, Range.ALL);
    }

    /**
     * Prepares to step.
     *
     * @param domain the values that the varied parameter may take
     */
    public Stepper(Solver solver, Method method, double longestStep, Range domain) {
        this.solver = solver;
        this.method = method;
        this.arclength = Scheme.arclength(solver);
        this.control = new StepControl(solver.problem(), longestStep);
        Vary vary = solver.problem().vary();
        this.domain = vary == null
                ? Range.ALL
                : vary.to() > solver.model().parameter(vary.parameter())
                        ? new Range(domain.min(), vary.to())
                        : new Range(vary.to(), domain.max());
    }

    Model model() {
        return solver.model();
    }

    public Stride step(Frontier given) {
        Station station = given.current().station();
        boolean singular = given.count() <= 1 && given.behind().isEmpty() && isSingular(station);
        if (station.isIsolated()) {
            return new Stride(
                    List.of(),
                    given,
                    singular
                            ? continuum()
                            : Ending.of(Ending.Reason.CLOSED, "an isolated orbit, which only 'vary' continues"));
        }
        Stride stride = stride(given);
        // A start on a branch point is singular too, but its neighbours are not.
        return singular && isSingular(stride.next().current().station())
                ? new Stride(List.of(), given, continuum())
                : stride;
    }

    /** Near Kepler's problem the conditions are singular but for terms in μ, and those do fix a family. */
    private boolean isSingular(Station station) {
        return station.blur() > SINGULAR
                && solver.problem().modelAt(station.point()).bodies().stream()
                                .filter(body -> body.mass() != 0)
                                .count()
                        < 2;
    }

    private Ending continuum() {
        String cause = model().hasIntegral()
                ? "the system has further integrals, such as a momentum, so its orbits form no single curve; reduce it by them"
                : "the orbit is not isolated, as in a system with an integral; if it has one, give it as 'integral'";
        return Ending.of(Ending.Reason.STALLED, cause);
    }

    private Stride stride(Frontier given) {
        // A new layout costs the predictor its memory, so it is left to fill again before the next.
        // A cycle cannot wait, since its section may be about to vanish.
        boolean anew = !given.current().station().wellLaid() && given.behind().size() >= (isCycle(given) ? 0 : 2);
        Frontier frontier = anew ? laidAnew(given) : given;
        Optional<Scheme> own = Scheme.of(method, solver, frontier.current());
        Frontier attempt = frontier;
        for (int i = 0; i < TRIES && own.isPresent(); i++) {
            try {
                return attempt(own.get(), attempt);
            } catch (Setback setback) {
                solver.workshop().countRejectedStep();
                attempt = attempt.withStep(attempt.step() * SHRINK);
            }
        }
        Stride stride = byArclength(frontier);
        return stride.ending() != null && stride.ending().reason() == Ending.Reason.STALLED && !anew
                ? byArclength(laidAnew(given))
                : stride;
    }

    private Stride byArclength(Frontier frontier) {
        for (Frontier attempt = frontier; ; attempt = attempt.withStep(attempt.step() * SHRINK)) {
            try {
                return attempt(arclength, attempt);
            } catch (Setback setback) {
                solver.workshop().countRejectedStep();
                if (attempt.step() < SHORTEST) {
                    return new Stride(List.of(), frontier, Ends.stalled(solver, frontier.current(), setback));
                }
            }
        }
    }

    private Frontier laidAnew(Frontier frontier) {
        Member better = shrinks(frontier)
                ? Layouts.fromExtreme(solver, frontier.current())
                : Layouts.improve(solver, frontier.current());
        return new Frontier(
                List.of(), better, frontier.step() / (isCycle(frontier) ? 1 : 2), frontier.tally(), frontier.origin());
    }

    private boolean isCycle(Frontier frontier) {
        return shrinks(frontier)
                || (model().dynamics().frame().isEmpty()
                        && frontier.current().station().closure() instanceof Closure.Cyclic);
    }

    /** Whether an asymmetric orbit is small, and has been getting smaller. */
    private static boolean shrinks(Frontier frontier) {
        Station now = frontier.current().station();
        return now.closure() instanceof Closure.Cyclic
                && now.extent() < SMALL
                && !frontier.behind().isEmpty()
                && now.extent()
                        < frontier.behind().get(frontier.behind().size() - 1).extent();
    }

    private Stride attempt(Scheme scheme, Frontier frontier) {
        Member from = frontier.current();
        Guess guess = scheme.predictor().predict(frontier.behind(), from, frontier.step());
        boolean lands = !domain.contains(guess.point().parameter());
        guess = lands ? landing(frontier, guess.point().parameter()) : guess;
        Member to = solver.correct(lands ? solver.newton() : scheme.corrector(), guess);
        if (!lands && !domain.contains(to.point().parameter())) {
            throw new Setback(Correction.Cause.JUMP);
        }
        if (isCycle(frontier) && Covers.slips(solver, from, to)) {
            throw new Setback(Correction.Cause.JUMP);
        }
        List<Station> behind = new ArrayList<>(List.of(from.station()));
        behind.addAll(frontier.behind().subList(0, Math.min(frontier.behind().size(), HermitePredictor.MEMORY - 1)));
        Frontier next = new Frontier(
                behind, to, control.next(from, guess, to, frontier.step()), frontier.tally(), frontier.origin());
        Optional<Member> back =
                frontier.count() < 3 ? Optional.empty() : Ends.returns(solver, frontier.origin(), from, to);
        Landmarks landmarks = landmarks(frontier, back.orElse(to));
        List<Member> members = landmarks.members();
        if (landmarks.joins()) {
            return new Stride(
                    members,
                    next,
                    Ends.joined(solver, (members.isEmpty() ? from : members.get(members.size() - 1)).orbit()));
        }
        if (back.isPresent()) {
            return new Stride(members, next, Ending.of(Ending.Reason.CLOSED, "back at its first orbit"));
        }

        Ending ending = lands
                ? Ending.of(
                        Ending.Reason.LIMIT,
                        requireNonNull(solver.problem().vary()).parameter() + " "
                                + to.point().parameter())
                : Ends.reached(solver, frontier.origin(), from, to).orElse(null);
        return new Stride(landmarks.endingWith(to).members(), next, ending);
    }

    /** A guess at the very end of the parameter's range, which a whole step would take to {@code beyond}. */
    private Guess landing(Frontier frontier, double beyond) {
        Point from = frontier.current().point();
        double bound = beyond > domain.max() ? domain.max() : domain.min();
        Guess guess = arclength
                .predictor()
                .predict(
                        frontier.behind(),
                        frontier.current(),
                        frontier.step() * (bound - from.parameter()) / (beyond - from.parameter()));
        return guess.at(guess.point().withParameter(bound)).across(from.times(0).withParameter(beyond - bound));
    }

    private Landmarks landmarks(Frontier frontier, Member to) {
        try {
            return Landmarks.between(
                    solver,
                    frontier.behind().isEmpty() ? null : frontier.behind().get(0),
                    frontier.current(),
                    to);
        } catch (Setback setback) {
            if (frontier.step()
                    > Math.max(
                            BLIND,
                            StepControl.CLEAR * frontier.current().station().blur())) {
                throw setback;
            }
            return Landmarks.unseen(frontier.current(), to);
        }
    }
}
