package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * What a table's numbers are measured from, and in.
 *
 * @param physical whether columns with no unit are in km, km/s, days and km²/s²
 * @param lengthUnit in km, where it is not the system's
 * @param timeUnit in s, where it does not follow from that
 */
record Convention(
        Origin origin,
        Frame frame,
        boolean physical,
        @Nullable Double lengthUnit,
        @Nullable Double timeUnit) {

    static Convention of(TableOptions options) {
        return new Convention(
                requireNonNullElse(options.origin(), Origin.BARYCENTER),
                requireNonNullElse(options.frame(), Frame.ROTATING),
                options.units() == Units.KM,
                options.lengthUnit(),
                options.timeUnit());
    }

    /** Refuses what has no meaning in a system. */
    void check(SystemDefinition system) {
        boolean bodies = !system.bodyNames().isEmpty();
        if (origin != Origin.BARYCENTER && !system.bodyNames().contains(origin.label())) {
            throw new BadInput("this system has no " + origin.label() + " to measure from");
        }
        if ((frame.turned() && !bodies) || (!frame.equals(Frame.ROTATING) && system instanceof SystemDefinition.Ode)) {
            throw new BadInput("this system has no frame " + Names.quote(frame.label()));
        }
        if ((physical || lengthUnit != null || timeUnit != null) && system instanceof SystemDefinition.Ode) {
            throw new BadInput("the variables of the model ode have no units");
        }
    }

    /** With only one of the units given, the other keeps the system's masses: T² ∝ L³. */
    Optional<Scale> scale(SystemDefinition system) {
        if (lengthUnit != null && timeUnit != null) {
            return Optional.of(new Scale(lengthUnit, timeUnit, Double.NaN, Double.NaN));
        }
        return system.units().map(own -> {
            double ratio = lengthUnit != null
                    ? lengthUnit / own.length()
                    : timeUnit != null ? StrictMath.pow(timeUnit / own.time(), 2.0 / 3) : 1;
            return new Scale(own.length() * ratio, own.time() * ratio * Math.sqrt(ratio), Double.NaN, Double.NaN);
        });
    }
}
