package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns lines that each begin with their own label into a heading and rows: a table with an orbit in each column, as
 * Howell (1984) has, or a script's {@code X0 = [...]; T = 1.5;}.
 */
final class LabelledLines {
    private static final int LONGEST = 10_000;
    private static final Pattern NEXT = Pattern.compile("[;,]\\s*+(?=[^\\s=,;]++\\s*+=)");
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "\\s*+([^\\s=]++)\\s*+=\\s*+(?:[\\w.]*+\\(?\\[([^\\]]*+)]\\)?'?|([^\\s,;]++)(?: ++([^\\s,;]++))?)[\\s,;]*+");

    /** A label, and its value for each orbit. */
    private record Entry(String label, List<String> values) {}

    private final Vocabulary names;
    private final List<Line> result = new ArrayList<>();
    private final List<Line> run = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    private LabelledLines(Vocabulary names) {
        this.names = names;
    }

    /** The same lines, with each run of labelled ones that names a variable turned. */
    static List<Line> turned(List<Line> lines, Vocabulary names) {
        if (lines.size() > LONGEST) {
            return lines;
        }
        LabelledLines file = new LabelledLines(names);
        lines.forEach(file::take);
        file.endRun();
        return file.result;
    }

    private void take(Line line) {
        List<Entry> own = line.isComment() || line.text().length() > LONGEST
                ? List.of()
                : line.text().contains("=") ? assigned(line) : labelled(line.row());
        // A parameter on its own is a caption, and holds for the orbits after the next too.
        if (own.stream().allMatch(entry -> line.text().contains("=") && means(entry, names.parameters()))) {
            if (own.isEmpty() && !line.isRule() && !line.isComment()) {
                endRun();
            }
            result.add(line);
            return;
        }
        if (entries.stream().anyMatch(entry -> entry.label().equals(own.get(0).label()))) {
            endRun();
        }
        run.add(line);
        entries.addAll(own);
    }

    private boolean means(Entry entry, List<String> meanings) {
        return Heading.of(0, entry.label(), names)
                .filter(heading -> meanings.contains(heading.meaning()))
                .isPresent();
    }

    private List<Entry> labelled(Cells.Row row) {
        int width = Cells.filled(row.cells());
        if (row.numbers() == 0 || !Double.isNaN(row.number(0))) {
            return List.of();
        }
        return List.of(new Entry(
                row.cell(0), IntStream.range(1, width).mapToObj(row::cell).toList()));
    }

    private List<Entry> assigned(Line line) {
        List<Entry> found = new ArrayList<>();
        String text =
                line.text().substring(0, line.text().length() - line.remark().length());
        for (String part : NEXT.split(text, -1)) {
            Matcher assignment = ASSIGNMENT.matcher(part);
            if (!assignment.matches()) {
                return List.of();
            }
            String name = requireNonNull(assignment.group(1));
            if (assignment.group(2) == null) {
                String unit = assignment.group(4) == null ? "" : " (" + assignment.group(4) + ")";
                found.add(new Entry(name + unit, List.of(assignment.group(3))));
                continue;
            }
            List<String> values = List.of(assignment.group(2).strip().split("[\\s,;]+", -1));
            List<String> components = JsonCells.components(names, name, values.size());
            if (components.isEmpty()) {
                found.add(new Entry(name, values));
            }
            for (int i = 0; i < components.size(); i++) {
                found.add(new Entry(components.get(i), List.of(values.get(i))));
            }
        }
        return found;
    }

    private void endRun() {
        if (entries.size() < 2 || entries.stream().noneMatch(entry -> means(entry, names.variables()))) {
            result.addAll(run);
        } else {
            String place = run.get(0).place();
            result.add(line(place, entries.stream().map(Entry::label).toList()));
            int count = entries.stream()
                    .mapToInt(entry -> entry.values().size())
                    .max()
                    .orElseThrow();
            for (int i = 0; i < count; i++) {
                int column = i;
                // In a line that is short, no value can be told to belong to its column.
                result.add(line(
                        count == 1 ? place : place + ", orbit " + (i + 1),
                        entries.stream()
                                .map(entry -> entry.values().size() == count
                                        ? entry.values().get(column)
                                        : "missing")
                                .toList()));
            }
        }
        run.clear();
        entries.clear();
    }

    private static Line line(String place, List<String> cells) {
        return new Line(place, String.join("\t", cells), cells);
    }
}
