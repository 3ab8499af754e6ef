package org.matrizant.dynamics.model;

import java.util.List;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.ExpressionParser;

/**
 * The circular restricted three-body problem in the rotating barycentric frame, with the primary at (−μ, 0, 0) and
 * the secondary at (1 − μ, 0, 0): ẍ = 2ẏ + Wx, ÿ = −2ẋ + Wy, z̈ = Wz, and C = 2W − v².
 */
public final class RestrictedProblem {
    /** The reflection in the xz-plane, with time reversed. */
    public static final Reflection XZ_PLANE = Reflection.of(1, 3, 5);

    /** The half turn about the x-axis, with time reversed. */
    public static final Reflection X_AXIS = Reflection.of(1, 2, 3);

    /** The reflection in the plane of the primaries. */
    public static final Reflection XY_PLANE = Reflection.of(2, 5);

    private static final Dynamics SPATIAL =
            dynamics(List.of("x", "y", "z"), "y^2 + z^2", List.of(XZ_PLANE, X_AXIS), List.of(XY_PLANE));
    private static final Dynamics PLANAR = dynamics(List.of("x", "y"), "y^2", List.of(Reflection.of(1, 2)), List.of());

    private RestrictedProblem() {}

    /** The model with the state (x, y, z, vx, vy, vz). */
    public static Model spatial(double mu) {
        return model(SPATIAL, mu);
    }

    /** The model with the state (x, y, vx, vy). */
    public static Model planar(double mu) {
        return model(PLANAR, mu);
    }

    private static Model model(Dynamics dynamics, double mu) {
        if (!(mu >= 0 && mu <= 1)) {
            throw new IllegalArgumentException("mu must lie in 0..1, not " + mu);
        }
        State axis = State.axis(dynamics.equations().dimension() / 2, 0);
        return new Model(
                dynamics,
                List.of(mu),
                List.of(new Body("primary", axis.times(-mu), 1 - mu), new Body("secondary", axis.times(1 - mu), mu)));
    }

    private static Dynamics dynamics(
            List<String> positions, String offAxis, List<Reflection> reversors, List<Reflection> mirrors) {
        Expression potential = ExpressionParser.parse(
                "x^2/2 + y^2/2 + (1 - mu)/sqrt((x + mu)^2 + " + offAxis + ") + mu/sqrt((x - 1 + mu)^2 + " + offAxis
                        + ")",
                List.of("x", "y", "z", "mu"));
        return RotatingFrame.dynamics(positions, List.of("mu"), Expression.ONE, potential, reversors, mirrors);
    }
}
