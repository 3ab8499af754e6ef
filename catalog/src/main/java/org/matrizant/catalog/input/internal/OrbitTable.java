package org.matrizant.catalog.input.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.dynamics.model.SystemDefinition;

/** The rows of a file of orbits, in any of the forms that people have. */
public final class OrbitTable {
    public static final int MAX_BYTES = 64 << 20;
    static final int MAX_COLUMNS = 2000;

    /** More notes than these are only counted. */
    private static final int MOST_NOTES = 20;

    /**
     * A row that cannot be used.
     *
     * @param message with its place
     * @param foreign whether it is of another system than the one that was named
     */
    public record Flaw(int number, String message, boolean foreign) {}

    private final String source;
    private final @Nullable SystemDefinition given;
    private final TableOptions options;
    private final Vocabulary names;
    private final List<TableRow> rows = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> ignored = new HashSet<>();

    private OrbitTable(String source, @Nullable SystemDefinition given, TableOptions options) {
        this.source = source;
        this.given = given;
        this.options = options;
        this.names = Vocabulary.of(given);
    }

    /**
     * Reads a file, whose first bytes tell its form.
     *
     * @param given the system that the user has named, if any; else the file must give the mass ratio
     * @throws BadInput when the file as a whole cannot be understood
     */
    public static OrbitTable read(String source, byte[] bytes, @Nullable SystemDefinition given, TableOptions options) {
        if (new String(bytes, 0, Math.min(bytes.length, 20), StandardCharsets.ISO_8859_1)
                .matches("(?s)MATLAB \\d\\.\\d MAT-file.*")) {
            throw new BadInput(source + ": this is a MAT-file; save the table with writematrix, as CSV");
        }
        if (!isBinary(bytes)) {
            OrbitTable table = read(source, TextFile.decodeAny(source, bytes), given, options);
            table.rows.stream()
                    .filter(row -> !(row.name() + row.family()).matches("\\p{ASCII}*"))
                    .findFirst()
                    .filter(row -> !TextFile.isUnicode(bytes))
                    .ifPresent(row -> table.notes.add(row.place()
                            + ": its name is read as Windows-1252; if that is wrong, save the file as UTF-8"));
            return table;
        }
        OrbitTable table = new OrbitTable(source, given, options);
        table.take(
                NumpyArray.holds(bytes)
                        ? List.of(NumpyArray.read(source, bytes))
                        : Workbook.read(source, bytes, table.names, table.notes::add));
        return table;
    }

    /** The same for a text. */
    public static OrbitTable read(String source, String text, @Nullable SystemDefinition given, TableOptions options) {
        if (text.isBlank()) {
            throw new BadInput(source + ": the file is empty");
        }
        OrbitTable table = new OrbitTable(source, given, options);
        String bare = Line.withoutBrackets(text);
        table.take(
                JsonCells.holds(bare)
                        ? JsonCells.read(source, text, table.names, table.notes::add)
                        : Sections.of(Line.of(source, bare), table.names, table.notes::add));
        return table;
    }

    public static boolean isBinary(byte[] bytes) {
        return NumpyArray.holds(bytes) || Workbook.holds(bytes);
    }

    public List<TableRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    /**
     * The rows, for a reader of the whole file.
     *
     * @param bad is told of each other row
     * @throws BadInput when there is none, or when one is of another system than the one that was named
     */
    public List<TableRow> usableRows(Consumer<String> bad) {
        flaws.stream().filter(Flaw::foreign).findFirst().ifPresent(flaw -> {
            throw new BadInput(flaw.message());
        });
        flaws.forEach(flaw -> bad.accept(flaw.message()));
        if (rows.isEmpty()) {
            throw new BadInput(source + ": there is no orbit in it that can be read");
        }
        return rows();
    }

    public List<Flaw> flaws() {
        return Collections.unmodifiableList(flaws);
    }

