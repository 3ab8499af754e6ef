package org.matrizant.catalog.input.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.export.Jpl;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;

/**
 * The columns of a table.
 *
 * @param texts every heading, as it is written
 * @param columns those that are used, by meaning
 */
record Header(List<String> texts, Map<String, Heading> columns, Vocabulary names) {
    /** Of two columns with one meaning the first in this order is used. JPL's page has the period in two units. */
    private static final Comparator<Heading> PREFERRED = Comparator.comparing(Heading::weak)
            .thenComparing(Heading::form)
            .thenComparing(heading -> !heading.isNormalised());

    /** What an export adds to an orbit, and what follows from the orbit. */
    private static final Pattern EXPORTED = Pattern.compile(
            "campaign|index|kind|residual|iterations|method|multiple|impact|(time|altitude|(length|time)_unit|peri(apsis|lune)|apo(apsis|lune)|A[xy])(_\\w+)?"
                    + "|(stability|distance|correction|m|multiplier|exponent|eigenvector)_\\w+");

    /**
     * Finds the meanings.
     *
     * @param units from a line of their own, by column; or none
     */
    static Header of(List<String> texts, List<String> units, Vocabulary names) {
        Map<String, Heading> columns = new HashMap<>();
        for (int i = 0; i < texts.size(); i++) {
            String unit = i < units.size() ? Heading.unit(units.get(i)) : "";
            Heading.of(i, texts.get(i), names)
                    .map(heading -> heading.unit().isEmpty() ? heading.in(unit) : heading)
                    .ifPresent(heading -> columns.merge(heading.meaning(), heading, Header::either));
        }
        // An amplitude says nothing of where the orbit starts. It only shows that a table with no z is not planar.
        if (columns.containsKey("z") || columns.containsKey("vz")) {
            columns.remove(Heading.HEIGHT);
        }
        return new Header(texts, Map.copyOf(columns), names);
    }

    private static Heading either(Heading a, Heading b) {
        int order = PREFERRED.compare(a, b);
        if (order == 0 && !a.weak() && (a.isNormalised() || a.unit().equals(b.unit()))) {
            throw new BadInput("the columns " + Names.quote(a.text()) + " and " + Names.quote(b.text()) + " both mean "
                    + a.meaning() + "; rename one");
        }
        return order <= 0 ? a : b;
    }

    Optional<Heading> get(String meaning) {
        return Optional.ofNullable(columns.get(meaning));
    }

    boolean has(String meaning) {
        return columns.containsKey(meaning);
    }

    Header with(Heading heading) {
        Map<String, Heading> changed = new HashMap<>(columns);
        changed.put(heading.meaning(), heading);
        return new Header(texts, Map.copyOf(changed), names);
    }

    Header without(String meaning) {
        Map<String, Heading> changed = new HashMap<>(columns);
        changed.remove(meaning);
        return new Header(texts, Map.copyOf(changed), names);
    }

    /** The columns that a state, a period and a Jacobi constant are made of. */
    Stream<Heading> quantities() {
        return columns.values().stream()
                .filter(heading -> heading.meaning().equals(Heading.PERIOD)
                        || heading.meaning().equals(Heading.JACOBI)
                        || (names.has(heading.meaning()) && !names.parameters().contains(heading.meaning())))
                .sorted(Comparator.comparingInt(Heading::column));
    }

    boolean givesAState() {
        return names.mechanical()
                ? columns.keySet().stream().anyMatch(names::isPosition) && (givesAVelocity() || has(Heading.JACOBI))
                : names.variables().stream().anyMatch(this::has);
    }

    boolean givesAVelocity() {
        return columns.keySet().stream().anyMatch(names::isVelocity);
    }

    /** The places of the columns that are not used, among so many. */
    List<Integer> unused(int width) {
        Set<Integer> used = columns.values().stream().map(Heading::column).collect(Collectors.toSet());
        return IntStream.range(0, width).filter(i -> !used.contains(i)).boxed().toList();
    }

    /** Those of them that the user may have meant to count: not one marked as skipped, nor one that we export. */
    List<Integer> ignored(int width) {
        List<String> plain = texts.stream().map(String::strip).toList();
        boolean ours = plain.containsAll(List.of("campaign", "family", "index", "kind"));
        boolean jpl = plain.equals(
                Jpl.pageColumns().stream().map(column -> column.name().strip()).toList());
        return unused(width).stream()
                .filter(i -> i >= plain.size()
                        || !(jpl
                                || plain.get(i).equals("-")
                                || (ours && EXPORTED.matcher(plain.get(i)).matches())))
                .toList();
    }

    /** A column as a message names it. */
    String label(int column) {
        return column < texts.size() && !texts.get(column).isBlank()
                ? Names.quote(texts.get(column).strip())
                : String.valueOf(column + 1);
    }

    /** The value of {@code --heading} that gives these meanings. */
    String canonical() {
        Map<Integer, String> words = new TreeMap<>();
        columns.values().forEach(heading -> words.put(heading.column(), heading.canonical()));
        return IntStream.rangeClosed(0, Collections.max(words.keySet()))
                .mapToObj(i -> words.getOrDefault(i, "-"))
                .collect(Collectors.joining(" "));
    }
}
