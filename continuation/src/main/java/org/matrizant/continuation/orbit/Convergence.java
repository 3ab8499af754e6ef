package org.matrizant.continuation.orbit;

import org.matrizant.dynamics.State;

/**
 * What the corrector did to the predicted orbit.
 *
 * @param state the correction to the initial state
 * @param period the correction to the period
 * @param iterations the integrations that it took
 */
public record Convergence(Method method, State state, double period, int iterations) {}
