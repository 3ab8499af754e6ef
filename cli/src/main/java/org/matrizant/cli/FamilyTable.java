package org.matrizant.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;

/** Families with their ranges, and why each ended. */
final class FamilyTable {
    private FamilyTable() {}

    static void write(Stream<StoredFamily> families, Writer out) throws IOException {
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

    private static String range(StoredFamily family, Quantity quantity) {
        Range range = family.ranges().get(quantity);
        return range == null ? "-" : String.format(Locale.ROOT, "%.6f..%.6f", range.min(), range.max());
    }

    private static String ending(@Nullable Ending ending) {
        return ending == null ? "open" : ending.toString();
    }
}
