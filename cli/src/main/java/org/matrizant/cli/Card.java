package org.matrizant.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Field;
import org.matrizant.catalog.export.internal.Fields;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.model.SystemDefinition;

/** Orbits for people to read: a card for each of a few, or else a line. */
final class Card {
    static final int MOST = 4;
    private static final List<String> NUMBERS =
            List.of("period", "jacobi", "stability", "periapsis", "apoapsis", "altitude", "Ax", "Ay", "Az");
    private static final List<String> LISTED = List.of("period", "jacobi", "stability", "periapsis", "apoapsis", "Az");

    private final Query query;
    private final Fields fields;

    Card(Query query) {
        this.query = query;
        fields = query.fields();
    }

    void write(List<Line> lines, Writer out) throws IOException {
        if (lines.size() > MOST) {
            list(lines, out);
        }
        for (int i = 0; i < lines.size() && lines.size() <= MOST; i++) {
            out.write(
                    lines.size() == 1 ? "" : (i == 0 ? "" : "\n") + "Orbit " + (i + 1) + " of " + lines.size() + ": ");
            card(query.shown(lines.get(i)).get(0), out);
        }
        for (String units : lines.isEmpty()
                ? List.<String>of()
                : Wording.unitsInFull(query.systems().values())) {
            out.write("\nUnits of " + units + ".\n");
        }
    }

    /** These, and then those that were asked for, unless one is another name for the same. */
    private List<Field> shown(List<String> usual) {
        return Stream.concat(
                        usual.stream(),
                        query.asked().stream()
                                .filter(field ->
                                        field.nature() != Field.Nature.TEXT && field.nature() != Field.Nature.STATE)
                                .map(field -> field.stem().replace("lune", "apsis")))
                .distinct()
                .map(fields::named)
                .toList();
    }

    private void card(Line line, Writer out) throws IOException {
        SystemDefinition system = line.system();
        Orbit orbit = line.orbit();
        out.write(line.family() + " of " + line.campaign() + ", mu = "
                + Numbers.plain(system.parameters().getOrDefault("mu", 0.0))
                + (orbit.kind() == Kind.REGULAR ? "" : ", a " + orbit.kind().label() + " orbit") + "\n");
        if (orbit.altitude() < 0) {
            out.write("It passes below a surface.\n");
        }
        TextTable numbers = new TextTable("", "normalised", system.units().isPresent() ? "physical" : "");
        for (Field field : shown(NUMBERS)) {
            double number = field.in(Units.NORMALISED).number(line);
            if (!Double.isNaN(number)) {
                numbers.add(
                        "  " + Wording.column(field),
                        field.stem().equals("stability") ? Wording.figures(number, 7) : Numbers.plain(number),
                        field.stem().equals("stability")
                                ? (number == 1 ? "stable" : "unstable")
                                : physical(field, line, 10));
            }
        }
        numbers.write(out);
        Viewpoint viewpoint = query.request().viewpoint();
        out.write("Periapsis and apoapsis are from the " + Wording.body(system, "secondary") + "'s centre.\n\nState"
                + (viewpoint.phase().equals(Viewpoint.Point.START)
                        ? ""
                        : " at " + (viewpoint.phase().apsis().isEmpty() ? "phase " : "") + viewpoint.phase())
                + ", " + Wording.viewpoint(viewpoint, system) + "\n");
        rows(
                system.variables().stream()
                        .map(fields::named)
                        .map(field -> List.of(
                                "  " + field.stem(),
                                signed(Numbers.plain(field.in(Units.NORMALISED).number(line))),
                                signed(physical(field, line, 17))))
                        .toList(),
                out);
        spectrum(line, out);
    }

    private void spectrum(Line line, Writer out) throws IOException {
        List<String> variables = line.system().variables();
        Set<Fields.Group> groups = query.request().groups();
        boolean vectors = groups.contains(Fields.Group.EIGENVECTORS);
        out.write("\nMultipliers"
                + (vectors ? ", with their eigenvectors (" + String.join(", ", variables) + "; normalised)" : "")
                + "\n");
        rows(
                IntStream.rangeClosed(1, variables.size())
                        .mapToObj(i -> Stream.concat(
                                        Stream.of("  " + complex("multiplier_" + i, line)),
                                        variables.stream()
                                                .filter(name -> vectors)
                                                .map(name -> complex("eigenvector_" + i + "_" + name, line)))
                                .toList())
                        .toList(),
                out);
        if (groups.contains(Fields.Group.MATRIZANT)) {
            out.write("\nMonodromy matrix, rotating frame, normalised\n");
            rows(
                    variables.stream()
                            .map(row -> variables.stream()
                                    .map(by -> "  "
                                            + signed(Wording.figures(
                                                    fields.named("m_" + row + "_" + by)
                                                            .number(line),
                                                    12)))
                                    .toList())
                            .toList(),
                    out);
        }
    }

    private String complex(String stem, Line line) {
        double re = fields.named(stem + "_re").in(Units.NORMALISED).number(line);
        double im = fields.named(stem + "_im").in(Units.NORMALISED).number(line);
        return Double.isNaN(re)
                ? " none"
                : signed(Wording.figures(re, 7))
                        + (im == 0 ? "" : (im < 0 ? "-" : "+") + Wording.figures(Math.abs(im), 7) + "i");
    }

    private static void rows(List<List<String>> rows, Writer out) throws IOException {
        TextTable table = new TextTable(rows.get(0).toArray(String[]::new));
        rows.stream().skip(1).forEach(row -> table.add(row.toArray()));
        table.write(out);
    }

    private static String signed(String number) {
        return number.startsWith("-") ? number : " " + number;
    }

    private static String physical(Field field, Line line, int digits) {
        Field km = field.in(Units.KM);
        return line.system().units().isEmpty() || km.unit().isEmpty()
                ? ""
                : Wording.figures(km.number(line), digits) + " " + km.unit();
    }

    /** In km and days where the system has them, but with the Jacobi constant as papers give it. */
    private void list(List<Line> lines, Writer out) throws IOException {
        boolean physical = lines.get(0).system().units().isPresent();
        List<Field> columns = shown(LISTED).stream()
                .map(field -> field.in(physical && !field.stem().equals("jacobi") ? Units.KM : Units.NORMALISED))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(Stream.of("family", "index"), columns.stream().map(Field::name), Stream.of(""))
                .flatMap(Function.identity())
                .toList());
        for (Line line : lines) {
            rows.add(Stream.of(
                            Stream.of(line.family(), String.valueOf(line.index())),
                            columns.stream().map(field -> Wording.figures(field.number(line), 7)),
                            Stream.of(line.orbit().altitude() < 0 ? "below a surface" : ""))
                    .flatMap(Function.identity())
                    .toList());
        }
        rows(rows, out);
        out.write("\n" + lines.size() + " orbits; --format csv gives their states.\n");
    }
}
