package org.matrizant.dynamics.internal.ephemeris;

import java.util.List;
import java.util.Optional;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/** An integrator, as multiple shooting sees it. */
public interface Legs {
    /** A flight from a state, between two times. */
    record Leg(double from, State state, double to) {}

    /** Where it ends, and how that varies with its start. */
    record End(State state, Matrizant matrizant) {}

    /** Their ends in their order; none for one that falls into a point mass. */
    List<Optional<End>> fly(List<Leg> legs);
}
