package org.matrizant.dynamics.model;

import java.util.List;
import java.util.function.Function;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.ExpressionParser;

/**
 * The circular restricted three-body problem in the rotating barycentric frame, with the primary at (−μ, 0, 0) and the
 * secondary at (1 − μ, 0, 0): W = (x² + y²)/2 + q₁(1 − μ)/r₁ + q₂μ/r₂.
 */
public final class RestrictedProblem {
    /** The reflection in the xz-plane, with time reversed. */
    public static final Reflection XZ_PLANE = Reflection.of(1, 3, 5);

    /** The half turn about the x-axis, with time reversed. */
    public static final Reflection X_AXIS = Reflection.of(1, 2, 3);

    /** The reflection in the plane of the primaries. */
    public static final Reflection XY_PLANE = Reflection.of(2, 5);

    private RestrictedProblem() {}

    /** The model with the state (x, y, z, vx, vy, vz). */
    public static Model spatial(double mu) {
        return new SystemDefinition.Restricted(mu, false).model();
    }

    /** The model with the state (x, y, vx, vy). */
    public static Model planar(double mu) {
        return new SystemDefinition.Restricted(mu, true).model();
    }

    static Dynamics dynamics(boolean planar, boolean radiating) {
        return Compiled.of(List.of("restricted", planar, radiating), () -> {
            List<String> parameters = radiating ? List.of("mu", "q1", "q2") : List.of("mu");
            Function<String, Expression> read =
                    text -> ExpressionParser.parse(text, List.of("x", "y", "mu", "q1", "q2"));
            List<RotatingFrame.Attractor> bodies = List.of(
                    new RotatingFrame.Attractor(
                            "primary", read.apply("-mu"), read.apply(radiating ? "q1*(1 - mu)" : "1 - mu")),
                    new RotatingFrame.Attractor(
                            "secondary", read.apply("1 - mu"), read.apply(radiating ? "q2*mu" : "mu")));
            Symmetry symmetry = planar
                    ? new Symmetry(List.of(Reflection.of(1, 2)), List.of())
                    : new Symmetry(List.of(XZ_PLANE, X_AXIS), List.of(XY_PLANE));
            return new RotatingFrame(
                            planar ? RotatingFrame.PLANE : RotatingFrame.SPACE,
                            Expression.ONE,
                            read.apply("x^2/2 + y^2/2"),
                            bodies)
                    .dynamics(parameters, symmetry);
        });
    }
}
