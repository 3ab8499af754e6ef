package org.matrizant.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.http.FamilyView;

/** Families with their ranges, and why each ended. */
final class FamilyTable {
    private FamilyTable() {}

    static void write(Stream<FamilyView> families, Writer out) throws IOException {
        TextTable table = new TextTable("FAMILY", "ORBITS", "JACOBI", "PERIOD", "FROM", "TO");
        families.forEach(family -> table.add(
                family.name(),
                family.orbits(),
                range(family, Quantity.JACOBI),
                range(family, Quantity.PERIOD),
                family.orbits() == 0 && family.forward() != null ? "-" : ending(family.backward()),
                ending(family.forward())));
        table.write(out);
    }

    private static String range(FamilyView family, Quantity quantity) {
        Range range = family.ranges().get(quantity.label());
        return range == null ? "-" : String.format(Locale.ROOT, "%.6f..%.6f", range.min(), range.max());
    }

    private static String ending(FamilyView.@Nullable End end) {
        return end == null ? "open" : end.reason() + " (" + end.detail() + ")";
    }
}
