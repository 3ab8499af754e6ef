package org.matrizant.coordinator.plan;

/** Why a campaign has a family, which says what may become of it. */
enum Role {
    /** It was asked for by name, and is kept whole. */
    NAMED,
    /** A tile of a search, whose orbits form no curve. */
    TILE,
    /** A piece of a resonance, which may turn out to be the same curve as another piece. */
    PIECE,
    /** It starts at a row of a table, and is left out if that lies on an earlier family. */
    ROW,
    BRANCH,
    /** It starts at an orbit that a search has found. */
    FIND;

    /** Whether it is left out, or emptied, when it starts on an earlier family. */
    boolean mayRepeat() {
        return this != NAMED && this != TILE;
    }

    /** Whether it is cut where it runs onto an earlier family. */
    boolean mayBeCut() {
        return mayRepeat() && this != ROW;
    }
}
