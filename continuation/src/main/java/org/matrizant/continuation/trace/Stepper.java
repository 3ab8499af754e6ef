package org.matrizant.continuation.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.event.Landmarks;
import org.matrizant.continuation.internal.system.DefiningSystem;
import org.matrizant.continuation.internal.tolerance.StepTolerances;
import org.matrizant.continuation.method.HermitePredictor;
import org.matrizant.continuation.method.Scheme;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.model.Model;

/** Takes one step along a family, as short as it must be. A pure function of the frontier. */
public final class Stepper {
    private static final double SHRINK = 0.4;

    /** A method has this many tries at a step before arclength takes it. */
    private static final int TRIES = 3;

    /**
     * An accepted continuation step.
     *
     * @param members the special orbits on the way, then the one at the step's end unless the family ended before
     * @param next the frontier after it, with the tally not yet raised
     */
    public record Stride(
            List<Member> members, Frontier next, @Nullable Ending ending) {}

    private final Solver solver;
    private final DefiningSystem system;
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
        this.system = solver.problem().system();
        this.domain = system.parameter().range(solver.model(), domain);
    }

    Model model() {
        return solver.model();
    }

    public Stride step(Frontier given) {
        Station station = given.current().station();
        Optional<Ending> singular = given.count() <= 1 && given.behind().isEmpty()
                ? system.singular(solver.problem(), station)
                : Optional.empty();
        if (station.isIsolated()) {
            return new Stride(
                    List.of(),
                    given,
                    singular.orElse(Ending.of(Ending.Reason.CLOSED, "an isolated orbit, which only 'vary' continues")));
        }
        Stride stride = stride(given);
        // A start on a branch point is singular too, but its neighbours are not.
        return singular.flatMap(unused -> system.singular(
                        solver.problem(), stride.next().current().station()))
                .map(ending -> new Stride(List.of(), given, ending))
                .orElse(stride);
    }

    private Stride stride(Frontier given) {
        boolean anew = system.needsNewMesh(solver.problem(), given);
        Frontier frontier = anew ? system.remeshed(solver, given) : given;
        Optional<Scheme> own = system.scheme(method, solver, frontier.current());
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
                ? byArclength(system.remeshed(solver, given))
                : stride;
    }

    private Stride byArclength(Frontier frontier) {
        for (Frontier attempt = frontier; ; attempt = attempt.withStep(attempt.step() * SHRINK)) {
            try {
                return attempt(arclength, attempt);
            } catch (Setback setback) {
                solver.workshop().countRejectedStep();
                if (attempt.step() < StepTolerances.SHORTEST) {
                    return new Stride(List.of(), frontier, system.stalled(solver, frontier.current(), setback));
                }
            }
        }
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
        system.verify(solver, frontier, to);
        List<Station> behind = new ArrayList<>(List.of(from.station()));
        behind.addAll(frontier.behind().subList(0, Math.min(frontier.behind().size(), HermitePredictor.MEMORY - 1)));
        Frontier next = new Frontier(
                behind, to, control.next(from, guess, to, frontier.step()), frontier.tally(), frontier.origin());
        Optional<Member> back =
                frontier.count() < 3 ? Optional.empty() : system.closes(solver, frontier.origin(), from, to);
        Landmarks special = specialPoints(frontier, back.orElse(to));
        List<Member> members = special.members();
        if (special.joins()) {
            return new Stride(
                    members,
                    next,
                    system.joined(solver, (members.isEmpty() ? from : members.get(members.size() - 1)).orbit()));
        }
        if (back.isPresent()) {
            return new Stride(members, next, Ending.of(Ending.Reason.CLOSED, "back at its first orbit"));
        }

        Ending ending = lands
                ? Ending.of(
                        Ending.Reason.LIMIT,
                        system.parameter().name() + " " + to.point().parameter())
                : system.end(solver, frontier.origin(), from, to).orElse(null);
        return new Stride(special.endingWith(to).members(), next, ending);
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

    private Landmarks specialPoints(Frontier frontier, Member to) {
        try {
            return system.specialPoints(
                    solver,
                    frontier.behind().isEmpty() ? null : frontier.behind().get(0),
                    frontier.current(),
                    to);
        } catch (Setback setback) {
            if (frontier.step()
                    > Math.max(
                            StepTolerances.SHORTEST_FOR_EVENTS,
                            StepTolerances.ABOVE_BLUR
                                    * frontier.current().station().blur())) {
                throw setback;
            }
            return Landmarks.unseen(frontier.current(), to);
        }
    }
}
