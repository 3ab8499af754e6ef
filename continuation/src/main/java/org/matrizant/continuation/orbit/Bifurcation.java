package org.matrizant.continuation.orbit;

import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;

/**
 * What it takes to leave an orbit along the families that meet it. A variation comes back turned by p/q of a circle
 * after a period, or after half of one and the twist when the orbit has a {@link Closure#twist()}.
 *
 * @param transverse whether it leaves the orbit's plane
 * @param parities for q ≤ 2 on a symmetric orbit, the set of such variations: bit 1 stands for one that is odd at the
 *     arc's start and even at its end, bit 2 for the reverse, bit 0 for one even at both, and bit 3 for one odd at both
 * @param tangent of the orbit's own family: the state, then the period and the varied parameter
 */
public record Bifurcation(int p, int q, boolean transverse, int parities, State tangent) {
    /** The ratio of the new families' period to that of an orbit that closes in this way. */
    public static int multiple(int q, Closure closure) {
        return q % 2 == 0 && !closure.twist().equals(Reflection.IDENTITY) ? q / 2 : q;
    }
}