    /** What was passed over: columns, lines and sheets, each with its place. */
    public List<String> notes() {
        return notes.size() <= MOST_NOTES
                ? List.copyOf(notes)
                : Stream.concat(
                                notes.stream().limit(MOST_NOTES),
                                Stream.of(source + ": and " + (notes.size() - MOST_NOTES) + " more such notes"))
                        .toList();
    }

    /** Whether some row has a name. */
    public boolean hasNames() {
        return rows.stream().anyMatch(row -> row.reading().header().has(Heading.NAME));
    }

    private void take(List<Cells> tables) {
        if (tables.isEmpty()) {
            throw noHeading(source, 0);
        }
        List<BadInput> refusals = new ArrayList<>();
        for (Cells table : tables.stream()
                .filter(table -> !table.rows().isEmpty())
                .map(table -> upright(table.withoutIndex()))
                .toList()) {
            try {
                take(table, header(table));
            } catch (TableRow.Unreadable e) {
                refusals.add(e);
                table.rows()
                        .forEach(row ->
                                flaws.add(new Flaw(next(), row.place() + ": its heading gives no state", false)));
            }
        }
        if (rows.isEmpty() && !refusals.isEmpty()) {
            throw new BadInput(String.valueOf(refusals.get(0).getMessage()));
        }
        if (rows.isEmpty() && flaws.isEmpty()) {
            throw new BadInput(source + ": there is no orbit in it");
        }
    }

    /** An array whose rows cannot be orbits, but whose columns can. */
    private Cells upright(Cells table) {
        int width = Cells.filled(table.rows().get(0).cells());
        int needed = options.heading() == null
                ? names.variables().size() + 1
                : headings(table).size();
        boolean fits = options.heading() == null ? names.state(width - 1).size() >= needed - 1 : width >= needed;
        Cells turned = fits ? table : table.turnedIfHigh(needed);
        if (!turned.equals(table) && width > 1) {
            notes.add(table.place() + ": each column is read as an orbit");
        }
        return turned;
    }

    private int next() {
        return rows.size() + flaws.size() + 1;
    }

    /** With an example for so many numbers in a row. */
    private BadInput noHeading(String place, int width) {
        String whole = String.join(" ", names.variables());
        String example = switch (names.mechanical() ? width : 0) {
            case 2 -> "x vy";
            case 3 -> "x vy period";
            case 4 -> "x z vy period";
            case 5 -> "x y vx vy period";
            default -> width == names.variables().size() ? whole : whole + " period";
        };
        return new TableRow.Unreadable(
                place + ": no line names the columns; put one above the numbers, or name them in their order, such as "
                        + options.spelling().of("heading", example));
    }

    private Header header(Cells table) {
        List<String> texts = headings(table);
        Header header;
        try {
            header = Header.of(texts, table.units(), names);
        } catch (BadInput e) {
            throw new BadInput(table.place() + ": " + e.getMessage());
        }
        if (!header.givesAState()) {
            throw new TableRow.Unreadable(table.place() + ": "
                    + (names.mechanical()
                            ? "a position and a velocity are needed, such as x and vy"
                            : "some of the variables " + String.join(", ", names.variables()) + " are needed")
                    + ", but the columns are " + Names.quote(String.join(", ", texts)) + "; name them with "
                    + options.spelling().of("heading", "..."));
        }
        return header;
    }

    private List<String> headings(Cells table) {
        String heading = options.heading();
        if (heading != null) {
            return new Line("", heading, null)
                    .row(heading.contains(",") ? ',' : ' ')
                    .cells();
        }
        int width = Cells.filled(table.rows().get(0).cells());
        if (table.headings().isEmpty()) {
            // Five numbers could be many things in space.
            if (names.state(width - 1).size() < names.variables().size()) {
                throw noHeading(table.place(), width);
            }
            return Stream.concat(names.state(width - 1).stream(), Stream.of(Heading.PERIOD))
                    .toList();
        }
        // R writes no heading over the rows' own numbers.
        boolean numbered = width == table.headings().size() + 1
                && IntStream.range(0, table.rows().size())
                        .allMatch(i -> table.rows().get(i).cell(0).equals(String.valueOf(i + 1)));
        return numbered
                ? Stream.concat(Stream.of(""), table.headings().stream()).toList()
                : table.headings();
    }

