package org.matrizant.catalog.export.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.catalog.export.Line;

/** Some of a stored family's orbits that meet a query's ranges, for drawing, at a cost that does not grow with the family. */
public record Outlines(Query query, Orbits orbits) {
    /** So many are tried against the conditions that a catalog cannot select by. */
    private static final int TRIED = 2000;

    /** Up to {@code most}, spread evenly. */
    public List<Line> spread(StoredFamily family, int most) {
        List<Line> lines = meeting(
                family,
                orbits.spread(family, selection(family), query.hasOtherConditions() ? Math.max(most, TRIED) : most),
                most);
        return lines.size() <= most
                ? lines
                : IntStream.range(0, most)
                        .mapToObj(i -> lines.get((int) ((lines.size() - 1L) * i / Math.max(1, most - 1))))
                        .toList();
    }

    /** The family's curve: its special orbits, and up to {@code most} others. */
    public List<Line> outline(StoredFamily family, int most) {
        return meeting(family, orbits.outline(family, selection(family), most), most);
    }

    private Selection selection(StoredFamily family) {
        return query.selection(family.family().system());
    }

    private List<Line> meeting(StoredFamily family, List<StoredOrbit> tried, int most) {
        List<Line> lines =
                tried.stream().map(Line::of).filter(query::meetsOtherConditions).toList();
        // A short stretch may lie between those that were tried.
        return lines.isEmpty() && tried.size() < family.orbits() && query.hasOtherConditions()
                ? orbits.of(family, selection(family))
                        .map(Line::of)
                        .filter(query::meetsOtherConditions)
                        .limit(most)
                        .toList()
                : lines;
    }
}
