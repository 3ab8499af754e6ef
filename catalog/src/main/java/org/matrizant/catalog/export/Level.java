package org.matrizant.catalog.export;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Solver;

/** A value of the Jacobi constant or of the period, at which exact members of families are wanted. */
public record Level(Quantity quantity, double value) {
    /** Reads the likes of {@code jacobi=3.1}. */
    public static Level parse(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw new BadInput("expected jacobi=VALUE or period=VALUE, not " + Names.quote(text));
        }
        Map<String, Quantity> known = new TreeMap<>(Map.of("jacobi", Quantity.JACOBI, "period", Quantity.PERIOD));
        return new Level(Names.pick("quantity", parts[0].strip(), known), Numbers.parse(parts[1]));
    }

    /**
     * One exact member for each time that a family passes this level.
     *
     * @param missed is told of a passage at which the corrector finds none
     */
    List<Line> members(Stream<StoredOrbit> family, Consumer<String> missed) {
        List<Line> members = new ArrayList<>();
        Line last = null;
        for (Iterator<StoredOrbit> orbits = family.iterator(); orbits.hasNext(); ) {
            Line next = Line.of(orbits.next());
            if (offset(next) == 0) {
                members.add(next);
            } else if (last != null && offset(last) * offset(next) < 0) {
                Line before = last;
                ExactMember.between(new Solver(next.system().model()), last.orbit(), next.orbit(), quantity, value)
                        .ifPresentOrElse(
                                orbit -> members.add(before.with(orbit)),
                                () -> missed.accept(Names.quote(next.family()) + " passes " + quantity.label() + " "
                                        + value + " after its orbit " + before.index()
                                        + ", but the corrector finds no orbit there"));
            }
            last = next;
        }
        return members;
    }

    private double offset(Line line) {
        return quantity.of(line.orbit()) - value;
    }
}
