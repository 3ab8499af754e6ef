package org.matrizant.catalog.input.internal;

import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.orbit.Labelled;

/** The point from which a table measures positions. */
public enum Origin implements Labelled {
    BARYCENTER,
    PRIMARY,
    SECONDARY;

    public static Origin parse(String text) {
        return Names.pick(
                "origin", text.equalsIgnoreCase("barycentre") ? "barycenter" : text, Labelled.byLabel(Origin.class));
    }

    /** Its place on the x-axis of the restricted problem. */
    public double x(double mu) {
        return switch (this) {
            case BARYCENTER -> 0;
            case PRIMARY -> -mu;
            case SECONDARY -> 1 - mu;
        };
    }
}
