package org.matrizant.coordinator.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NotFound;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Diagram;
import org.matrizant.catalog.export.internal.Field;
import org.matrizant.catalog.export.internal.Fields;
import org.matrizant.catalog.export.internal.Outlines;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/** What the explorer draws: a family's curve, its orbits in space, and one orbit with all that is known of it. */
final class Drawings {
    private static final int MOST_POINTS = 2000;
    private static final int MOST_PATHS = 200;
    private static final List<String> LEFT_OUT =
            List.of("campaign", "family", "residual", "iterations", "method", "length_unit_km", "time_unit_s");
    private static final List<String> GEOMETRY = List.of("periapsis", "apoapsis", "Ax", "Ay", "Az");

    /** With {@code at}, its exact members are apart from the rows, and the notes tell of those that are missed. */
    private record Curve(
            List<String> fields,
            List<List<@Nullable Object>> rows,
            List<List<@Nullable Object>> members,
            List<String> notes,
            Diagram axes) {}

    private record Path(int index, double stability, List<List<Float>> points) {}

    record Place(
            String name,
            String label,
            List<Float> position,
            @Nullable Double radius) {}

    private record Detail(
            Map<String, @Nullable Object> orbit,
            @Nullable Map<String, @Nullable Object> physical,
            List<String> variables,
            List<String> axes,
            List<double[]> multipliers,
            Path path,
            List<Place> bodies,
            List<Place> equilibria,
            List<String> branches,
            @Nullable String units) {}

    private final Supplier<Catalog> catalog;

    Drawings(Supplier<Catalog> catalog) {
        this.catalog = catalog;
    }

    private StoredFamily family(Arguments arguments) {
        return catalog.get().families().named(arguments.need("campaign"), arguments.need("family"));
    }

    HttpResponse curve(HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.SELECTION, "columns", "limit");
        StoredFamily family = family(arguments);
        Query query = Query.of(catalog.get(), arguments.request());
        Diagram axes = Diagram.of(family.family(), catalog.get().store().hasEquilibria(family.campaign()));
        // The explorer asks for the default columns by name, and draws these axes unless it is told others.
        Field height = query.fields().named(axes.y());
        boolean lacks = query.request().columns().contains("default")
                && query.columns().stream().noneMatch(field -> field.stem().equals(height.stem()));
        List<Column> columns = Stream.concat(
                        query.columns().stream(), Stream.of(height).filter(unused -> lacks))
                .map(Field::column)
                .filter(column -> !LEFT_OUT.contains(column.name()))
                .toList();
        Function<Line, List<@Nullable Object>> row =
                line -> new ArrayList<>(Column.values(columns, line).values());
        List<String> notes = new ArrayList<>(query.warnings());
        List<Line> members = query.request().at().isEmpty()
                ? List.of()
                : query.matches(family, notes::add)
                        .map(Query.Match::line)
                        .limit(MOST_POINTS)
                        .toList();
        return Answers.json(new Curve(
                columns.stream().map(Column::name).toList(),
                new Outlines(query, catalog.get().orbits())
                                .outline(
                                        family,
                                        arguments
                                                .integer("limit", 2, MOST_POINTS)
                                                .orElse(MOST_POINTS))
                                .stream()
                                .map(row)
                                .toList(),
                members.stream().map(row).toList(),
                notes,
                axes));
    }

    HttpResponse paths(HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.SELECTION, "limit");
        StoredFamily family = family(arguments);
        Query query = Query.of(catalog.get(), arguments.request());
        int most = arguments.integer("limit", 1, MOST_PATHS).orElse(25);
        Stream<Line> lines = query.request().at().isEmpty()
                ? new Outlines(query, catalog.get().orbits()).spread(family, most).stream()
                : members(query, family).limit(most);
        return Answers.json(Map.of("paths", lines.map(line -> path(line, 120)).toList()));
    }

    /** The curve has the notes on those that are missed. */
    private static Stream<Line> members(Query query, StoredFamily family) {
        return query.matches(family, missed -> {}).map(Query.Match::line);
    }

    private Line chosen(Arguments arguments, StoredFamily family) {
        if (arguments.all("at").isEmpty()) {
            return Line.of(catalog.get()
                    .orbits()
                    .at(
                            family,
                            arguments
                                    .integer("index", Integer.MIN_VALUE, Integer.MAX_VALUE)
                                    .orElse(0)));
        }
        if (!arguments.all("index").isEmpty()) {
            throw new BadInput("give index or at, not both");
        }
        int member = arguments.integer("member", 0, MOST_POINTS).orElse(0);
        return members(Query.of(catalog.get(), arguments.request()), family)
                .skip(member)
                .findFirst()
                .orElseThrow(() -> new NotFound(Names.quote(family.name()) + " has no "
                        + (member == 0 ? "" : "further ") + "member with that value"));
    }

    private static Map<String, @Nullable Object> values(Line line, Units units) {
        Fields fields = new Fields(List.of(line.system()), units, Viewpoint.STORED, false);
        return Column.values(
                Stream.concat(
                                fields
                                        .usual(
                                                line.orbit().isSteady()
                                                        ? Set.of(Fields.Group.HOPF, Fields.Group.EIGENVALUES)
                                                        : Set.of())
                                        .stream(),
                                Stream.concat(GEOMETRY.stream(), extremes(line.system()))
                                        .flatMap(name -> fields.find(name).stream()))
                        .map(Field::column)
                        .toList(),
                line);
    }

    /** Among bodies the amplitudes say as much, unless the system is forced. */
    private static Stream<String> extremes(SystemDefinition system) {
        return system.variables().stream()
                .filter(name -> system.bodyNames().isEmpty() || (system.isForced() && name.equals("x")))
                .flatMap(name -> Stream.of("min_" + name, "max_" + name));
    }

    HttpResponse orbit(HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.SELECTION, "index", "member");
        StoredFamily family = family(arguments);
        Line line = chosen(arguments, family);
        SystemDefinition system = line.system();
        Model model = system.model();
        return Answers.json(new Detail(
                values(line, Units.NORMALISED),
                system.units().isPresent() ? values(line, Units.KM) : null,
                system.variables(),
                system.positions(),
                Multipliers.of(model, line.orbit()).stream()
                        .filter(multiplier -> !multiplier.isNoise())
                        .map(Multiplier::value)
                        .map(multiplier -> new double[] {multiplier.getReal(), multiplier.getImaginary()})
                        .toList(),
                path(line, 400),
                model.bodies().stream()
                        .map(body -> new Place(
                                body.name(),
                                Wording.body(system, body.name()),
                                point(body.position(), system),
                                body.radius() > 0 ? body.radius() : null))
                        .toList(),
                Equilibria.of(model).entrySet().stream()
                        .map(point -> new Place(point.getKey(), point.getKey(), point(point.getValue(), system), null))
                        .toList(),
                catalog.get().families().children(family).stream()
                        .filter(child -> child.lineage().birth() == line.index()
                                && (arguments.all("at").isEmpty()
                                        || line.orbit().kind().isSpecial()))
                        .map(StoredFamily::name)
                        .toList(),
                system.units().map(Wording::unitsInFull).orElse(null)));
    }

    private static Path path(Line line, int points) {
        return new Path(
                line.index(),
                line.orbit().stability().index(),
                Track.toDraw(line.system().model(), line.orbit(), points).stream()
                        .map(sample -> point(sample.state(), line.system()))
                        .toList());
    }

    private static List<Float> point(State state, SystemDefinition system) {
        int axes = system.positions().size();
        return IntStream.range(0, 3)
                .mapToObj(i -> i < axes ? (float) state.get(i) : 0f)
                .toList();
    }
}
