package org.matrizant.continuation.shooting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.ClosestApproach;
import org.matrizant.dynamics.propagation.PropagationException;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.taylor.Variations;

/** Turns guesses into members of a family. For one thread. */
public final class Solver {
    /** In local units, a step too short to change the matrizant. */
    private static final double POLISH = 1e-10;

    /** The relative error of the stability index beyond which the matrizant is taken again. */
    private static final double DOUBTFUL = 2e-7;

    private final Problem problem;
    private final Workshop workshop;
    private final Shooter shooter;
    private final NewtonCorrector newton;
    private final Map<Closure, List<Indicator>> indicators = new HashMap<>();

    public Solver(Model model) {
        this(Problem.of(model), new Workshop());
    }

    public Solver(Problem problem, Workshop workshop) {
        this.problem = problem;
        this.workshop = workshop;
        this.shooter = new Shooter(problem, workshop);
        this.newton = new NewtonCorrector(this, Method.ARCLENGTH, null);
    }

    /** A solver of another problem, whose work counts as this one's. */
    public Solver of(Problem other) {
        return new Solver(other, workshop);
    }

    public Problem problem() {
        return problem;
    }

    /** The model of the first orbit. */
    public Model model() {
        return problem.base();
    }

    public Workshop workshop() {
        return workshop;
    }

    Shooter shooter() {
        return shooter;
    }

    public Corrector newton() {
        return newton;
    }

    /** A propagator of the state alone, for an orbit that closes in this way. */
    public Propagator stateOnly(Point point, Closure closure) {
        return workshop.propagator(problem.modelAt(point), Variations.NONE, Shooter.regularization(problem, closure));
    }

    /** What {@link Station#readings()} stand for. */
    public List<Indicator> indicators(Closure closure) {
        return indicators.computeIfAbsent(closure, key -> Indicator.watched(problem, key));
    }

    /** The conditions about a guess. */
    public Linearization linearize(Guess guess) {
        try {
            return new Linearization(problem, shooter.completed(shooter.shoot(guess)), problem.metric(guess.point()));
        } catch (PropagationException e) {
            throw new Setback(Correction.Cause.of(e));
        }
    }

    /**
     * Corrects a guess by Newton's method.
     *
     * @throws Setback when that fails
     */
    public Member correct(Guess guess) {
        return correct(newton, guess);
    }

    /** The same with another corrector. */
    public Member correct(Corrector corrector, Guess guess) {
        Correction correction = corrector.correct(guess);
        workshop.count(correction);
        try {
            Correction.Converged success = succeeded(correction);
            return success.solved() != null ? sharpened(success, survey(success, success.solved())) : adopt(success);
        } catch (PropagationException e) {
            throw new Setback(Correction.Cause.of(e));
        } catch (MathRuntimeException e) {
            throw new Setback(Correction.Cause.NO_CONVERGENCE); // of the search for the multipliers
        }
    }

    private static Correction.Converged succeeded(Correction correction) {
        if (correction instanceof Correction.Diverged failure) {
            throw new Setback(failure.cause());
        }
        return (Correction.Converged) correction;
    }

    /** A stored orbit as a member again. Its tangent may point either way. */
    public Member revive(Orbit orbit) {
        return correct(Layouts.lay(
                this, new Guess(orbit.closure(), Layout.PLAIN, Point.of(orbit), null, Guess.Quality.EXACT)));
    }

    /** A gap g at the last integration leaves an error of about g‖M‖ in the index; the polished state may leave less. */
    private Member sharpened(Correction.Converged found, Member member) {
        Orbit orbit = member.orbit();
        if (orbit.residual() * orbit.monodromy().norm()
                        < DOUBTFUL * orbit.stability().index()
                || member.point().equals(found.solution().point())) {
            return member;
        }
        Guess guess = member.station().neighbour(member.point(), member.tangent());
        if (!(newton.correct(guess.as(Guess.Quality.EXACT)) instanceof Correction.Converged again)) {
            return member;
        }
        Member other = survey(again, requireNonNull(again.solved()));
        return other.orbit().residual() < orbit.residual()
                ? new Member(
                        other.station(),
                        other.orbit().by(orbit.convergence(), other.orbit().stability()))
                : member;
    }

