package org.matrizant.continuation.orbit;

import java.util.stream.IntStream;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.RungeKuttaCheck;

/**
 * What Hipparchus' DOP853 says of an orbit.
 *
 * @param gap the largest component of x(T) − x(0), over the norm of the monodromy matrix
 */
public record Verdict(Outcome outcome, double gap) {
    /** DOP853 itself loses up to 2e-12 on the built-in families, at its tightest tolerance. */
    public static final double TOLERANCE = 1e-10;

    /** Of the check. */
    public enum Outcome {
        CLOSES,
        FAILS,
        /** It passes a body within 10⁻³·√m, or its index is over 10⁶: beyond one shot in Cartesian coordinates. */
        BEYOND
    }

    /** Integrates an orbit again, and checks its closure and its Jacobi constant. */
    public static Verdict of(Model model, Orbit orbit) {
        boolean grazes = IntStream.range(0, model.bodies().size())
                .anyMatch(i -> orbit.leastDistances().get(i)
                        < 1e-3 * Math.sqrt(Math.abs(model.bodies().get(i).mass())));
        if (grazes || orbit.stability().index() > 1e6) {
            return new Verdict(Outcome.BEYOND, Double.NaN);
        }
        double gap = RungeKuttaCheck.stateAfter(model, orbit.state(), orbit.period())
                .map(end -> end.minus(orbit.state()).maxNorm()
                        / Math.max(1, orbit.monodromy().norm()))
                .orElse(Double.POSITIVE_INFINITY);
        boolean sameJacobi = !model.hasIntegral()
                || Math.abs(model.jacobi(orbit.state()) - orbit.jacobi()) <= TOLERANCE * (1 + Math.abs(orbit.jacobi()));
        return new Verdict(gap <= TOLERANCE && sameJacobi ? Outcome.CLOSES : Outcome.FAILS, gap);
    }
}
