package org.matrizant.coordinator.plan;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.trace.Side;

/** What is to become of a family, if those before it stay as they are. */
sealed interface Verdict {
    /** Whether no more orbits or answers of its own could change it. */
    boolean certain();

    /** It has no turn: its first orbit is not kept by its parent, or is a find that lies on an earlier family. */
    record NoTurn() implements Verdict {
        @Override
        public boolean certain() {
            return true;
        }
    }

    /**
     * It is another family over again.
     *
     * @param host null for a branch that cannot be left at all, whose bifurcation stays on record in the parent
     */
    record Repeat(@Nullable Curve host, boolean certain) implements Verdict {}

    /** It likely repeats another, and is not worth tracing until that is known. */
    record Doubt() implements Verdict {
        @Override
        public boolean certain() {
            return false;
        }
    }

    /** It is kept, up to where its sides run onto others. */
    record Keep(Map<Side, Cut> cuts, boolean certain) implements Verdict {}

    /** A side keeps so many orbits, and then runs on the host. */
    record Cut(int kept, Curve host) {}
}
