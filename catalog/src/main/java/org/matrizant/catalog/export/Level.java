package org.matrizant.catalog.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** A value of the Jacobi constant, of the period or of a varied parameter, at which exact members are wanted. */
public record Level(String name, double value) {
    /** Reads the likes of {@code jacobi=3.1}. */
    public static Level parse(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw new BadInput("expected jacobi=VALUE or period=VALUE, not " + Names.quote(text));
        }
        return new Level(parts[0].strip(), Numbers.parse(parts[1]));
    }

    /** Refuses a name that means nothing in these systems. */
    void check(Collection<SystemDefinition> systems) {
        List<String> known = Stream.concat(
                        Stream.of("jacobi", "period"),
                        systems.stream().flatMap(system -> system.parameters().keySet().stream()))
                .distinct()
                .toList();
        if (!known.contains(name)) {
            throw new BadInput(Names.unknown("quantity", name, known));
        }
    }

    /**
     * One exact member for each time that a family passes this level.
     *
     * @param missed is told of a passage at which the corrector finds none
     */
    List<Line> members(Orbits orbits, StoredFamily stored, Units units, Consumer<String> missed) {
        Family family = stored.family();
        Optional<Quantity> quantity = Stream.of(Quantity.JACOBI, Quantity.PERIOD)
                .filter(each -> each.label().equals(name))
                .findFirst();
        double level =
                value / quantity.map(each -> units.of(each, family.system())).orElse(1.0);
        boolean passes = quantity.map(
                        each -> stored.ranges().getOrDefault(each, Range.ALL).contains(level))
                .orElse(family.continuationParameter().equals(name));
        if (!passes || stored.isTile()) {
            return List.of();
        }
        ToDoubleFunction<StoredOrbit> offset = at -> (quantity.isPresent()
                        ? quantity.get().of(at.orbit())
                        : at.orbit().parameter())
                - level;
        List<Line> members = new ArrayList<>();
        StoredOrbit last = null;
        Ending end = stored.forward();
        // A loop has one more stretch, from its last orbit to its first.
        boolean loop = end != null
                && end.reason() == Ending.Reason.CLOSED
                && stored.orbits() > 2
                && stored.indices().min() == 0;
        Stream<StoredOrbit> again = loop ? Stream.of(orbits.at(stored, 0)) : Stream.empty();
        for (Iterator<StoredOrbit> along =
                        Stream.concat(orbits.of(stored, Selection.ALL), again).iterator();
                along.hasNext(); ) {
            StoredOrbit next = along.next();
            if (offset.applyAsDouble(next) == 0 && (last == null || next.index() > last.index())) {
                members.add(Line.of(next));
            } else if (last != null && offset.applyAsDouble(last) * offset.applyAsDouble(next) < 0) {
                StoredOrbit before = last;
                Solver solver = family.solverAt(last.orbit());
                ExactMember.between(
                                solver,
                                last.orbit(),
                                next.orbit(),
                                quantity.map(each -> ExactMember.Measure.of(solver.problem(), each))
                                        .orElseGet(ExactMember.Measure::parameter),
                                level)
                        .ifPresentOrElse(
                                orbit -> members.add(Line.of(before, orbit)),
                                () -> missed.accept(Names.quote(stored.name()) + " passes " + name + " " + value
                                        + " after its orbit " + before.index()
                                        + ", but the corrector finds no orbit there"));
            }
            last = next;
        }
        return members;
    }
}
