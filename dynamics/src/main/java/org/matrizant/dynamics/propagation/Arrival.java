package org.matrizant.dynamics.propagation;

import org.hipparchus.linear.RealMatrix;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * The end of an arc with all its derivatives, in coordinates whose independent variable s need not be the time.
 *
 * @param flow d(state)/ds
 * @param pace dt/ds
 * @param matrizant the derivatives of the state by the start, at fixed s
 * @param sensitivity those by the propagator's parameter, or zero
 * @param lag the derivatives of the time by each component of the start, and last by the parameter
 */
public record Arrival(
        double time, State state, State flow, double pace, Matrizant matrizant, State sensitivity, State lag) {
    /** In Cartesian coordinates, where s is the time. */
    static Arrival cartesian(double time, State state, State flow, Matrizant matrizant, State sensitivity) {
        return new Arrival(time, state, flow, 1, matrizant, sensitivity, State.zero(state.dimension() + 1));
    }

    /** The arc of no length. */
    public static Arrival at(Model model, State state) {
        return cartesian(
                0, state, model.flow(state), Matrizant.identity(state.dimension()), State.zero(state.dimension()));
    }

    /** From a matrix with a row for each component, and a column for each of the start's and for the parameter. */
    static Arrival of(double time, State state, State flow, double pace, RealMatrix variations, State lag) {
        int n = state.dimension();
        return new Arrival(
                time, state, flow, pace, Matrizant.of(n, variations::getEntry), State.of(variations.getColumn(n)), lag);
    }

    /** The matrizant and the sensitivity side by side, above a row for the parameter itself. */
    RealMatrix extended() {
        int n = state.dimension();
        return Matrizant.of(
                        n + 1, (i, j) -> i == n ? (j == n ? 1 : 0) : j == n ? sensitivity.get(i) : matrizant.get(i, j))
                .toMatrix();
    }

    /** The same with the time as s. */
    Arrival atFixedTime() {
        int n = state.dimension();
        State rate = flow.times(1 / pace);
        return cartesian(
                time,
                state,
                rate,
                Matrizant.of(n, (i, j) -> matrizant.get(i, j) - rate.get(i) * lag.get(j)),
                sensitivity.plus(-lag.get(n), rate));
    }

    /** This with the variations across a mirror's plane taken from another. */
    public Arrival withBlock(Reflection plane, Arrival other) {
        Matrizant merged = Matrizant.of(
                state.dimension(), (i, j) -> (plane.flips(i) && plane.flips(j) ? other : this).matrizant.get(i, j));
        return new Arrival(time, state, flow, pace, merged, sensitivity, lag);
    }
}
