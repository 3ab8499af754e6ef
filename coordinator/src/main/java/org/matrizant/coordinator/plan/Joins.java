package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.matrizant.catalog.Change;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Passage;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** Names the family on which another ends, and the orbit at which a built-in one leaves its parent. */
final class Joins {
    private record End(StoredOrbit last, Side side, Junction junction) {
        Change joining(Passage passage) {
            StoredFamily family = last.family();
            int kept = (int)
                    (side == Side.FORWARD
                            ? family.indices().max() + 1
                            : -family.indices().min());
            return new Change.Cut(
                    family, side, kept, Ending.joining(passage.family().name(), junction.times()));
        }
    }

    private Joins() {}

    static List<Change> named(Orbits orbits, List<StoredFamily> group) {
        List<End> ends = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        for (StoredFamily family : group) {
            adoption(orbits, group, family).ifPresent(changes::add);
            for (Side side : Side.values()) {
                Ending ending = family.ending(side);
                if (ending != null
                        && ending.unnamedCover() > 0
                        && family.derivation().isEmpty()
                        && family.orbits() > 0) {
                    int index = (int)
                            (side == Side.FORWARD
                                    ? family.indices().max()
                                    : family.indices().min());
                    StoredOrbit last = orbits.at(family, index);
                    Junction.near(family.family().solverAt(last.orbit()), last.orbit())
                            .ifPresent(junction -> ends.add(new End(last, side, junction)));
                }
            }
        }
        Map<Integer, Passage> hosts = new TreeMap<>();
        Passage.find(
                orbits,
                group,
                ends.stream().map(end -> Signature.of(end.junction().host())).toList(),
                (passage, i) -> {
                    Orbit host = ends.get(i).junction().host();
                    // Other families may end on the same orbit, but only its own has all its symmetry.
                    if (!hosts.containsKey(i)
                            && Junction.symmetries(passage.before().orbit().closure())
                                    >= Junction.symmetries(host.closure())
                            && passage.holds(host)) {
                        hosts.put(i, passage);
                    }
                });
        hosts.forEach((i, passage) -> changes.add(ends.get(i).joining(passage)));
        return changes;
    }

    private static Optional<Change> adoption(Orbits orbits, List<StoredFamily> group, StoredFamily family) {
        if (family.lineage().parent() != null
                || family.orbits() == 0
                || !(family.family().start() instanceof BuiltIn start)) {
            return Optional.empty();
        }
        String parent = start.behind().map(Ending::detail).orElse("");
        ToDoubleFunction<StoredOrbit> distance = birth ->
                Math.abs(birth.orbit().jacobi() - orbits.at(family, 0).orbit().jacobi());
        return group.stream()
                .filter(other -> other.family().start() instanceof BuiltIn own
                        && own.name().equals(parent))
                .limit(1)
                .flatMap(other -> orbits.of(other, Branches.BIFURCATIONS))
                .min(Comparator.comparingDouble(distance))
                .filter(birth -> distance.applyAsDouble(birth) < 1e-4)
                .map(birth -> new Change.Adopt(family, birth.family().name(), birth.index()));
    }
}
