package org.matrizant.catalog;

import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/** The units of the numbers in a selection and in an export. */
public enum Units implements Labelled {
    NORMALISED,
    /** Lengths in km, speeds in km/s, times in days, and the Jacobi constant in km²/s². */
    KM;

    private static final Scale UNIT = new Scale(1, 1, Double.NaN, Double.NaN);

    /** A system's normalised unit of a quantity, in these. */
    public double of(Quantity quantity, SystemDefinition system) {
        return switch (quantity) {
            case JACOBI -> speed(system) * speed(system);
            case PERIOD -> this == KM ? scale(system).days() : 1;
            case STABILITY -> 1;
            case ALTITUDE -> length(system);
        };
    }

    public double length(SystemDefinition system) {
        return scale(system).length();
    }

    public double speed(SystemDefinition system) {
        return scale(system).speed();
    }

    /** The unit of a component of the state. */
    public double ofComponent(int i, SystemDefinition system) {
        return this == NORMALISED ? 1 : 2 * i < system.variables().size() ? length(system) : speed(system);
    }

    private Scale scale(SystemDefinition system) {
        return this == NORMALISED
                ? UNIT
                : system.units()
                        .orElseThrow(
                                () -> new BadInput(
                                        "km and days need a named system, or one given by masses and a distance; select a campaign that has one"));
    }
}
