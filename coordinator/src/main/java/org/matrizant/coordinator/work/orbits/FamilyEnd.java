package org.matrizant.coordinator.work.orbits;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.coordinator.work.JsonKind;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Form;
import org.matrizant.protocol.work.Progress;

/** Traces one side of a family. */
public final class FamilyEnd extends JsonKind<FamilyEnd.Definition, Frontier, Yield> {
    static final String NAME = "family";
    /** Enough to tell a branch from those that are known. */
    private static final int FIRST_ORBITS = 12;

    /**
     * One side of a family.
     *
     * @param doubtful whether it may turn out to lie on another; its segments then begin short, and double
     */
    public record Definition(Family family, Side side, boolean doubtful) {}

    public FamilyEnd() {
        super(NAME, Definition.class, Frontier.class, Yield.class);
    }

    @Override
    public Form<Yield> items() {
        return Yield.FORM;
    }

    @Override
    public Progress<Frontier, Yield> advance(Definition definition, @Nullable Frontier from, Budget budget) {
        Family family = definition.family();
        int most = definition.doubtful() ? Math.max(FIRST_ORBITS, from == null ? 0 : from.count()) : Integer.MAX_VALUE;
        Segment segment = family.advance(definition.side(), from, inOrbits(budget, family.system(), most));
        return new Progress<>(
                List.of(Yield.of(
                        definition.side(),
                        segment.before(),
                        segment.orbits(),
                        segment.ending(),
                        family.method(),
                        segment.effort())),
                segment.frontier(),
                segment.ending() != null);
    }

    static org.matrizant.continuation.trace.Budget inOrbits(Budget budget, SystemDefinition system, int most) {
        int size = OrbitBytes.size(system.variables().size(), system.bodyNames().size());
        return new org.matrizant.continuation.trace.Budget(
                Math.max(1, Math.min(most, budget.bytes() / size)), budget.steps());
    }
}
