package org.matrizant.bench;

import org.matrizant.catalog.input.Numbers;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;

/** A piece of a family, over which its Jacobi constant runs steadily from one value to another. */
record Stretch(String name, Family family, double from, double to) {
    /** Where an orbit lies: 0 at the start, and 1 at the end. */
    double part(Orbit orbit) {
        return (orbit.jacobi() - from) / (to - from);
    }

    String label() {
        return name + ", " + Numbers.plain(from) + " to " + Numbers.plain(to);
    }
}
