package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.pekko.util.ByteString;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.trace.Side;
import org.matrizant.coordinator.work.orbits.FamilyEnd;
import org.matrizant.coordinator.work.orbits.TileSearch;

/**
 * What no schedule could beat. It counts only the segments that hold orbits of the finished catalog: no duplicate, and no
 * comparison. A segment waits for the one before it, and a family's first for the one that gave its start.
 *
 * @param work the seconds of all those segments
 * @param chain of the longest line of them
 */
record WorkBound(double work, double chain) {
    double seconds(int workers) {
        return Math.max(work / workers, chain);
    }

    static WorkBound of(Catalog catalog, Recording recording) {
        double work = 0;
        double chain = 0;
        // For each family, when its orbits up to an index are known.
        Map<String, NavigableMap<Integer, Double>> known = new HashMap<>();
        for (StoredFamily family : catalog.families()
                .matching(Selection.ALL)
                .filter(family -> family.derivation().isEmpty())
                .sorted(Comparator.comparingLong(StoredFamily::id))
                .toList()) {
            double start = 0;
            if (family.lineage().planned()) {
                NavigableMap<Integer, Double> parent =
                        requireNonNull(known.get(family.lineage().parent()));
                int birth = family.lineage().birth();
                start = requireNonNull(birth < 0 ? parent.floorEntry(birth) : parent.ceilingEntry(birth))
                        .getValue();
            }
            NavigableMap<Integer, Double> times = new TreeMap<>();
            known.put(family.name(), times);
            for (Side side : Side.values()) {
                double seconds = along(family, side, recording, start, times);
                work += seconds;
                chain = Math.max(chain, start + seconds);
            }
        }
        return new WorkBound(work, chain);
    }

    private static double along(
            StoredFamily stored, Side side, Recording recording, double start, Map<Integer, Double> times) {
        FamilyEnd end = new FamilyEnd();
        byte[] definition = stored.isTile()
                ? new TileSearch().definitions().write(TileSearch.Definition.of(stored.family()))
                : end.definitions()
                        .write(new FamilyEnd.Definition(
                                stored.family(), side, stored.lineage().planned()));
        double kept = side == Side.FORWARD
                ? stored.indices().max() + 1
                : -stored.indices().min();
        double seconds = 0;
        ByteString checkpoint = null;
        boolean more = kept > 0 || side == Side.FORWARD;
        for (int count = 0; more; ) {
            Recording.Take take = recording.of(definition, checkpoint);
            seconds += take.nanos() / 1e9;
            count += end.items()
                    .read(take.result().items().get(0).toArrayUnsafe())
                    .segment()
                    .orbits();
            if (count > 0) {
                times.putIfAbsent(side.index(count - 1), start + seconds);
            }
            checkpoint = take.result().checkpoint();
            more = !take.result().done() && (count < kept || stored.isTile());
        }
        return seconds;
    }
}
