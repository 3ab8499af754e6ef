package org.matrizant.catalog;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.trace.Ending;

/** Where a family stands. */
public enum FamilyState implements Labelled {
    /** One of its ends is still to be reached. */
    OPEN,
    DONE,
    /** At one of its ends no step succeeds. */
    STALLED,
    FAILED,
    /** The system has no such family. */
    ABSENT;

    /** From the reasons for which the two sides ended, where they have. */
    static FamilyState of(Ending.@Nullable Reason backward, Ending.@Nullable Reason forward) {
        if (backward == null || forward == null) {
            return OPEN;
        }
        Set<Ending.Reason> reasons = EnumSet.of(backward, forward);
        if (reasons.contains(Ending.Reason.FAILED)) {
            return FAILED;
        }
        if (reasons.contains(Ending.Reason.STALLED)) {
            return STALLED;
        }
        return forward == Ending.Reason.ABSENT ? ABSENT : DONE;
    }
}
