package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;

/** Finds the tables among lines: their headings, their units and their rows, and the text above, between and below. */
final class Sections {
    /** So many lines of text may stand before a heading, or between two rows. */
    private static final int TEXT_LINES = 200;

    /** Nothing but numbers, of which some have no blank between them, as when they overflow Fortran's fields. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?=[^.]*+\\.[^.]*+\\.)[-+−\\d.eEdD*,;\\s]++");

    private final Vocabulary names;
    private final Captions captions;
    private final Consumer<String> notes;
    private final List<Cells> tables = new ArrayList<>();

    /** What each stretch of text has said, and how many rows stand before it. */
    private final NavigableMap<Integer, Map<String, Double>> said = new TreeMap<>();

    private char separator = ' ';
    private int rows;

    private Sections(Vocabulary names, Consumer<String> notes) {
        this.names = names;
        this.captions = new Captions(names);
        this.notes = notes;
    }

    /** The tables. With no heading there is at most one, which begins at the first line of numbers. */
    static List<Cells> of(List<Line> lines, Vocabulary names, Consumer<String> notes) {
        Sections sections = new Sections(names, notes);
        sections.read(sections.firstHeading(lines).isPresent() ? lines : LabelledLines.turned(lines, names));
        return sections.captioned();
    }

    private static Stream<Line> top(List<Line> lines) {
        return lines.stream().filter(line -> !line.text().isBlank()).limit(TEXT_LINES);
    }

    private Optional<Line> firstHeading(List<Line> lines) {
        return top(lines).filter(line -> separatorOfHeading(line).isPresent()).findFirst();
    }

    private void read(List<Line> lines) {
        Optional<Line> first = firstHeading(lines)
                .or(() -> top(lines).filter(Sections::isNumbers).findFirst())
                .or(() -> top(lines)
                        .filter(line -> !line.isComment() && line.row().isNumeric())
                        .findFirst());
        if (first.isEmpty()) {
            return;
        }
        int start = lines.indexOf(first.get());
        for (Line title : lines.subList(0, start)) {
            caption(title.place(), title.text());
            if (isNumbers(title)) {
                notes.accept(title.place() + ": these numbers stand above the heading, and are skipped");
            }
        }
        if (separatorOfHeading(first.get()).isEmpty()) {
            tables.add(new Cells(first.get().place(), List.of(), List.of(), new ArrayList<>()));
        }
        int text = 0;
        for (Line line : lines.subList(start, lines.size())) {
            int before = rows;
            take(line);
            text = rows > before ? 0 : text + (line.isRule() || line.isComment() ? 0 : 1);
            if (text > TEXT_LINES) {
                throw new BadInput(line.place() + ": more than " + TEXT_LINES + " lines in turn are no rows");
            }
        }
    }

    private static boolean isNumbers(Line line) {
        Cells.Row row = line.row();
        return !line.isComment() && row.numbers() > 1 && row.isNumeric();
    }

    private void take(Line line) {
        if (line.isRule()) {
            caption(line.place(), line.text());
            return;
        }
        Cells.Row row = line.row(separator);
        // A heading in a comment often has another separator than the numbers.
        row = row.numbers() < 2 && isNumbers(line) ? line.row() : row;
        Optional<Character> heading = row.isNumeric() ? Optional.empty() : separatorOfHeading(line);
        if (heading.isPresent()) {
            separator = heading.get();
            caption(line.place(), line.remark());
            tables.add(new Cells(line.place(), line.row(separator).cells(), List.of(), new ArrayList<>()));
        } else if (takesUnits(row)) {
            return;
        } else if (!line.isComment() && isRow(row, line)) {
            caption(line.place(), line.remark());
            table().rows().add(row);
            rows++;
        } else if (!caption(line.place(), line.text()) && !line.isComment()) {
            notes.accept(line.place() + ": " + Names.quote(line.text().strip()) + " is no row, and is skipped");
        }
    }

    private Cells table() {
        return tables.get(tables.size() - 1);
    }

