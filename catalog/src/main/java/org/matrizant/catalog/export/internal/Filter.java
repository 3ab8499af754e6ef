package org.matrizant.catalog.export.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Interval;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** A condition on a column that is known, with its units settled. */
final class Filter {
    private static final Map<String, Quantity> QUANTITIES = Labelled.byLabel(Quantity.class);
    final Condition typed;
    final Field field;

    /** As it was typed; without ends for text. */
    private final Interval given;

    private final Interval interval;
    private final List<String> words;

    Filter(Condition typed, Fields fields) {
        this.typed = typed;
        field = fields.named(typed.column());
        if (field.stem().equals("time")) {
            throw new BadInput(Names.quote(typed.toString())
                    + ": a condition picks whole orbits, and not their samples; 'phase' gives the state at a time");
        }
        try {
            boolean text = field.nature() == Field.Nature.TEXT;
            given = text ? new Interval(null, null) : typed.interval();
            given.ends().forEach(end -> end.checked(field.dimension()));
            interval = given.orIn(field.unit());
            words = field.stem().equals("kind")
                    ? labels("kind", Kind.class)
                    : field.stem().equals("method") ? labels("method", Method.class) : List.of(typed.value());
        } catch (BadInput e) {
            throw new BadInput(Names.quote(typed.toString()) + ": " + e.getMessage());
        }
    }

    private <E extends Enum<E> & Labelled> List<String> labels(String what, Class<E> type) {
        return Stream.of(typed.value().split(",", -1))
                .map(word -> Names.pick(what, word, Labelled.byLabel(type)).label())
                .toList();
    }

    boolean isPhysical() {
        return interval.ends().anyMatch(Amount::isPhysical);
    }

    /** The unit that it was typed in; empty for normalised ones. */
    String unit() {
        return interval.ends()
                .filter(Amount::isPhysical)
                .map(Amount::unit)
                .findFirst()
                .orElse("");
    }

    boolean isBare() {
        return interval.ends().allMatch(end -> end.unit().isEmpty());
    }

    /** A column's name that has the unit in it leaves no doubt. */
    Optional<String> doubt() {
        return given.ends()
                .filter(end -> !typed.column().toLowerCase(Locale.ROOT).contains("km"))
                .flatMap(end -> end.doubt(field.dimension(), field.units()).stream())
                .findFirst();
    }

    /** The quantity that it is about, if the catalog keeps ranges of that. */
    Optional<Quantity> quantity() {
        return Optional.ofNullable(QUANTITIES.get(field.stem()));
    }

    Range range(SystemDefinition system) {
        return typed.narrowed(interval.normalised(field.dimension(), system));
    }

    boolean admits(Line line) {
        return field.nature() == Field.Nature.TEXT
                ? words.stream()
                        .anyMatch(word -> Names.find(
                                        word,
                                        List.of(String.valueOf(
                                                field.normalised().apply(line))))
                                .isPresent())
                : range(line.system()).contains(field.normalisedNumber(line));
    }
}
