package org.matrizant.catalog;

import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Side;

/** One change that the coordinator makes to a campaign's families, while none of them is being worked on. */
public sealed interface Change {
    record Add(NamedFamily named, Lineage lineage, Stage stage) implements Change {}

    /** Traces a family on, to these limits. */
    record Widen(StoredFamily family, Limits limits) implements Change {}

    record Settle(StoredFamily family) implements Change {}

    record Drop(StoredFamily family) implements Change {}

    /** Keeps so many orbits of one side, and gives it another end. */
    record Cut(StoredFamily family, Side side, int kept, Ending ending) implements Change {}

    /** Records where a family that was asked for leaves another. */
    record Adopt(StoredFamily family, String parent, int birth) implements Change {}
}
