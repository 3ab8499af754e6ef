package org.matrizant.continuation.method;

import java.util.Optional;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.shooting.Corrector;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.NewtonCorrector;
import org.matrizant.continuation.shooting.Solver;

/** A predictor with its corrector. */
public record Scheme(Predictor predictor, Corrector corrector) {
    public static Scheme arclength(Solver solver) {
        return new Scheme(new HermitePredictor(solver.problem()), solver.newton());
    }

    /** A method's own scheme for the step from {@code member}; none for arclength, and none where it does not apply. */
    public static Optional<Scheme> of(Method method, Solver solver, Member member) {
        return switch (method) {
            case ARCLENGTH -> Optional.empty();
            case INTRINSIC -> IntrinsicMethod.at(solver, member).map(intrinsic -> new Scheme(intrinsic, intrinsic));
            case LINEAR ->
                Optional.of(
                        new Scheme(new LinearPredictor(solver.problem()), new NewtonCorrector(solver, method, null)));
            case OPTIMIZATION ->
                OptimizationMethod.appliesTo(solver.problem(), member.station())
                        ? Optional.of(new Scheme(
                                new OptimizationMethod(solver),
                                new NewtonCorrector(solver, method, OptimizationMethod::correction)))
                        : Optional.empty();
            case POLYHEDRON ->
                PolyhedronCorrector.appliesTo(solver.problem(), member.station())
                        ? Optional.of(
                                new Scheme(new HermitePredictor(solver.problem()), new PolyhedronCorrector(solver)))
                        : Optional.empty();
        };
    }
}
