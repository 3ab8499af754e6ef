package org.matrizant.dynamics.model;

import java.util.List;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Tolerances;

/**
 * How far from the origin a vector field stays about linear. It tells the units that a system is written in: 1e-7 for
 * concentrations in mol/L, say.
 *
 * @param parameters those at which it was measured
 * @param length 1 for a field that is linear everywhere or nowhere, or whose range is not far from 1
 */
record LinearRange(List<Double> parameters, double length) {
    private static final double LEAST = 0x1p-50;
    private static final double MOST = 0x1p50;
    private static final double USUAL = 0x1p7;

    static LinearRange of(Model model) {
        int n = model.dimension();
        State direction = State.of(n, i -> 1 / Math.sqrt(i + 1.3));
        State rest = model.flow(State.zero(n));
        State before = model.flow(direction.times(LEAST)).minus(rest);
        boolean linear = false;
        for (double radius = 4 * LEAST; radius <= MOST; radius *= 4) {
            State change = model.flow(direction.times(radius)).minus(rest);
            if (!(before.maxNorm() <= Tolerances.FIELD_CHANGE * rest.maxNorm())) {
                if (!(change.plus(-4, before).maxNorm() <= before.maxNorm())) {
                    boolean unusual = linear && (radius < 1 / USUAL || radius > USUAL);
                    return new LinearRange(model.parameters(), unusual ? radius : 1);
                }
                linear = true;
            }
            before = change;
        }
        return new LinearRange(model.parameters(), 1);
    }
}
