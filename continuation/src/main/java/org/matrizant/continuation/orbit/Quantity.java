package org.matrizant.continuation.orbit;

/** A number that orders the orbits of a family. */
public enum Quantity implements Labelled {
    JACOBI,
    PERIOD,
    STABILITY,

    /** The least height above the surface of any body. */
    ALTITUDE;

    public double of(Orbit orbit) {
        return switch (this) {
            case JACOBI -> orbit.jacobi();
            case PERIOD -> orbit.period();
            case STABILITY -> orbit.stability().index();
            case ALTITUDE -> orbit.altitude();
        };
    }
}
