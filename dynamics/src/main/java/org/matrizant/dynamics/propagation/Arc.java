package org.matrizant.dynamics.propagation;

import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/** The end of a piece of orbit: the time it took, the state there, and the matrizant from its start. */
public record Arc(double time, State state, Matrizant matrizant) {}