    /** Takes the matrizant of an orbit that a corrector has found without one. */
    private Member adopt(Correction.Converged found) {
        Guess guess = found.solution().as(Guess.Quality.EXACT);
        for (int i = 0; i < 3 && guess.closure().lead() > 0; i++) {
            // That corrector has kept a phase of its own.
            Point point = guess.point();
            double late = requireNonNull(shooter.shoot(guess).lead())
                    .lateness(
                            -guess.closure().lead()
                                    * point.period()
                                    / guess.closure().parts(),
                            point.period());
            guess = guess.at(point.withState(stateOnly(point, guess.closure()).stateAfter(point.state(), late)));
        }
        Correction.Converged settled = succeeded(newton.correct(guess));
        Member member = survey(settled, requireNonNull(settled.solved()));
        Stability own = member.orbit().stability();
        return new Member(
                member.station(),
                member.orbit()
                        .by(
                                found.convergence(),
                                Double.isNaN(found.trace()) ? own : Stability.real(found.trace(), own.second())));
    }

    private Member survey(Correction.Converged correction, NewtonCorrector.Solved solved) {
        Shot shot = shooter.completed(solved.linear.shot);
        Model model = shot.model();
        Closure closure = shot.guess().closure();
        Point point = shot.guess().point();
        Metric metric = solved.linear.metric;
        // The step that the last integration has left costs nothing, and brings the state down to its last digit.
        Point step = solved.solution.step();
        Point polished =
                shot.guess().quality() != Guess.Quality.EXACT && problem.vary() == null && metric.norm(step) < POLISH
                        ? point.plus(1, step)
                        : point;
        ReturnMap map = ReturnMap.of(shot);
        if (!Double.isFinite(map.matrix().norm())) {
            throw new Setback(Correction.Cause.SINGULARITY);
        }
        Spectrum spectrum = Spectrum.of(
                model,
                closure,
                point.state(),
                map.matrix(),
                Math.abs(map.matrix().trace()) > 1e3 ? map.minors() : Double.NaN);
        Gauge gauge = new Gauge(problem, shot, metric, solved.solution, map, spectrum);
        List<Indicator> watched = indicators(closure);
        Gauge.Reading[] readings = new Gauge.Reading[watched.size()];
        Arrays.setAll(readings, i -> gauge.read(watched.get(i)));
        List<Double> distances = new ArrayList<>();
        List<State> spins = new ArrayList<>();
        double altitude = Double.NaN;
        for (ClosestApproach approach : shot.terrain().approaches()) {
            double height =
                    approach.distance() - model.bodies().get(distances.size()).radius();
            altitude = Double.isNaN(altitude) || height < altitude ? height : altitude;
            distances.add(approach.distance());
            spins.add(approach.angularMomentum());
        }
        Optional<Matrizant> straight = map.cancels(shot)
                ? map.straight(shooter.full(model, closure), polished, closure.twist())
                : Optional.empty();
        Matrizant once = straight.orElse(map.matrix());
        boolean twice = !closure.twist().equals(Reflection.IDENTITY);
        Matrizant monodromy = twice ? once.times(once) : once;
        Stability stability = (straight.isPresent()
                        ? Spectrum.of(model, closure, polished.state(), once, Double.NaN)
                        : spectrum)
                .stability(twice);
        return new Member(
                new Station(
                        closure,
                        shot.guess().layout(),
                        polished,
                        solved.solution.tangent(),
                        State.of(readings.length, i -> readings[i].value()),
                        State.of(readings.length, i -> readings[i].noise()),
                        shot.terrain().extent(),
                        spins,
                        Layouts.suits(shot),
                        solved.linear.blur(solved.solution)),
                new Orbit(
                        Kind.REGULAR,
                        null,
                        closure,
                        polished.state(),
                        polished.period(),
                        model.jacobi(polished.state()),
                        problem.vary() == null ? Double.NaN : point.parameter(),
                        monodromy,
                        stability,
                        map.gap(),
                        correction.convergence(),
                        distances,
                        altitude));
    }
}
