package org.matrizant.dynamics.model;

import java.util.List;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.ExpressionParser;

/** The restricted problem near a secondary of vanishing mass: W = (3x² − z²)/2 + 1/r, and C is Hénon's Γ. */
final class HillProblem {
    private HillProblem() {}

    static Dynamics dynamics(boolean planar) {
        return Compiled.of(List.of("hill", planar), () -> {
            Symmetry symmetry = planar
                    ? new Symmetry(
                            List.of(Reflection.of(1, 2), Reflection.of(0, 3)), List.of(Reflection.of(0, 1, 2, 3)))
                    : new Symmetry(
                            List.of(
                                    RestrictedProblem.XZ_PLANE,
                                    RestrictedProblem.X_AXIS,
                                    Reflection.of(0, 4, 5),
                                    Reflection.of(0, 2, 4)),
                            List.of(
                                    RestrictedProblem.XY_PLANE,
                                    Reflection.of(0, 1, 3, 4),
                                    Reflection.of(0, 1, 2, 3, 4, 5)));
            return new RotatingFrame(
                            planar ? RotatingFrame.PLANE : RotatingFrame.SPACE,
                            Expression.ONE,
                            ExpressionParser.parse(planar ? "1.5*x^2" : "1.5*x^2 - z^2/2", RotatingFrame.SPACE),
                            List.of(new RotatingFrame.Attractor("secondary", Expression.ZERO, Expression.ONE)))
                    .dynamics(List.of(), symmetry);
        });
    }
}
