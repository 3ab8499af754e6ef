package org.matrizant.continuation.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.arc.Shooter;
import org.matrizant.continuation.internal.arc.Shot;
import org.matrizant.continuation.internal.floquet.Cycle;
import org.matrizant.continuation.internal.floquet.Floquet;
import org.matrizant.continuation.internal.floquet.IndexError;
import org.matrizant.continuation.internal.floquet.ReturnMap;
import org.matrizant.continuation.internal.mesh.ArcMesh;
import org.matrizant.continuation.internal.mesh.CycleMesh;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Indicator;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.ClosestApproach;

/** Measures a corrected orbit: its matrizant, its stability, and the test functions of its family. */
final class Survey {
    /** In local units, a step too short to change the matrizant. */
    private static final double POLISH = 1e-10;

    private final Solver solver;
    private final Metric metric;
    private final Jacobian jacobian;
    private final Jacobian.Solution solution;
    private final boolean measures;
    private final Shot shot;
    private final Model model;
    private final Closure closure;
    private final Point point;
    private final boolean twice;
    private final Point step;
    private final ReturnMap map;
    private final Spectrum spectrum;
    private final @Nullable Cycle cycle;

    Survey(
            Solver solver,
            Shot arc,
            Metric metric,
            Jacobian jacobian,
            Jacobian.Solution solution,
            Point step,
            boolean measures) {
        this.solver = solver;
        this.metric = metric;
        this.jacobian = jacobian;
        this.solution = solution;
        this.step = step;
        this.measures = measures;
        shot = new Shooter(solver).completed(arc);
        model = shot.model();
        closure = shot.guess().closure();
        point = shot.guess().point();
        twice = !closure.twist().equals(Reflection.IDENTITY);

        map = ReturnMap.of(shot);
        if (!Double.isFinite(map.matrix().norm())) {
            throw new Setback(Correction.Cause.SINGULARITY);
        }
        spectrum = Spectrum.of(
                model,
                closure,
                point.state(),
                map.matrix(),
                Math.abs(map.matrix().trace()) > 1e3 ? map.minors() : Double.NaN);
        cycle = CycleMesh.cycle(model, closure)
                .map(cyclic -> new Cycle(solver, shot, cyclic))
                .orElse(null);
    }

    Member member(Convergence convergence) {
        // The step that the last integration has left costs nothing, and brings the state down to its last digit.

        Point polished = shot.guess().quality() != Guess.Quality.EXACT
                        && !solver.problem().parameter().isUnknown()
                        && metric.norm(step) < POLISH
                ? point.plus(1, step)
                : point;
        Floquet floquet = cycle == null || spectrum.hasTwoIndices() ? null : cycle.floquet();
        return new Member(station(polished, floquet), orbit(polished, floquet, convergence));
    }

    private Station station(Point polished, @Nullable Floquet floquet) {
        TestFunctions functions = new TestFunctions(solver.problem(), shot, metric, solution, map, spectrum, floquet);
        List<Indicator> watched = solver.indicators(closure);
        TestValue[] readings = new TestValue[watched.size()];
        Arrays.setAll(readings, i -> functions.read(watched.get(i)));
        return new Station(
                closure,
                shot.guess().layout(),
                polished,
                solution.tangent(),
                State.of(readings.length, i -> readings[i].value()),
                State.of(readings.length, i -> readings[i].noise()),
                shot.observer().extent(),
                shot.observer().approaches().stream()
                        .map(ClosestApproach::angularMomentum)
                        .toList(),
                cycle == null ? ArcMesh.suits(shot) : cycle.isWellLaid(),
                jacobian.blur(solution));
    }

    private Orbit orbit(Point polished, @Nullable Floquet floquet, Convergence convergence) {
        List<Double> distances = new ArrayList<>();
        double altitude = Double.NaN;
        for (ClosestApproach approach : shot.observer().approaches()) {
            double height =
                    approach.distance() - model.bodies().get(distances.size()).radius();
            altitude = Double.isNaN(altitude) || height < altitude ? height : altitude;
            distances.add(approach.distance());
        }
        Optional<Matrizant> straight = map.cancels(shot)
                ? map.straight(new Shooter(solver).full(model, closure), polished, closure.twist())
                : Optional.empty();
        Matrizant once = straight.orElse(map.matrix());
        Stability stability;
        if (cycle != null && floquet != null) {
            stability = Stability.of(floquet.ofPeriod(twice, cycle::divergence));
        } else {
            Stability own = spectrum.stability(twice);
            stability = straight.map(matrix -> Spectrum.of(model, closure, polished.state(), matrix, Double.NaN)
                            .stability(twice))
                    .orElse(own);
        }
        Orbit orbit = new Orbit(
                Kind.REGULAR,
                null,
                closure,
                polished.state(),
                polished.period(),
                model.jacobi(polished.state()),
                solver.problem().parameter().stored(point),
                twice ? once.times(once) : once,
                stability,
                map.gap(),
                convergence,
                distances,
                altitude,
                cycle == null ? List.of() : cycle.nodes(polished));
        return floquet != null
                ? orbit
                : orbit.by(
                        convergence,
                        stability.withError(IndexError.of(solver, model, orbit, metric.norm(step), measures)));
    }
}
