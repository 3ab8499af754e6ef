package org.matrizant.catalog.export;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * A request for orbits as a table.
 *
 * @param at when given, the exact members at this level take the place of the stored orbits
 * @param matrizant whether to add the monodromy matrix and the corrections
 */
public record Export(Selection selection, @Nullable Level at, Format format, boolean matrizant) {
    /**
     * Writes the table. A bad name is refused before the first byte.
     *
     * @param missed is told of each exact member that cannot be had
     * @return the number of lines
     */
    public long write(Catalog catalog, Writer out, Consumer<String> missed) {
        Stream<Line> lines = lines(catalog, missed);
        long[] count = {0};
        Table table = format.open(columns(catalog), out);
        lines.forEach(line -> {
            table.add(line);
            count[0]++;
        });
        // Not closed after a failure, so that a table that is cut off does not look whole.
        table.close();
        return count[0];
    }

    /** Refuses now what {@link #write} would, for a caller that must answer before it writes. */
    public void check(Catalog catalog) {
        catalog.families().matching(selection).close();
    }

    public List<Column> columns(Catalog catalog) {
        Map<String, SystemDefinition> systems = catalog.campaigns().systems();
        if (!selection.campaigns().isEmpty()) {
            systems.keySet().retainAll(selection.campaigns());
        }
        return Columns.of(systems.values(), matrizant);
    }

    private Stream<Line> lines(Catalog catalog, Consumer<String> missed) {
        Level level = at;
        if (level == null) {
            return catalog.orbits().matching(selection).map(Line::of);
        }
        Selection passing = new Selection(
                selection.campaigns(), selection.families(), Set.of(), Map.of(level.quantity(), Range.ALL));
        return catalog.families()
                .matching(passing)
                .filter(family -> family.ranges()
                        .getOrDefault(level.quantity(), Range.ALL)
                        .contains(level.value()))
                .flatMap(family -> level.members(catalog.orbits().of(family, Selection.ALL), missed).stream())
                .filter(line -> selection.admits(line.orbit()));
    }
}
