package org.matrizant.catalog.export;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Field;
import org.matrizant.catalog.export.internal.Fields;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.dynamics.model.SystemDefinition;

/** The columns of an export. Lines of different systems share a table, with blanks where one lacks a column. */
public final class Columns {
    private static final Pattern TAKEN = Pattern.compile(
            "campaign|family|index|kind|time|jacobi|period|residual|iterations|method|multiple|altitude|impact|(stability|distance|correction|m)_.*|stability");

    private Columns() {}

    /** Whether a variable or a parameter of this name would clash with another column. */
    public static boolean isTaken(String name) {
        return TAKEN.matcher(name).matches();
    }

    /**
     * The columns for orbits of these systems.
     *
     * @param matrizant whether to add the monodromy matrix and the corrections
     * @param sampled whether the states lie along the orbits, and have a time
     */
    public static List<Column> of(
            Collection<SystemDefinition> systems, Units units, boolean matrizant, boolean sampled) {
        return of(systems, units, matrizant, sampled, false);
    }

    /**
     * The same.
     *
     * @param multipliers whether to add all the multipliers, with their exponents
     */
    public static List<Column> of(
            Collection<SystemDefinition> systems,
            Units units,
            boolean matrizant,
            boolean sampled,
            boolean multipliers) {
        return new Fields(systems, units, Viewpoint.STORED, sampled)
                .usual(Fields.Group.of(matrizant, multipliers, false)).stream()
                        .map(Field::column)
                        .toList();
    }
}
