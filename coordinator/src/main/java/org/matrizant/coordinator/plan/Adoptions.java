package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.internal.OrbitFilter;
import org.matrizant.catalog.internal.Placed;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.catalog.internal.Store;
import org.matrizant.continuation.internal.tolerance.MatchTolerances;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Ending;

/** Finds the orbit at which a built-in family leaves its parent, where the campaign has both. */
final class Adoptions {

    private Adoptions() {}

    /** The changes for the families of one system, whose orbits are final. */
    static List<PlanStore.Edit> among(Store store, List<StoredFamily> families) {
        List<PlanStore.Edit> edits = new ArrayList<>();
        for (StoredFamily family : families) {
            Optional<String> parent = family.lineage().parent() == null
                            && family.family().start() instanceof BuiltIn start
                    ? start.behind().filter(ending -> ending.cover() == 1).map(Ending::subject)
                    : Optional.empty();
            parent.flatMap(name -> families.stream()
                            .filter(other -> other.family().start() instanceof BuiltIn own
                                    && own.name().equals(name))
                            .findFirst())
                    .ifPresent(other -> birth(store, family, other)
                            .ifPresent(birth -> edits.add(rows -> rows.adopt(family.id(), other.name(), birth))));
        }
        return edits;
    }

    /** A mirror image has the Jacobi constants of its source. */
    private static Optional<Integer> birth(Store store, StoredFamily family, StoredFamily parent) {
        return store.orbits(family.source(), family.name(), OrbitFilter.ALL)
                .between(0, 0)
                .findFirst()
                .flatMap(first -> {
                    ToDoubleFunction<Placed> distance = birth ->
                            Math.abs(birth.orbit().jacobi() - first.orbit().jacobi());
                    return store.orbits(
                                    parent.source(), parent.name(), new OrbitFilter(Branches.BIFURCATIONS, Map.of()))
                            .between(Integer.MIN_VALUE, Integer.MAX_VALUE)
                            .min(Comparator.comparingDouble(distance))
                            .filter(birth -> distance.applyAsDouble(birth) < MatchTolerances.BIRTH_JACOBI)
                            .map(Placed::index);
                });
    }
}