    /** A damaged row is still a row, which must be told as bad and not pass as a footer. */
    private boolean isRow(Cells.Row row, Line line) {
        int width = Cells.filled(table().headings());
        if (row.isNumeric()
                || RUN_TOGETHER.matcher(line.text()).matches()
                || (row.numbers() > 1 && row.cells().size() >= width && 2 * row.numbers() >= width)) {
            return true;
        }
        return (separator != ' ' || line.cells() != null)
                && width > 0
                && Cells.filled(row.cells()) >= Math.max(2, width - 1)
                && row.cells().size() <= table().headings().size()
                && !line.text().contains("=");
    }

    /** Whether this is the line of units under a heading, which the table then gets. */
    private boolean takesUnits(Cells.Row row) {
        Cells table = table();
        List<String> units = row.cells();
        long given = units.stream().filter(cell -> !cell.isBlank()).count();
        if (!table.rows().isEmpty()
                || !table.units().isEmpty()
                || row.isNumeric()
                || 2 * units.stream().filter(Heading::isUnit).count() < given) {
            return false;
        }
        List<String> headings = table.headings();
        if (separator == ' ' && units.size() < headings.size() && !row.cells().contains("")) {
            // Blanks cannot show which columns have no unit, unless those are all that need none.
            List<Integer> columns = Header.of(headings, List.of(), names)
                    .quantities()
                    .map(Heading::column)
                    .toList();
            if (columns.size() != units.size()) {
                throw new BadInput(row.place() + ": there are " + units.size() + " units for " + headings.size()
                        + " columns; write - for a column that has none");
            }
            units = IntStream.range(0, headings.size())
                    .mapToObj(i -> columns.contains(i) ? row.cell(columns.indexOf(i)) : "")
                    .toList();
        }
        tables.set(tables.size() - 1, new Cells(table.place(), headings, units, table.rows()));
        return true;
    }

    /** A heading names two columns, one of them a variable. Its separator is the one that makes it name most. */
    private Optional<Character> separatorOfHeading(Line line) {
        Optional<Character> best = Optional.empty();
        long most = 1;
        String text =
                line.text().substring(0, line.text().length() - line.remark().length());
        for (char candidate : text.contains("=") ? new char[0] : Line.SEPARATORS.toCharArray()) {
            Cells.Row row = line.row(candidate);
            List<Heading> known = row.cells().stream()
                    .limit(OrbitTable.MAX_COLUMNS)
                    .flatMap(cell -> Heading.of(0, cell, names).stream())
                    .toList();
            boolean sure = known.stream().anyMatch(heading -> names.variables().contains(heading.meaning()))
                    || known.stream().filter(heading -> !heading.weak()).count() > 1;
            if (known.size() > most
                    && sure
                    && row.numbers() < known.size()
                    && (candidate != ' ' || 2 * known.size() > row.cells().size())) {
                best = Optional.of(candidate);
                most = known.size();
            }
        }
        return best;
    }

    /** Returns whether the text gives a parameter. */
    private boolean caption(String place, String text) {
        Map<String, Double> values = new HashMap<>();
        if (!text.isBlank()) {
            captions.read(place, text, values);
        }
        if (!values.isEmpty()) {
            captions.read(place, text, said.computeIfAbsent(rows, unused -> new HashMap<>()));
        }
        return !values.isEmpty();
    }

    /** A caption holds for the rows below it; but for those above, in a file that ends with one and begins with none. */
    private List<Cells> captioned() {
        boolean below = !said.containsKey(0) && said.containsKey(rows);
        Map<String, Double> values = Map.of();
        int row = 0;
        for (Cells table : tables) {
            for (int i = 0; i < table.rows().size(); i++, row++) {
                if (below) {
                    values = requireNonNull(said.higherEntry(row)).getValue();
                } else if (said.containsKey(row)) {
                    values = new HashMap<>(values);
                    values.putAll(said.get(row));
                }
                table.rows().set(i, table.rows().get(i).noting(values));
            }
        }
        return tables;
    }
}
