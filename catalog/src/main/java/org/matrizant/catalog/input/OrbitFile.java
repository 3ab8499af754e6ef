package org.matrizant.catalog.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** A table of orbits as people have them: from JPL's page or API, from our export, from a paper or a spreadsheet. */
public final class OrbitFile {
    public static final int MAX_BYTES = 64 << 20;

    /** Mass ratios that differ by less than this fraction are one, written with fewer digits. */
    private static final double SAME = 1e-6;

    private static final Pattern NOTE = Pattern.compile("(?i)(?:\\bmu|[μµ]|mass[ _]ratio)\\s*[=:]\\s*([-+−\\w.,]*\\d)");

    private final String source;
    private final String text;

    private OrbitFile(String source, String text) {
        this.source = source;
        this.text = text;
    }

    public static OrbitFile parse(String source, String text) {
        return new OrbitFile(source, text);
    }

    /**
     * The rows that can be read.
     *
     * @param given the system that the user has named, if any; else the file must give the mass ratio
     * @param bad is told of each other row, with its line
     * @throws BadInput when the table as a whole cannot be understood
     */
    public List<OrbitRow> rows(@Nullable SystemDefinition given, Consumer<String> bad) {
        boolean written = given instanceof SystemDefinition.Ode || given instanceof SystemDefinition.Planar;
        Cells cells = Cells.of(
                source,
                text,
                given != null && written
                        ? Stream.concat(given.variables().stream(), given.parameters().keySet().stream())
                                .toList()
                        : List.of());
        Map<String, Heading> columns = columns(cells, given != null && written ? given.variables() : List.of());
        Matcher note = NOTE.matcher(cells.notes());
        double noted = note.find() ? number(note.group(1), true).orElse(Double.NaN) : Double.NaN;
        if (given == null && Double.isNaN(noted) && !columns.containsKey("mu")) {
            throw new BadInput(source + ": it gives no mass ratio; add --system or --mu");
        }
        List<OrbitRow> rows = new ArrayList<>();
        for (int i = 0; i < cells.rows().size(); i++) {
            Reader reader = new Reader(cells, columns, cells.rows().get(i));
            try {
                rows.add(reader.read(i + 1, given, noted));
            } catch (BadRow e) {
                bad.accept(reader.place + ": " + e.getMessage());
            } catch (BadInput e) {
                throw new BadInput(reader.place + ": " + e.getMessage());
            }
        }
        if (rows.isEmpty()) {
            throw new BadInput(
                    source + ": there is no orbit in it" + (cells.rows().isEmpty() ? "" : " that can be read"));
        }
        return rows;
    }

    /** A column in normalised units goes before one of the same meaning in others, as JPL's page has both. */
    private Map<String, Heading> columns(Cells cells, List<String> own) {
        Map<String, Heading> columns = new HashMap<>();
        String place = source + ":" + cells.headings().line() + ": ";
        for (int i = 0; i < cells.headings().cells().size(); i++) {
            Heading.of(i, cells.headings().cells().get(i), own)
                    .ifPresent(heading -> columns.merge(heading.meaning(), heading, (a, b) -> {
                        if (a.isNormalised() == b.isNormalised()
                                && (a.isNormalised() || a.unit().equals(b.unit()))) {
                            throw new BadInput(place + "the columns " + Names.quote(a.text()) + " and "
                                    + Names.quote(b.text()) + " both mean " + a.meaning() + "; rename one");
                        }
                        return b.isNormalised() ? b : a;
                    }));
        }
        if (own.isEmpty()
                && !(Stream.of("x", "y", "z").anyMatch(columns::containsKey)
                        && Stream.of("vx", "vy", "vz").anyMatch(columns::containsKey))) {
            throw new BadInput(place + "a position and a velocity are needed, such as x and vy, but the columns are "
                    + Names.quote(String.join(", ", cells.headings().cells())));
        }
        return columns;
    }

    private static OptionalDouble number(String cell, boolean decimalComma) {
        String plain = cell.strip()
                .replaceAll("^'|\\$|(?<=[\\d.]) (?=\\d)", "")
                .replaceAll("[−–‐‑]", "-")
                .replaceAll("[dD]|\\s*[x×]\\s*10\\^?", "e");
        plain = decimalComma ? plain.replace(',', '.') : plain;
        return plain.length() < 400
                        && plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                        && Double.isFinite(Double.parseDouble(plain))
                ? OptionalDouble.of(Double.parseDouble(plain))
                : OptionalDouble.empty();
    }

