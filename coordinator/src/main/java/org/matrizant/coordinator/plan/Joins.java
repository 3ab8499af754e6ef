package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import org.matrizant.catalog.Change;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Passage;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** Names the family on which another ends, and the orbit at which a built-in one leaves its parent. */
final class Joins {
    /** Of the families that miss an end by no more than this, the first is named. */
    private static final double CLOSE = 1e-4;

    private record End(StoredOrbit last, Side side, int times) {
        /** By how much its least distances lie beyond those of a passage. For a small μ only they tell L1 from L2. */
        double miss(Passage passage) {
            List<Double> own = last.orbit().leastDistances();
            double miss = CLOSE;
            for (int i = 0; i < own.size(); i++) {
                double a = passage.before().orbit().leastDistances().get(i);
                double b = passage.after().orbit().leastDistances().get(i);
                miss = Math.max(miss, Math.abs(own.get(i) - (a + b) / 2) - Math.abs(a - b));
            }
            return miss;
        }

        Change joining(Passage passage) {
            StoredFamily family = last.family();
            int kept = (int)
                    (side == Side.FORWARD
                            ? family.indices().max() + 1
                            : -family.indices().min());
            return new Change.Cut(
                    family, side, kept, Ending.joining(passage.family().name(), times));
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
                    ends.add(new End(orbits.at(family, index), side, ending.unnamedCover()));
                }
            }
        }
        Map<Integer, Passage> nearest = new TreeMap<>();
        Passage.find(
                orbits,
                group,
                ends.stream()
                        .map(end -> Signature.of(end.last().orbit()).covered(end.times()))
                        .toList(),
                (passage, i) -> {
                    End end = ends.get(i);
                    if (end.times() > 1
                            || symmetries(passage.before().orbit())
                                    > symmetries(end.last().orbit())) {
                        nearest.merge(i, passage, BinaryOperator.minBy(Comparator.comparingDouble(end::miss)));
                    }
                });
        nearest.forEach((i, passage) -> changes.add(ends.get(i).joining(passage)));
        return changes;
    }

    /** A family ends on one of the same period only where that has a symmetry more. */
    private static int symmetries(Orbit orbit) {
        Closure closure = orbit.closure();
        return Integer.bitCount(closure.plane().mask())
                + Integer.signum(closure.twist().mask())
                + (closure instanceof Closure.Reversible ? 1 : 0);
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
