package org.matrizant.continuation.shooting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.dynamics.State;

/**
 * A multiple-shooting mesh: how the arc of a {@link Closure} is cut up and measured.
 *
 * @param startBody the body that the orbit grazes at the arc's start, where its symmetry is then measured in apsidal
 *     coordinates; or {@link #NO_BODY}
 * @param endBody likewise at its end
 * @param cuts the fractions of the arc at which the further legs of multiple shooting start
 * @param growth by how much the worst leg was expected to stretch a variation, when the cuts were made
 * @param extreme given for an orbit that starts at an extreme of its held component
 */
public record Layout(
        int startBody,
        int endBody,
        List<Double> cuts,
        double growth,
        @Nullable Extreme extreme) {
    /**
     * What a cycle was like when its start was chosen.
     *
     * @param transversality the cosine of the angle at which it crossed its section
     * @param size its unit of length; 0 in a rotating frame, which has its own
     * @param widths the unit of each variable in the closing conditions, which is less for one that stays small
     */
    public record Extreme(double transversality, double size, State widths) {}

    public static final int NO_BODY = -1;
    public static final Layout PLAIN = new Layout(NO_BODY, NO_BODY, List.of(), 1);

    public Layout {
        cuts = List.copyOf(cuts);
    }

    /** The fraction of the arc at which a leg starts; 1 for the one after the last. */
    public double fraction(Closure closure, int leg) {
        return leg == 0 ? closure.lead() : leg > cuts.size() ? 1 : cuts.get(leg - 1);
    }

    public Layout(int startBody, int endBody, List<Double> cuts, double growth) {
        this(startBody, endBody, cuts, growth, null);
    }

    /** Whether the phase is fixed by the held component being at rest, and not by its value. */
    public boolean startsAtExtreme() {
        return extreme != null;
    }
}
