package org.matrizant.catalog;

import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.dynamics.model.SystemDefinition;

/** The units of the numbers in a selection and in an export. */
public enum Units implements Labelled {
    NORMALISED,
    /** Lengths in km, speeds in km/s, times in days, and the Jacobi constant in km²/s². */
    KM;

    /** A system's normalised unit of a quantity, in these. */
    public double of(Quantity quantity, SystemDefinition system) {
        return of(Dimension.of(quantity), system);
    }

    public double length(SystemDefinition system) {
        return of(Dimension.LENGTH, system);
    }

    public double speed(SystemDefinition system) {
        return of(Dimension.SPEED, system);
    }

    /** The unit of a component of the state. */
    public double ofComponent(int i, SystemDefinition system) {
        return this == NORMALISED ? 1 : 2 * i < system.variables().size() ? length(system) : speed(system);
    }

    private double of(Dimension dimension, SystemDefinition system) {
        return dimension.normalisedUnit(dimension.unit(this), system);
    }
}
