package org.matrizant.catalog.export;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.export.internal.Answer;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Traced;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;

/**
 * A value of an export's column, at which exact members are wanted.
 *
 * @param unit such as {@code km}, {@code d} or {@code nd}; empty for that of the selection
 */
public record Level(String name, double value, String unit) {
    public Level(String name, double value) {
        this(name, value, "");
    }

    /** Reads the likes of {@code jacobi=3.1} and {@code perilune=3300km}. */
    public static Level parse(String text) {
        Condition condition = Condition.parse(text);
        Amount amount = Amount.parse(condition.value());
        return new Level(condition.column(), amount.number(), amount.unit());
    }

    Condition condition() {
        return new Condition(name, new Amount(value, unit).toString());
    }

    /**
     * Computes a family on this thread, and gives its members that have this value, in their order along it.
     *
     * @throws IllegalStateException when the family passes the value, and the corrector finds no orbit there
     */
    public List<Orbit> members(Family family) {
        Traced traced = new Traced("", family.system(), List.of(new NamedFamily("the family", family)), Runnable::run);
        List<Orbit> members = new ArrayList<>();
        new Answer(
                        new Query(
                                traced,
                                new Request(Selection.ALL, null, List.of(), List.of(condition()), Viewpoint.STORED)),
                        missed -> {
                            throw new IllegalStateException(missed);
                        })
                .forEach(line -> members.add(line.orbit()));
        return members;
    }
}