    private void take(Cells table, Header header) {
        if (given == null
                && !header.has("mu")
                && table.rows().stream().noneMatch(row -> row.noted().containsKey("mu"))
                && rows.isEmpty()) {
            throw new BadInput(source + ": it gives no mass ratio; add --system or --mu");
        }
        Reading reading = new Reading(header, Convention.of(options));
        int width = width(table, header);
        noteIgnored(table, header, width);
        for (Cells.Row cells : table.rows()) {
            TableRow row;
            try {
                checkWidth(cells, header, width);
                row = new TableRow(next(), cells, reading, given);
            } catch (BadInput e) {
                flaws.add(new Flaw(next(), cells.place() + ": " + e.getMessage(), !(e instanceof TableRow.Unreadable)));
                continue;
            }
            try {
                reading.check(row.system());
                checkHeight(row, header);
                rows.add(row);
            } catch (BadInput e) {
                // What fails in the first row is a fault of the heading, and need not be told for each.
                if (rows.isEmpty()) {
                    throw new BadInput(cells.place() + ": " + e.getMessage());
                }
                flaws.add(new Flaw(next(), cells.place() + ": " + e.getMessage(), false));
            }
        }
    }

    /** A short heading names the first columns, if most rows agree on how many more there are. */
    private static int width(Cells table, Header header) {
        Map<Integer, Long> counts = table.rows().stream()
                .collect(Collectors.groupingBy(row -> Cells.filled(row.cells()), TreeMap::new, Collectors.counting()));
        int usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return Math.max(header.texts().size(), usual);
    }

    private static void checkWidth(Cells.Row row, Header header, int width) {
        int filled = Cells.filled(row.cells());
        boolean extra = filled > header.texts().size();
        if (extra && IntStream.range(0, filled).allMatch(i -> row.cell(i).matches("[-+]?\\d+"))) {
            throw new TableRow.Unreadable("it has " + filled + " whole numbers, and the heading "
                    + header.texts().size() + " names; commas cannot both part the cells and mark the decimals");
        }
        int least = width > header.texts().size() ? width : Cells.filled(header.texts());
        if (filled > width || row.cells().size() < least) {
            throw new TableRow.Unreadable("it has " + row.cells().size() + " cells, and the "
                    + (width > header.texts().size() ? "other rows " : "heading ") + width);
        }
    }

    private void noteIgnored(Cells table, Header header, int width) {
        List<String> labels = header.ignored(width).stream()
                .filter(i -> table.rows().stream().anyMatch(row -> !row.cell(i).isEmpty())
                        || (i < header.texts().size() && !header.texts().get(i).isBlank()))
                .map(i -> i >= header.texts().size() && i < table.headings().size() && options.heading() != null
                        ? Names.quote(table.headings().get(i).strip())
                        : header.label(i))
                .filter(ignored::add)
                .toList();
        if (!labels.isEmpty()) {
            // First, so that no number of skipped lines can crowd it out.
            notes.add(
                    0,
                    table.place() + (labels.size() == 1 ? ": the column " : ": the columns ")
                            + String.join(", ", labels) + (labels.size() == 1 ? " is" : " are") + " ignored");
        }
    }

    private void checkHeight(TableRow row, Header header) {
        header.get(Heading.HEIGHT)
                .filter(height -> Math.abs(row.value(height)) > 0)
                .ifPresent(height -> {
                    Header named = header.with(
                            new Heading(height.column(), height.text(), "z", height.form(), height.unit(), false));
                    throw new BadInput("the column " + Names.quote(height.text())
                            + " is an amplitude, which does not say where the orbit starts, and there is no z; if it is z at the start, with its sign, give "
                            + options.spelling()
                                    .of("heading", named.without(Heading.HEIGHT).canonical()));
                });
    }
}