    /** What is wrong with one row alone. */
    private static final class BadRow extends BadInput {
        private static final long serialVersionUID = 1;

        BadRow(String message) {
            super(message);
        }
    }

    /** Reads one row. */
    private final class Reader {
        private final Cells table;
        private final Map<String, Heading> columns;
        private final List<String> cells;
        private final String place;

        Reader(Cells table, Map<String, Heading> columns, Cells.Row row) {
            this.table = table;
            this.columns = columns;
            this.cells = row.cells();
            this.place = source + ":" + row.line();
        }

        OrbitRow read(int number, @Nullable SystemDefinition given, double noted) {
            if (filled(cells) > table.headings().cells().size()
                    || cells.size() < filled(table.headings().cells())) {
                throw new BadRow("it has " + cells.size() + " cells, and the heading "
                        + table.headings().cells().size());
            }
            SystemDefinition system = system(given, cell("mu").isBlank() ? noted : raw("mu"));
            for (String name : List.of("z", "vz")) {
                if (!system.variables().contains(name) && Math.abs(raw(name)) > 1e-8) {
                    throw new BadRow(name + " is not zero, and the system is planar");
                }
            }
            State state = State.of(system.variables().stream()
                    .mapToDouble(name -> component(name, system))
                    .toArray());
            if (!system.model().flow(state).isFinite()) {
                throw new BadRow("this state lies in a singularity");
            }
            double period = cell(Heading.PERIOD).isBlank()
                    ? 2 * value(Heading.HALF_PERIOD, system)
                    : value(Heading.PERIOD, system);
            if (period <= 0) {
                throw new BadRow("the period must be above 0");
            }
            return new OrbitRow(
                    place,
                    number,
                    cell(Heading.FAMILY).strip().replaceAll("\\p{Cc}", "?"),
                    system,
                    state,
                    period,
                    value(Heading.JACOBI, system));
        }

        private static int filled(List<String> cells) {
            return IntStream.range(0, cells.size())
                            .filter(i -> !cells.get(i).isBlank())
                            .max()
                            .orElse(-1)
                    + 1;
        }

        /** A column that is left out is zero. An empty cell is so only across the plane, as in a mixed export. */
        private double component(String name, SystemDefinition system) {
            if (columns.containsKey(name) && cell(name).isBlank() && !name.matches("v?z")) {
                throw new BadRow("the cell under "
                        + Names.quote(requireNonNull(columns.get(name)).text()) + " is empty");
            }
            return cell(name).isBlank() ? 0 : value(name, system);
        }

        private SystemDefinition system(@Nullable SystemDefinition given, double mu) {
            Double named = given == null ? null : given.parameters().get("mu");
            if (named != null && Math.abs(mu - named) > SAME * named) {
                throw new BadInput("the file's mass ratio is " + mu + ", but the one given is " + named);
            }
            if (given == null && !(mu >= 0 && mu <= 1)) {
                throw new BadRow(
                        Double.isNaN(mu) ? "it gives no mass ratio" : "the mass ratio must lie in 0..1, not " + mu);
            }
            SystemDefinition system = given != null
                    ? given
                    : NamedSystem.withMassRatio(mu)
                            .map(NamedSystem::definition)
                            .orElseGet(() -> new SystemDefinition.Restricted(mu, false));
            for (String factor : List.of("q1", "q2")) {
                if (system instanceof SystemDefinition.Restricted
                        && !cell(factor).isBlank()
                        && raw(factor) != system.parameters().getOrDefault(factor, 1.0)) {
                    if (given != null && given.parameters().containsKey(factor)) {
                        throw new BadInput("the file's " + factor + " is " + raw(factor) + ", but the system's is "
                                + given.parameters().get(factor));
                    }
                    system = system.with(factor, raw(factor));
                }
            }
            return system;
        }

        private String cell(String meaning) {
            Heading heading = columns.get(meaning);
            return heading == null ? "" : cells.get(heading.column());
        }

        private double value(String meaning, SystemDefinition system) {
            return cell(meaning).isBlank()
                    ? Double.NaN
                    : raw(meaning) / requireNonNull(columns.get(meaning)).scale(system);
        }

        private double raw(String meaning) {
            return cell(meaning).isBlank()
                    ? Double.NaN
                    : number(cell(meaning), table.decimalComma())
                            .orElseThrow(() -> new BadRow(Names.quote(cell(meaning)) + " under "
                                    + Names.quote(
                                            requireNonNull(columns.get(meaning)).text()) + " is not a number"));
        }
    }
}
