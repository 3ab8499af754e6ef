package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matrizant.catalog.Change;
import org.matrizant.catalog.Lineage;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Passage;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Stage;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.start.OrbitStart;

/**
 * The families of the orbits that a search has found. They are traced in rounds, each from orbits that lie on none so
 * far. The first rounds are small, since most orbits lie on a few long families.
 */
final class Finds {
    private static final int FIRST_ROUND = 8;
    private static final int LARGEST_ROUND = 2000;

    private record Hit(StoredFamily tile, int index) {
        String name() {
            return tile.name().replaceFirst("^grid", "found") + "." + index;
        }
    }

    private Finds() {}

    static List<Change> planned(Orbits orbits, List<StoredFamily> group, Set<String> taken) {
        List<Hit> hits = new ArrayList<>();
        List<Signature> signatures = new ArrayList<>();
        group.stream()
                .filter(family -> family.family().start() instanceof GridStart grid && grid.followed())
                .flatMap(tile -> orbits.of(tile, Selection.ALL))
                .filter(stored -> stored.family().family().admits(stored.orbit()))
                .forEach(stored -> {
                    hits.add(new Hit(stored.family(), stored.index()));
                    signatures.add(Signature.of(stored.orbit()));
                });
        BitSet known = new BitSet();
        Passage.find(orbits, group, signatures, (passage, i) -> known.set(i));
        List<Hit> open = IntStream.range(0, hits.size())
                .filter(i -> !known.get(i))
                .mapToObj(hits::get)
                .collect(Collectors.toCollection(ArrayList::new));
        // Neighbours on the grid tend to lie on one family, so a round is drawn from all over it.
        Collections.shuffle(open, new Random(open.size()));
        long traced =
                group.stream().filter(family -> family.lineage().planned()).count();
        return open.stream()
                .filter(hit -> !taken.contains(hit.name()))
                .limit(Math.min(LARGEST_ROUND, FIRST_ROUND + traced / 2))
                .<Change>map(hit -> {
                    Orbit orbit = orbits.at(hit.tile(), hit.index()).orbit();
                    Family settings = hit.tile().family();
                    return new Change.Add(
                            new NamedFamily(
                                    hit.name(),
                                    settings.from(
                                            settings.system(),
                                            new OrbitStart(orbit.closure(), orbit.state(), orbit.period()))),
                            new Lineage(hit.tile().name(), hit.index(), 0, true),
                            Stage.TRACED);
                })
                .toList();
    }
}
