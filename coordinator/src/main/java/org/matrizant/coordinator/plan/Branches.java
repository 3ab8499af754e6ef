package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matrizant.catalog.Branching;
import org.matrizant.catalog.Change;
import org.matrizant.catalog.Lineage;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Stage;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.start.BranchStart;
import org.matrizant.continuation.trace.Limits;

/** The families that leave the bifurcations of others. Each is named by its parent, its birth orbit and a letter. */
final class Branches {
    static final Selection BIFURCATIONS = Selection.ofKinds(Kind.BRANCH, Kind.PERIOD_DOUBLING, Kind.Q_FOLD);

    private Branches() {}

    static List<Change> planned(Orbits orbits, List<StoredFamily> group, Branching branching, Set<String> taken) {
        return group.stream()
                .filter(family -> family.lineage().generation() < branching.depth()
                        && family.derivation().isEmpty()
                        && !family.isTile())
                .flatMap(family -> orbits.of(family, BIFURCATIONS))
                .filter(birth -> branching.multiples().contains(birth.orbit().multiple()))
                .flatMap(birth -> leaving(birth, branching))
                .filter(add -> !taken.contains(add.named().name()))
                .<Change>map(add -> add)
                .toList();
    }

    private static Stream<Change.Add> leaving(StoredOrbit birth, Branching branching) {
        StoredFamily parent = birth.family();
        Family settings = parent.family().until(limits(parent, branching));
        Lineage lineage =
                new Lineage(parent.name(), birth.index(), parent.lineage().generation() + 1, true);
        return BranchStart.at(parent.name(), birth.orbit()).stream()
                .map(start -> new Change.Add(
                        new NamedFamily(
                                parent.name() + "." + birth.index() + (char) ('a' + start.way()),
                                settings.from(settings.systemOf(birth.orbit()), start)),
                        lineage,
                        Stage.PROBE));
    }

    private static Limits limits(StoredFamily parent, Branching branching) {
        return branching.until() == null || parent.isTile() ? parent.family().limits() : branching.until();
    }

    /** Passes on the limits that a user has widened. */
    static List<Change> widened(List<StoredFamily> group, Branching branching) {
        Map<String, StoredFamily> byName =
                group.stream().collect(Collectors.toMap(StoredFamily::name, family -> family));
        List<Change> changes = new ArrayList<>();
        for (StoredFamily family : group) {
            StoredFamily parent = byName.get(family.lineage().parent());
            if (family.lineage().planned()
                    && parent != null
                    && !family.family().limits().equals(limits(parent, branching))) {
                changes.add(new Change.Widen(family, limits(parent, branching)));
            }
        }
        return changes;
    }
}
