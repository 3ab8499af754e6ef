package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.model.Body;

/** Tracks the least distance from an orbit to a body. */
public final class ClosestApproach implements Observer {
    private final Event squaredDistance;
    private final Event radialRate;
    private double least = Double.POSITIVE_INFINITY;

    public ClosestApproach(Body body) {
        double[] centre = body.position().toArray();
        squaredDistance = state -> {
            double sum = 0;
            for (int i = 0; i < centre.length; i++) {
                sum += (state[i] - centre[i]) * (state[i] - centre[i]);
            }
            return sum;
        };
        radialRate = state -> {
            double sum = 0;
            for (int i = 0; i < centre.length; i++) {
                sum += (state[i] - centre[i]) * state[centre.length + i];
            }
            return sum;
        };
    }

    @Override
    public boolean observe(Step step) {
        double length = step.length();
        least = Math.min(least, Math.min(step.valueAt(squaredDistance, 0), step.valueAt(squaredDistance, length)));
        if (step.valueAt(radialRate, 0) * length < 0 && step.valueAt(radialRate, length) * length > 0) {
            least = Math.min(least, step.valueAt(squaredDistance, step.root(radialRate, 0, length)));
        }
        return true;
    }

    public double distance() {
        return Math.sqrt(least);
    }
}
