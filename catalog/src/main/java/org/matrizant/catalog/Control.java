package org.matrizant.catalog;

import org.matrizant.continuation.orbit.Labelled;

/** What a user can do to a campaign once it is stored. Doing it twice is harmless. */
public enum Control implements Labelled {
    /** No more orbits are stored until it is resumed. */
    PAUSE,
    /** Also tries its failed families again. */
    RESUME,
    /** It keeps its orbits, and is never worked on again. */
    CANCEL
}
