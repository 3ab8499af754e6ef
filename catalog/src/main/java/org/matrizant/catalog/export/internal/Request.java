package org.matrizant.catalog.export.internal;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Which orbits are wanted, and what of them.
 *
 * @param system when given, only its families count
 * @param at when any is given, the exact members at these values take the place of the stored orbits
 * @param columns their names, or those of groups; none for the usual ones
 * @param groups further columns
 * @param samples when above zero, each orbit gives so many lines, at equal times over its period
 */
public record Request(
        Selection selection,
        @Nullable SystemDefinition system,
        List<Condition> where,
        List<Condition> at,
        Viewpoint viewpoint,
        List<String> columns,
        Set<Fields.Group> groups,
        int samples) {
    public static final int MAX_CONDITIONS = 1000;

    public Request {
        where = where.stream().distinct().toList();
        at = at.stream().distinct().toList();
        if (where.size() + at.size() > MAX_CONDITIONS) {
            throw new BadInput("there may be at most " + MAX_CONDITIONS + " of 'at' and 'where'");
        }
        at.stream().filter(Condition::isRange).findFirst().ifPresent(range -> {
            throw new BadInput(Names.quote(range.toString()) + ": 'at' takes one value, and 'where' a range");
        });
    }

    /** For the usual columns. */
    public Request(
            Selection selection,
            @Nullable SystemDefinition system,
            List<Condition> where,
            List<Condition> at,
            Viewpoint viewpoint) {
        this(selection, system, where, at, viewpoint, List.of(), Set.of(), 0);
    }

    /** The same orbits with other columns. */
    public Request showing(List<String> names, Set<Fields.Group> more, int count) {
        return new Request(selection, system, where, at, viewpoint, names, more, count);
    }

    /** The same orbits, shown in another way. */
    public Request seenFrom(Viewpoint other, Units units) {
        return new Request(
                new Selection(
                        selection.campaigns(), selection.families(), selection.kinds(), selection.ranges(), units),
                system,
                where,
                at,
                other,
                columns,
                groups,
                samples);
    }

    /** The same with other conditions. */
    public Request where(List<Condition> conditions) {
        return new Request(selection, system, conditions, at, viewpoint, columns, groups, samples);
    }

    public Units units() {
        return selection.units();
    }

    /** Whether a family is of the system that is asked for. A mass ratio alone says nothing of units, or of a plane. */
    boolean suits(StoredFamily family) {
        SystemDefinition own = family.family().system();
        if (system instanceof SystemDefinition.Restricted wanted && own instanceof SystemDefinition.Restricted) {
            // A family that varies the masses only starts in the system.
            return family.family().isNatural()
                    && wanted.parameters().equals(own.parameters())
                    && (wanted.scale() == null || wanted.units().equals(own.units()));
        }
        return system == null || system.inPlane().equals(own.inPlane());
    }
}
