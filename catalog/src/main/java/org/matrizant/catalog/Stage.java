package org.matrizant.catalog;

import org.matrizant.continuation.orbit.Labelled;

/** How far a family has been compared with the others of its campaign. */
public enum Stage implements Labelled {
    /** Only its first orbits are computed, which tell whether it is known already. */
    PROBE,
    /** It is traced in full, and is still to be compared. */
    TRACED,
    SETTLED,
    /** It is another family over again. Only its name is kept, so that it is not planned a second time. */
    DROPPED
}
