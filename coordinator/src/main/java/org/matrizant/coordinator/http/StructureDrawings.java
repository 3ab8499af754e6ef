package org.matrizant.coordinator.http;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.NotFound;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.coordinator.drawing.Curve;
import org.matrizant.coordinator.drawing.Drawing;
import org.matrizant.coordinator.drawing.Picked;
import org.matrizant.coordinator.drawing.Place;
import org.matrizant.coordinator.work.manifold.Manifolds;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.torus.Tori;
import org.matrizant.coordinator.work.trajectory.Trajectories;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** What the explorer draws of a manifold, of connections, of tori and of trajectories. */
final class StructureDrawings {
    private static final int MOST = 200;

    /** About 3 MB of JSON, and for a cut a few seconds. */
    private static final int POINTS = 100_000;

    private static final long STEPS = 20_000_000;

    private record Stroke(String role, String label, int index, boolean dots, List<float[]> points) {}

    private record Answer(
            List<Stroke> curves,
            List<String> columns,
            List<String> plane,
            String section,
            int results,
            @Nullable Map<String, @Nullable Object> values,
            List<Drawings.Place> bodies,
            List<Drawings.Place> equilibria,
            @Nullable Double km,
            List<String> notes) {}

    private final Supplier<Catalog> catalog;

    StructureDrawings(Supplier<Catalog> catalog) {
        this.catalog = catalog;
    }

    HttpResponse drawing(HttpRequest request) {
        Arguments arguments = new Arguments(
                request, List.of("campaign", "kind", "name", "units", "cuts", "index", "limit", "origin", "frame"));
        Picked picked = picked(arguments);
        boolean cuts = arguments.flag("cuts");
        Drawing drawing = Drawing.of(
                picked,
                new Drawing.Wanted(cuts, arguments.integer("limit", 1, MOST).orElse(0), POINTS, STEPS));
        int index = arguments.integer("index", 0, Integer.MAX_VALUE).orElse(-1);
        // A trajectory that has not converged has its line, and nothing to draw.
        if (drawing.curves().isEmpty()
                && index >= (picked.task().kind() instanceof Trajectories ? drawing.results() : 0)) {
            throw new NotFound(picked.task().words() + " has no index " + arguments.need("index"));
        }
        SystemDefinition system = picked.system();
        Units units = picked.request().units();
        List<String> columns = (cuts ? system.variables() : system.positions())
                .stream()
                        .map(name -> name + Dimension.ofVariable(name).suffix(units))
                        .toList();
        return Answers.json(new Answer(
                drawing.curves().stream()
                        .map(curve -> stroke(curve, system, cuts))
                        .toList(),
                columns,
                drawing.plane().stream().map(columns::get).toList(),
                drawing.section(),
                drawing.results(),
                cuts ? null : values(picked, drawing, index),
                places(drawing, true),
                places(drawing, false),
                system.units()
                        .map(scale -> scale.length() / units.length(system))
                        .orElse(null),
                drawing.notes()));
    }

    private Picked picked(Arguments arguments) {
        Structure<?, ?, ?> kind = Names.pick(
                "kind",
                arguments.need("kind"),
                Structure.all().stream()
                        .collect(Collectors.toMap(Structure::singular, each -> each, (a, b) -> a, TreeMap::new)));
        Optional<Integer> index = arguments.integer("index", 0, Integer.MAX_VALUE);
        if (index.isPresent() && kind instanceof Manifolds) {
            throw new BadInput("index picks one connection, torus or trajectory, and does not go with a manifold");
        }
        List<Picked> named = Picked.named(
                kind,
                catalog.get(),
                arguments.need("name"),
                new Request(
                        new Selection(
                                List.of(arguments.need("campaign")),
                                List.of(),
                                Set.of(),
                                Map.of(),
                                arguments.choice("units", Units.NORMALISED)),
                        null,
                        index.map(StructureDrawings::only).orElse(List.of()),
                        List.of(),
                        arguments.viewpoint()));
        if (named.size() > 1) {
            throw new BadInput("a sweep has " + named.size() + " of that name; give one, such as "
                    + Names.quote(named.get(0).task().name()));
        }
        return named.get(0);
    }

    private static List<Condition> only(int index) {
        return List.of(new Condition("index", String.valueOf(index)));
    }

    private static Stroke stroke(Curve curve, SystemDefinition system, boolean whole) {
        return new Stroke(
                curve.role().label(),
                curve.label(),
                curve.index(),
                curve.dots(),
                curve.points().stream()
                        .map(state -> floats(whole ? state : Place.position(state, system)))
                        .toList());
    }

    private static float[] floats(State state) {
        float[] floats = new float[state.dimension()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) state.get(i);
        }
        return floats;
    }

    private static List<Drawings.Place> places(Drawing drawing, boolean bodies) {
        return drawing.places().stream()
                .filter(place -> place.body() == bodies)
                .map(place -> new Drawings.Place(
                        place.name(),
                        place.name(),
                        Arrays.stream(place.position().toArray())
                                .mapToObj(x -> (float) x)
                                .toList(),
                        place.radius() > 0 ? place.radius() : null))
                .toList();
    }

    /** The export's line, where one connection, torus or trajectory is drawn. A torus has no one state. */
    private static @Nullable Map<String, @Nullable Object> values(Picked picked, Drawing drawing, int asked) {
        List<Integer> drawn = asked >= 0
                ? List.of(asked)
                : drawing.curves().stream()
                        .map(Curve::index)
                        .filter(index -> index >= 0)
                        .distinct()
                        .toList();
        if (drawn.size() != 1 || picked.task().kind() instanceof Manifolds) {
            return null;
        }
        Sheet sheet = picked.where(only(drawn.get(0))).sheet(List.of());
        Object[] line = Picked.firstLines(sheet).get(0);
        Set<String> leftOut = new HashSet<>(List.of("name", "campaign"));
        if (picked.task().kind() instanceof Tori) {
            leftOut.add("node");
            leftOut.addAll(picked.system().variables());
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (int i = 0; i < line.length; i++) {
            Caption column = sheet.columns().get(i);
            if (!leftOut.contains(column.stem())) {
                values.put(
                        column.name(), line[i] instanceof Double number && !Double.isFinite(number) ? null : line[i]);
            }
        }
        return values;
    }
}
