package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;

/** Tracks the least distance from an orbit to a body, and the angular momentum about the body there. */
public final class ClosestApproach {
    private final double[] centre;
    private final Event radialRate;
    private final double[] nearest;
    private final double[] probe;
    private double leastSquare = Double.POSITIVE_INFINITY;

    public ClosestApproach(Body body) {
        centre = body.position().toArray();
        radialRate = Event.apsis(body);
        nearest = new double[2 * centre.length];
        probe = new double[nearest.length];
    }

    /** Looks at a step, whose first and last states the caller has at hand. */
    public void observe(Step step, double[] first, double[] last) {
        consider(first);
        consider(last);
        if (radialRate.value(first) * step.length() < 0 && radialRate.value(last) * step.length() > 0) {
            step.stateAt(step.root(radialRate, 0, step.length()), probe);
            consider(probe);
        }
    }

    private void consider(double[] state) {
        double square = 0;
        for (int i = 0; i < centre.length; i++) {
            square += (state[i] - centre[i]) * (state[i] - centre[i]);
        }
        if (square < leastSquare) {
            leastSquare = square;
            System.arraycopy(state, 0, nearest, 0, nearest.length);
        }
    }

    public double distance() {
        return Math.sqrt(leastSquare);
    }

    /** r × v, which reverses when a family passes through a collision. */
    public State angularMomentum() {
        int n = centre.length;
        double[] r = new double[3];
        double[] v = new double[3];
        for (int i = 0; i < Math.min(3, n); i++) {
            r[i] = nearest[i] - centre[i];
            v[i] = nearest[n + i];
        }
        return State.of(r[1] * v[2] - r[2] * v[1], r[2] * v[0] - r[0] * v[2], r[0] * v[1] - r[1] * v[0]);
    }
}
