package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.util.ShapeUtils;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.drawing.Place;
import org.matrizant.dynamics.State;

/** Orbits or trajectories in projection, or in three dimensions. */
public final class OrbitPlot {
    /** In degrees, where three dimensions are usually seen from. */
    public static final double AZIMUTH = -55;

    public static final double ELEVATION = 22;

    private static final double SIZE = 400;

    /** Of each of three views, whose lettering must still be read when they are printed across a page. */
    private static final double SIZE_OF_THREE = 250;

    private static final Color BODY = new Color(0x555555);

    private final Scene scene;

    /** With so many orbits of each family. */
    public OrbitPlot(Subject subject, int count) {
        this(new OrbitScene(subject, count).scene());
    }

    OrbitPlot(Scene scene) {
        this.scene = scene;
    }

    public Figure projections() {
        double size = scene.isFlat() ? SIZE : SIZE_OF_THREE;
        return scene.page.figure(
                Stream.of(List.of(0, 1), List.of(0, 2), List.of(1, 2))
                        .limit(scene.isFlat() ? 1 : 3)
                        .<Part>map(axes -> chart(axes.get(0), axes.get(1), size))
                        .toList(),
                size);
    }

    /** Seen from a direction, in degrees: round the z-axis from the x-axis, and above their plane. */
    public Figure inSpace(double azimuth, double elevation) {
        return scene.page.figure(
                List.of(new SpaceView(scene, Math.toRadians(azimuth), Math.toRadians(elevation))), SIZE);
    }

    private Chart chart(int across, int up, double size) {
        double largest = Scene.largest(scene.box);
        Range x = scene.range(across, 0.55 * largest);
        Range y = scene.range(up, 1.12 * largest);
        double scale = size / (y.max() - y.min());
        Chart chart =
                new Chart(axis(across, x), axis(up, y), scene.isometric ? scale * (x.max() - x.min()) : size, size);
        scene.paths.forEach(path -> chart.line(
                path.points(), point -> point.get(across), point -> point.get(up), path.colour(), path.stroke()));
        // Places on one line of sight lie on top of each other. The one among the orbits is drawn, a body before a
        // point.
        int depth = 3 - across - up;
        Range seen = scene.range(depth, 0);
        Map<List<Double>, Place> places = new LinkedHashMap<>();
        scene.places.stream()
                .filter(place -> seen.contains(place.position().get(depth)))
                .sorted(Comparator.<Place, Boolean>comparing(place -> !place.body())
                        .thenComparingDouble(
                                place -> Math.abs(2 * place.position().get(depth) - seen.min() - seen.max())))
                .forEach(place -> places.merge(
                        List.of(
                                place.position().get(across) + 0.0,
                                place.position().get(up) + 0.0),
                        place,
                        (front, behind) -> front.body() != behind.body()
                                ? front
                                : new Place(
                                        front.name() + ", " + behind.name(),
                                        front.position(),
                                        Math.max(front.radius(), behind.radius()),
                                        front.body())));
        chart.add((graphics, at, labels) -> {
            Function<State, Point2D> point = state -> at.apply(state.get(across), state.get(up));
            places.values().forEach(place -> mark(graphics, place, point.apply(place.position()), scale));
            name(graphics, scene, places.values(), point, scale, labels);
        });
        return chart;
    }

    private static double radius(Place place, double scale) {
        return Math.max(2.5, place.radius() * scale);
    }

    /** Draws a place, to scale if it is large enough to be seen, and returns its outline. */
    static Shape mark(Graphics2D graphics, Place place, Point2D at, double scale) {
        double radius = radius(place, scale);
        Shape shape = ShapeUtils.createTranslatedShape(
                place.body()
                        ? new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius)
                        : ShapeUtils.createDiamond((float) radius),
                at.getX(),
                at.getY());
        graphics.setPaint(place.body() ? BODY : Color.WHITE);
        graphics.fill(shape);
        if (!place.body()) {
            graphics.setPaint(Color.BLACK);
            graphics.setStroke(Chart.THIN);
            graphics.draw(shape);
        }
        return shape;
    }

    /** Names the places and the marks, and numbers the paths that have a tag. The golden ratio spreads the numbers round their orbits. */
    static void name(
            Graphics2D graphics,
            Scene scene,
            Collection<Place> places,
            Function<State, Point2D> point,
            double scale,
            Labels labels) {
        places.forEach(place -> labels.avoid(point.apply(place.position()), radius(place, scale)));
        scene.marks.forEach(mark -> Crossing.draw(graphics, point.apply(mark.position()), labels));
        places.forEach(
                place -> labels.put(place.name(), point.apply(place.position()), radius(place, scale), Color.BLACK));
        scene.marks.forEach(mark -> Crossing.name(mark.text(), point.apply(mark.position()), labels));
        scene.paths.stream()
                .filter(path -> !path.tag().isEmpty())
                .forEach(path -> labels.put(
                        path.tag(),
                        point.apply(path.points().get((int) (Integer.parseInt(path.tag())
                                * 0.618
                                % 1
                                * path.points().size()))),
                        0,
                        path.colour()));
    }

    private Ticks axis(int i, Range range) {
        Ticks axis = new Ticks(scene.axes.get(i));
        axis.setRange(range.min(), range.max());
        return axis;
    }
}
