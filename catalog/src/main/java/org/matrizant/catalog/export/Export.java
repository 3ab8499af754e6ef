package org.matrizant.catalog.export;

import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * A request for orbits as a table.
 *
 * @param at when given, the exact members at this level take the place of the stored orbits
 * @param matrizant whether to add the monodromy matrix and the corrections
 * @param samples when above zero, each orbit gives so many lines, at equal times from its start to its end
 * @param multipliers whether to add all the multipliers, with their exponents
 */
public record Export(
        Selection selection, @Nullable Level at, Format format, boolean matrizant, int samples, boolean multipliers) {
    public static final int MAX_SAMPLES = 100_000;

    public Export {
        if ((format == Format.JPL_CSV || format == Format.JPL_JSON)
                && (matrizant || multipliers || samples > 0 || selection.units() != Units.NORMALISED)) {
            throw new BadInput(
                    "JPL's formats have fixed columns, so matrizant, multipliers, samples and units do not go with them");
        }
    }

    public Export(Selection selection, @Nullable Level at, Format format, boolean matrizant, int samples) {
        this(selection, at, format, matrizant, samples, false);
    }

    public Export(Selection selection, @Nullable Level at, Format format, boolean matrizant) {
        this(selection, at, format, matrizant, 0);
    }

    /**
     * Writes the table. A bad name is refused before the first byte.
     *
     * @param missed is told of each exact member that cannot be had
     * @return the number of orbits
     */
    public long write(Catalog catalog, Writer out, Consumer<String> missed) {
        check(catalog);
        long[] count = {0};
        Table table = format.open(columns(catalog), out);
        lines(catalog, missed).forEach(line -> {
            (samples > 0 ? line.sampled(samples) : List.of(line)).forEach(table::add);
            count[0]++;
        });
        // Not closed after a failure, so that a table that is cut off does not look whole.
        table.close();
        return count[0];
    }

    /** Refuses now what {@link #write} would, for a caller that must answer before it writes. */
    public void check(Catalog catalog) {
        if (at != null) {
            at.check(systems(catalog));
        }
        if (multipliers) {
            columns(catalog);
        }
        Stream<StoredFamily> families = catalog.families().matching(selection);
        if (selection.units() != Units.NORMALISED) {
            families.forEach(family -> selection.units().length(family.family().system()));
        } else if (format == Format.JPL_CSV || format == Format.JPL_JSON) {
            Jpl.check(families.map(StoredFamily::family), format == Format.JPL_JSON);
        }
    }

    public List<Column> columns(Catalog catalog) {
        return format == Format.JPL_CSV
                ? Jpl.pageColumns()
                : Columns.of(systems(catalog), selection.units(), matrizant, samples > 0, multipliers);
    }

    private Collection<SystemDefinition> systems(Catalog catalog) {
        Map<String, SystemDefinition> systems = catalog.campaigns().systems();
        if (!selection.campaigns().isEmpty()) {
            systems.keySet().retainAll(selection.campaigns());
        }
        return systems.values();
    }

    private Stream<Line> lines(Catalog catalog, Consumer<String> missed) {
        Level level = at;
        if (level == null) {
            return catalog.orbits().matching(selection).map(Line::of);
        }
        return catalog.families()
                .matching(selection.wholeFamilies())
                .flatMap(family -> level.members(catalog.orbits(), family, selection.units(), missed).stream())
                .filter(line -> selection.admits(line.system(), line.orbit()));
    }
}
