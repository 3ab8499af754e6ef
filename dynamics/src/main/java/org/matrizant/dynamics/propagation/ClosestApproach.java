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
        probe = nearest.clone();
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
        State r = State.of(3, i -> i < n ? nearest[i] - centre[i] : 0);
        State v = State.of(3, i -> i < n ? nearest[n + i] : 0);
        return State.of(3, i -> r.get((i + 1) % 3) * v.get((i + 2) % 3) - r.get((i + 2) % 3) * v.get((i + 1) % 3));
    }
}
