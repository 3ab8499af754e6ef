package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.catalog.internal.PlanStore;

/** What one pass of the planner has decided so far. All of it is written in one transaction. */
final class Pass {
    final List<PlanStore.Edit> edits = new ArrayList<>();
    /** How many more ends it takes to keep every thread busy, with one to spare. */
    int room;

    Pass(int room) {
        this.room = room;
    }

    /** The catalog has moved on in a way that the pass cannot have allowed for. */
    static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1;

        Overtaken() {
            super(null, null, false, false);
        }
    }
}
