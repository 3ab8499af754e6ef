package org.matrizant.continuation.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.event.Landmarks;
import org.matrizant.continuation.shooting.Anchoring;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.model.Model;

/** Takes one step along a family, as short as it must be. A pure function of the frontier. */
public final class Stepper {
    /** In local units: below this no step is tried. */
    private static final double SHORTEST = 1e-9;

    /** A step this short that still hides its special orbits is taken without them. */
    private static final double BLIND = 1e-6;

    /**
     * A step that was taken.
     *
     * @param members the special orbits on the way, then the one at the step's end unless the family ended before
     * @param next the frontier after it, with the count not yet raised
     */
    public record Stride(
            List<Member> members, Frontier next, @Nullable Ending ending) {}

    private final Solver solver;
    private final Model model;
    private final Predictor predictor = new CubicPredictor();
    private final StepControl control;

    public Stepper(Solver solver, double longestStep) {
        this.solver = solver;
        this.model = solver.model();
        this.control = new StepControl(model, longestStep);
    }

    public Stride step(Frontier frontier) {
        Frontier attempt = anchored(frontier);
        while (true) {
            try {
                return attempt(attempt);
            } catch (Setback setback) {
                solver.countRejectedStep();
                if (attempt.step() < SHORTEST) {
                    return new Stride(
                            List.of(),
                            frontier,
                            new Ending(Ending.Reason.STALLED, setback.reason().explanation()));
                }
                attempt = attempt.withStep(attempt.step() * 0.4);
            }
        }
    }

    private Frontier anchored(Frontier frontier) {
        // At a branch point the corrector cannot say which family it is on.
        Member better = frontier.current().station().determinant() == 0
                ? frontier.current()
                : Anchoring.improve(solver, frontier.current());
        return better.equals(frontier.current())
                ? frontier
                : new Frontier(
                        null, better, frontier.step() / 2, frontier.count(), frontier.given(), frontier.origin());
    }

    private Stride attempt(Frontier frontier) {
        Member from = frontier.current();
        Guess guess = predictor.predict(model, frontier);
        Member to = solver.correct(guess);
        double step = control.next(from, guess, to, frontier.step());
        Frontier next = new Frontier(from.station(), to, step, frontier.count(), 0, frontier.origin());

        Frontier.Origin origin = frontier.origin();
        Optional<Member> back =
                origin == null || frontier.count() < 3 ? Optional.empty() : Ends.returns(solver, origin, from, to);
        Landmarks landmarks = landmarks(from, back.orElse(to), frontier.step());
        List<Member> members = new ArrayList<>(landmarks.members());
        if (landmarks.joins()) {
            return new Stride(
                    members,
                    next,
                    Ends.joined(model, members.get(members.size() - 1).orbit()));
        }
        if (back.isPresent()) {
            return new Stride(members, next, new Ending(Ending.Reason.CLOSED, "back at its first orbit"));
        }
        members.add(to);
        return new Stride(members, next, Ends.reached(model, from, to).orElse(null));
    }

    private Landmarks landmarks(Member from, Member to, double step) {
        try {
            return Landmarks.between(solver, from, to);
        } catch (Setback setback) {
            if (step > BLIND) {
                throw setback;
            }
            return Landmarks.NONE;
        }
    }
}
