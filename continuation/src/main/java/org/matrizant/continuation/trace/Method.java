package org.matrizant.continuation.trace;

import org.matrizant.continuation.orbit.Labelled;

/** A predictor and a corrector. */
public enum Method implements Labelled {
    /** Pseudo-arclength continuation with a cubic predictor. */
    ARCLENGTH
}
