package org.matrizant.coordinator.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Columns;
import org.matrizant.catalog.export.Line;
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
    private static final List<String> LEFT_OUT = List.of("campaign", "family", "residual", "iterations", "method");

    private record Curve(List<String> fields, List<List<@Nullable Object>> rows) {}

    private record Path(int index, double stability, List<List<Float>> points) {}

    private record Place(
            String name, List<Float> position, @Nullable Double radius) {}

    private record Detail(
            Map<String, @Nullable Object> orbit,
            @Nullable Map<String, @Nullable Object> physical,
            List<String> variables,
            List<String> axes,
            List<double[]> multipliers,
            Path path,
            List<Place> bodies,
            List<Place> equilibria,
            List<String> branches) {}

    private final Supplier<Catalog> catalog;

    Drawings(Supplier<Catalog> catalog) {
        this.catalog = catalog;
    }

    private StoredFamily family(Arguments arguments) {
        return catalog.get().families().named(arguments.need("campaign"), arguments.need("family"));
    }

    HttpResponse curve(HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.SELECTION, "limit");
        StoredFamily family = family(arguments);
        Selection selection = arguments.selection();
        List<Column> columns = Columns.of(List.of(family.family().system()), selection.units(), false, false).stream()
                .filter(column -> !LEFT_OUT.contains(column.name()))
                .toList();
        return Answers.json(new Curve(
                columns.stream().map(Column::name).toList(),
                catalog
                        .get()
                        .orbits()
                        .outline(
                                family,
                                selection,
                                arguments.integer("limit", 2, MOST_POINTS).orElse(MOST_POINTS))
                        .stream()
                        .<List<@Nullable Object>>map(stored -> new ArrayList<>(
                                Column.values(columns, Line.of(stored)).values()))
                        .toList()));
    }

    HttpResponse paths(HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.SELECTION, "limit");
        return Answers.json(Map.of(
                "paths",
                catalog
                        .get()
                        .orbits()
                        .spread(
                                family(arguments),
                                arguments.selection(),
                                arguments.integer("limit", 1, MOST_PATHS).orElse(25))
                        .stream()
                        .map(stored -> path(Line.of(stored), 120))
                        .toList()));
    }

    HttpResponse orbit(HttpRequest request) {
        Arguments arguments = new Arguments(request, List.of("campaign", "family", "index"));
        StoredFamily family = family(arguments);
        int index =
                arguments.integer("index", Integer.MIN_VALUE, Integer.MAX_VALUE).orElse(0);
        Line line = Line.of(catalog.get().orbits().at(family, index));
        SystemDefinition system = line.system();
        Model model = system.model();
        Function<Units, Map<String, @Nullable Object>> values =
                units -> Column.values(Columns.of(List.of(system), units, false, false), line);
        return Answers.json(new Detail(
                values.apply(Units.NORMALISED),
                system.units().isPresent() ? values.apply(Units.KM) : null,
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
                                body.name(), point(body.position(), system), body.radius() > 0 ? body.radius() : null))
                        .toList(),
                Equilibria.of(model).entrySet().stream()
                        .map(point -> new Place(point.getKey(), point(point.getValue(), system), null))
                        .toList(),
                catalog.get().families().children(family).stream()
                        .filter(child -> child.lineage().birth() == index)
                        .map(StoredFamily::name)
                        .toList()));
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
