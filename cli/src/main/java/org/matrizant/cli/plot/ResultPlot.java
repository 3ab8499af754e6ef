package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Field;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.coordinator.drawing.Picked;
import org.matrizant.coordinator.work.connection.ConnectionSearch;
import org.matrizant.coordinator.work.torus.Tori;
import org.matrizant.coordinator.work.trajectory.Trajectories;
import org.matrizant.dynamics.model.SystemDefinition;

/** Connections, tori or trajectories as curves in two columns of their export, with the folds marked. */
final class ResultPlot {
    private static final Shape DOT = new Ellipse2D.Double(-2, -2, 4, 4);

    /** Up to so many results each have a dot on their curve. */
    private static final int MOST_DOTTED = 60;

    /** A result. Its curve is its branch, or for a torus its member. */
    private record Point(int index, int curve, double x, double y, boolean fold) {}

    private final SystemDefinition system;
    private final Caption x;
    private final Caption y;

    /** By their words in the legend. */
    private final Map<String, List<Point>> curves = new LinkedHashMap<>();

    ResultPlot(List<Picked> picked, Function<Picked, String> names, @Nullable String across, @Nullable String up) {
        Picked first = picked.get(0);
        system = first.system();
        boolean tori = first.task().kind() instanceof Tori;
        boolean flown = first.task().kind() instanceof Trajectories;
        if (!tori && !flown && !(first.task().kind() instanceof ConnectionSearch)) {
            throw new BadInput("a manifold has no characteristic curve; --view cuts shows where it meets its section");
        }
        Sheet sheet = first.sheet(List.of());
        x = numeric(
                sheet,
                across != null
                        ? across
                        : flown
                                ? usualBase(first)
                                : tori ? own("size") : system.model().hasIntegral() ? "jacobi" : "index",
                tori);
        y = numeric(sheet, up != null ? up : flown ? "departure" : tori ? "rotation" : usualHeight(first), tori);
        String along = own(tori || flown ? "member" : "branch");
        for (Picked one : picked) {
            Sheet lines =
                    one.sheet(List.of("index", along, own(tori || flown ? "family" : "kind"), x.name(), y.name()));
            List<String> columns = lines.columns().stream().map(Caption::name).toList();
            List<Point> points = Picked.firstLines(lines).stream()
                    .map(line -> new Point(
                            (Integer) line[0],
                            (Integer) line[1],
                            ((Number) line[columns.indexOf(x.name())]).doubleValue(),
                            ((Number) line[columns.indexOf(y.name())]).doubleValue(),
                            !tori && !flown && line[2].equals("fold")))
                    .filter(point -> !flown || Double.isFinite(point.x() + point.y()))
                    .toList();
            long count = points.stream().map(Point::curve).distinct().count();
            // Connections that were not followed are each a branch, and share a colour.
            boolean apart = count > 1 && count < points.size() && count <= Palette.MOST_UNNUMBERED;
            points.forEach(point -> curves.computeIfAbsent(
                            names.apply(one) + (apart ? ", " + along + " " + point.curve() : ""),
                            unused -> new ArrayList<>())
                    .add(point));
        }
        if (!isEmpty() && points().noneMatch(point -> Double.isFinite(point.x() + point.y()))) {
            throw new BadInput(
                    "in this system " + Names.quote(x.name()) + " or " + Names.quote(y.name()) + " has no values");
        }
    }

    /** A column that comes after the state yields its name to a variable. */
    private String own(String column) {
        return column + (system.variables().contains(column) ? "_" : "");
    }

    /** The epoch, unless all have the same. */
    private static String usualBase(Picked trajectories) {
        return Picked.firstLines(trajectories.sheet(List.of("index", "jd"))).stream()
                                .map(line -> line[1])
                                .distinct()
                                .count()
                        > 1
                ? "jd"
                : "jacobi";
    }

    private String usualHeight(Picked connections) {
        boolean transfers = Picked.firstLines(connections.sheet(List.of("index", own("delta_v")))).stream()
                .anyMatch(line -> (Double) line[1] > 0);
        return own(!transfers ? "duration" : system.units().isPresent() ? "delta_v_m_s" : "delta_v");
    }

    private Caption numeric(Sheet sheet, String name, boolean tori) {
        Caption column = sheet.named(name);
        if (column.nature() == Field.Nature.TEXT) {
            throw new BadInput("the column " + Names.quote(name) + " holds text, and an axis needs numbers");
        }
        if (tori && (column.stem().equals("node") || system.variables().contains(column.stem()))) {
            throw new BadInput("a torus has many values of " + Names.quote(name) + "; --view cuts shows them");
        }
        return column;
    }

    boolean isEmpty() {
        return curves.isEmpty();
    }

    boolean isOfStates() {
        return system.variables().contains(x.stem()) || system.variables().contains(y.stem());
    }

    private Stream<Point> points() {
        return curves.values().stream().flatMap(List::stream);
    }

    Figure figure(List<String> heading) {
        Chart chart = new Chart(axis(x), axis(y), 540, 400);
        Legend legend = new Legend();
        int given = 0;
        for (Map.Entry<String, List<Point>> curve : curves.entrySet()) {
            Color colour = Palette.distinct(given++);
            List<List<Point>> runs = runs(curve.getValue());
            for (List<Point> run : runs) {
                chart.line(run, Point::x, Point::y, colour, Chart.SOLID);
                if (run.size() == 1 || curve.getValue().size() <= MOST_DOTTED) {
                    chart.marks(run, Point::x, Point::y, colour, colour, DOT);
                }
            }
            if (curves.size() > 1) {
                legend.mark(curve.getKey(), DOT, colour);
            }
        }
        List<Point> folds = points().filter(Point::fold).toList();
        if (!folds.isEmpty()) {
            Shape fold = Objects.requireNonNull(CurvePlot.SHAPES.get(Kind.FOLD));
            chart.marks(folds, Point::x, Point::y, Color.BLACK, Color.WHITE, fold);
            legend.mark("fold", fold, Color.WHITE);
        }
        return new Figure(heading, List.of(chart), legend);
    }

    private Ticks axis(Caption column) {
        return new Ticks(
                switch (column.stem()) {
                    case "delta_v_m_s" -> "Δv (m/s)";
                    case "rotation" -> "Rotation (rad)";
                    default -> Text.label(column, system).replace("delta_v", "Δv");
                });
    }

    /** A run ends with its branch, and where the selection has left a gap. */
    private static List<List<Point>> runs(List<Point> points) {
        List<List<Point>> runs = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (i == 0
                    || points.get(i - 1).curve() != point.curve()
                    || points.get(i - 1).index() != point.index() - 1) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(point);
        }
        return runs;
    }
}
