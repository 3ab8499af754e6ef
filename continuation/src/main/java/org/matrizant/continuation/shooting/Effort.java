package org.matrizant.continuation.shooting;

import java.util.Map;

/**
 * Solver statistics: the work that went into some orbits.
 *
 * @param converged the corrections that did
 * @param diverged those that did not, by cause
 * @param rejectedSteps the steps that were taken back and shortened
 */
public record Effort(
        long integrations, long taylorSteps, long converged, Map<Correction.Cause, Long> diverged, long rejectedSteps) {
    public static final Effort NONE = new Effort(0, 0, 0, Map.of(), 0);

    public Effort {
        diverged = Map.copyOf(diverged);
    }
}
