package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.internal.Tolerances;
import org.matrizant.dynamics.model.Body;

/** The motion relative to one body, from which it is decided whether a chart is needed. */
public final class Encounter {
    public static final double CLOSE = Tolerances.CLOSE_PASS;

    private final double mass;
    private final double hillRadius;
    private final double[] centre;
    private double square;
    private double radial;
    private double speedSquared;

    Encounter(Body body) {
        mass = body.mass();
        hillRadius = body.hillRadius();
        centre = body.position().toArray();
    }

    private void look(double[] state) {
        square = 0;
        radial = 0;
        speedSquared = 0;
        for (int i = 0; i < centre.length; i++) {
            double offset = state[i] - centre[i];
            double velocity = state[centre.length + i];
            square += offset * offset;
            radial += offset * velocity;
            speedSquared += velocity * velocity;
        }
    }

    /**
     * Whether a close pass lies ahead on the osculating conic. In rv²/m a circle has 1 and a parabola 2; far above that
     * the body hardly bends the orbit.
     *
     * @param direction the sign of time
     */
    boolean begins(double[] state, double direction) {
        look(state);
        if (mass <= 0
                || square > Tolerances.CHART_ZONE * Tolerances.CHART_ZONE * hillRadius * hillRadius
                || radial * direction >= 0) {
            return false;
        }
        double r = Math.sqrt(square);
        double momentum = Math.max(0, square * speedSquared - radial * radial);
        double periapsis = momentum / (mass + Math.sqrt(mass * mass + momentum * (speedSquared - 2 * mass / r)));
        double energy = r * speedSquared / mass;
        return energy > 1.2 && energy < 50 && periapsis < Math.min(CLOSE * hillRadius, r / 3);
    }

    boolean isOver(double[] state, double direction) {
        look(state);
        double r = Math.sqrt(square);
        double energy = r * speedSquared / mass;
        return radial * direction > 0 && (r > Tolerances.CHART_ZONE * hillRadius / 2 || energy < 1.2 || energy > 50);
    }
}
