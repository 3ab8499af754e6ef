package org.matrizant.catalog.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Passage;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** Finds the stored families on which some orbits lie. */
public final class Homes {
    private Homes() {}

    /** For each line, its family. One that has the very orbit goes before one that has a mirror image of it. */
    public static List<Optional<StoredFamily>> of(Catalog catalog, List<Line> lines) {
        List<Optional<StoredFamily>> homes = new ArrayList<>(Collections.nCopies(lines.size(), Optional.empty()));
        double[] least = new double[lines.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Set<Map<String, Double>> systems =
                lines.stream().map(line -> line.system().parameters()).collect(Collectors.toSet());
        List<StoredFamily> families = catalog.families()
                .matching(Selection.ALL)
                .filter(stored -> stored.family().isNatural()
                        && stored.family().system() instanceof SystemDefinition.Restricted
                        && systems.contains(stored.family().system().parameters()))
                .toList();
        Passage.find(
                catalog.orbits(),
                families,
                lines.stream().map(line -> Signature.of(line.orbit())).toList(),
                (passage, i) -> {
                    Line line = lines.get(i);
                    if (passage.family()
                                    .family()
                                    .system()
                                    .parameters()
                                    .equals(line.system().parameters())
                            && passage.holds(line.orbit())) {
                        double apart = centre(line)
                                .minus(centre(Line.of(passage.before())))
                                .norm();
                        if (apart < 0.9 * least[i]) {
                            least[i] = apart;
                            homes.set(i, Optional.of(passage.family()));
                        }
                    }
                });
        return homes;
    }

    /** The mean position, which tells north from south and L4 from L5. */
    private static State centre(Line line) {
        int count = 32;
        int axes = line.system().positions().size();
        return Track.atEqualTimes(line.system().model(), line.orbit(), count + 1).stream()
                .limit(count)
                .map(sample -> State.of(3, i -> i < axes ? sample.state().get(i) / count : 0))
                .reduce(State.zero(3), State::plus);
    }
}
