package org.matrizant.continuation.internal.arc;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/** The units at a node of an arc. A cycle that is in no rotating frame has its own; other orbits have {@link Metric#units}. */
public final class LocalUnits {
    private LocalUnits() {}

    public static boolean areOwn(Layout layout) {
        return own(layout) != null;
    }

    private static Layout.@Nullable Extreme own(Layout layout) {
        Layout.Extreme extreme = layout.extreme();
        return extreme != null && extreme.size() > 0 ? extreme : null;
    }

    /** The unit of each component. */
    public static State at(Layout layout, Model model, State node) {
        Layout.Extreme own = own(layout);
        return own == null ? Metric.units(model, node) : State.of(node.dimension(), i -> own.size());
    }

    /** The units in which the legs are joined. A variable that may fall by many powers of ten is its own. */
    public static State widths(Layout layout, Model model, State node) {
        Layout.Extreme own = own(layout);
        return own == null
                ? Metric.units(model, node)
                : State.of(
                        node.dimension(),
                        i -> model.isProportional(i) && node.get(i) != 0
                                ? Math.min(own.widths().get(i), Math.abs(node.get(i)))
                                : own.widths().get(i));
    }
}
