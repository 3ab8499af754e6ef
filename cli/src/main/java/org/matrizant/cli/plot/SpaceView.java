package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.drawing.Place;
import org.matrizant.dynamics.State;

/** A scene in parallel projection, in a box whose three far walls have a grid. */
final class SpaceView implements Part {
    private static final double SIZE = 420;
    private static final Color WALL = new Color(0xf8f8f8);
    private static final Color SHADOW = new Color(0xdcdcdc);

    /** With more paths than this, their shadows on the floor would only be a stain. */
    private static final int MOST_SHADOWS = 40;

    /** A text whose middle is at a point. */
    private record Word(String text, int size, Point2D at) {
        Rectangle2D bounds() {
            double width = Text.width(text, size);
            return new Rectangle2D.Double(at.getX() - width / 2, at.getY() - size / 2.0, width, size);
        }
    }

    private final Scene scene;
    private final List<Range> box;

    /** Points of the page to a unit of each axis. */
    private final State scale;

    private final State right;
    private final State up;
    private final State towards;
    private final List<Word> words = new ArrayList<>();
    private final Rectangle2D bounds;

    SpaceView(Scene scene, double azimuth, double elevation) {
        this.scene = scene;
        box = IntStream.range(0, 3)
                .mapToObj(i -> scene.range(i, 0.5 * Scene.largest(scene.box)))
                .toList();
        right = State.of(-Math.sin(azimuth), Math.cos(azimuth), 0);
        up = State.of(
                -Math.sin(elevation) * Math.cos(azimuth),
                -Math.sin(elevation) * Math.sin(azimuth),
                Math.cos(elevation));
        towards = State.of(
                Math.cos(elevation) * Math.cos(azimuth), Math.cos(elevation) * Math.sin(azimuth), Math.sin(elevation));
        State spans = State.of(3, i -> box.get(i).max() - box.get(i).min());
        State sides = scene.isometric ? spans : State.of(1, 1, 1);
        ToDoubleFunction<State> reach = way -> sides.dot(State.of(3, i -> Math.abs(way.get(i))));
        scale = sides.over(spans).times(SIZE / Math.max(reach.applyAsDouble(up), reach.applyAsDouble(right) / 1.3));
        IntStream.range(0, 3).forEach(this::letter);
        bounds = new Rectangle2D.Double();
        IntStream.range(0, 8).forEach(corner -> bounds.add(at(State.of(3, i -> end(i, (corner >> i & 1) == 1)))));
        words.forEach(word -> bounds.add(word.bounds()));
        bounds.setRect(
                bounds.getX() - 4,
                bounds.getY() - Chart.TOP,
                bounds.getWidth() + 24,
                bounds.getHeight() + Chart.TOP + 6);
    }

    private double end(int axis, boolean upper) {
        return upper ? box.get(axis).max() : box.get(axis).min();
    }

    private double wall(int axis) {
        return end(axis, towards.get(axis) < 0);
    }

    private State scaled(State point) {
        return State.of(3, i -> point.get(i) - (box.get(i).min() + box.get(i).max()) / 2)
                .each(scale);
    }

    private Point2D at(State point) {
        State scaled = scaled(point);
        return new Point2D.Double(scaled.dot(right), -scaled.dot(up));
    }

    private List<Ticks.Tick> ticks(int axis) {
        Range range = box.get(axis);
        double length = (range.max() - range.min()) * scale.get(axis);
        double across = length * Math.abs(right.get(axis));
        double upwards = length * Math.abs(up.get(axis));
        // The labels of a slanting edge may pass each other sideways or in height.
        return across + upwards < 20
                ? List.of()
                : Collections.max(
                        List.of(Ticks.of(range, across, true), Ticks.of(range, Math.min(length, 2.4 * upwards), false)),
                        Comparator.comparingInt(List::size));
    }

    /** Sets an axis's ticks and name outside an edge: x and y at the floor's near ones, and z at the leftmost. */
    private void letter(int axis) {
        List<Ticks.Tick> ticks = ticks(axis);
        if (ticks.isEmpty() || scene.axes.get(axis).isEmpty()) {
            return;
        }
        State edge =
                State.of(3, i -> axis == 2 ? end(i, right.get(i) < 0) : i == 2 ? wall(2) : end(i, towards.get(i) >= 0));
        Point2D middle = at(edge.with(axis, (box.get(axis).min() + box.get(axis).max()) / 2));
        State normal = State.of(up.get(axis), right.get(axis));
        State out = normal.times(Math.copySign(1, normal.dot(State.of(middle.getX(), middle.getY()))) / normal.norm());
        BiFunction<String, Integer, Double> half =
                (text, size) -> (Math.abs(out.get(0)) * Text.width(text, size) + Math.abs(out.get(1)) * size) / 2;
        BiFunction<Point2D, Double, Point2D> moved =
                (point, by) -> new Point2D.Double(point.getX() + by * out.get(0), point.getY() + by * out.get(1));
        double deepest = 0;
        for (Ticks.Tick tick : ticks) {
            double depth = half.apply(tick.label(), Text.SMALL);
            Word word = new Word(tick.label(), Text.SMALL, moved.apply(at(edge.with(axis, tick.value())), 4 + depth));
            // At a corner two axes meet.
            if (words.stream().noneMatch(other -> other.bounds().intersects(word.bounds()))) {
                words.add(word);
            }
            deepest = Math.max(deepest, 2 * depth);
        }
        String name = scene.axes.get(axis);
        words.add(new Word(name, Text.LABEL, moved.apply(middle, 10 + deepest + half.apply(name, Text.LABEL))));
    }

    @Override
    public double width() {
        return bounds.getWidth();
    }

    @Override
    public double height() {
        return bounds.getHeight();
    }

    @Override
    public void draw(Graphics2D graphics) {
        graphics.translate(-bounds.getX(), -bounds.getY());
        IntStream.range(0, 3).forEach(axis -> drawWall(graphics, axis));
        graphics.setPaint(Color.BLACK);
        words.forEach(word -> Text.draw(
                graphics, word.text(), word.size(), word.at().getX(), word.at().getY(), 0.5));
        for (Scene.Path path :
                scene.paths.size() <= MOST_SHADOWS && !scene.isFlat() ? scene.paths : List.<Scene.Path>of()) {
            stroke(
                    graphics,
                    path.points().stream().map(point -> point.with(2, wall(2))).toList(),
                    SHADOW,
                    Chart.THIN,
                    point -> true);
        }
        scene.paths.forEach(path -> stroke(graphics, path.points(), path.colour(), path.stroke(), point -> true));
        List<Place> places = scene.places.stream()
                .filter(place -> Scene.contains(box, place.position()))
                .toList();
        for (Place place : places) {
            Graphics2D before = (Graphics2D) graphics.create();
            before.clip(OrbitPlot.mark(graphics, place, at(place.position()), scale.get(0)));
            // What passes in front of a body is drawn over it again.
            double depth = scaled(place.position()).dot(towards);
            double near = 4 * place.radius() * scale.get(0);
            for (Scene.Path path : near > 10 ? scene.paths : List.<Scene.Path>of()) {
                stroke(
                        before,
                        path.points(),
                        path.colour(),
                        path.stroke(),
                        point -> scaled(point).dot(towards) > depth
                                && at(point).distance(at(place.position())) < near + 30);
            }
            before.dispose();
        }
        OrbitPlot.name(graphics, scene, places, this::at, scale.get(0), new Labels(graphics, bounds));
    }

    private void drawWall(Graphics2D graphics, int axis) {
        int a = (axis + 1) % 3;
        int b = (axis + 2) % 3;
        BiFunction<Double, Double, State> on =
                (u, v) -> State.zero(3).with(axis, wall(axis)).with(a, u).with(b, v);
        List<State> outline = IntStream.of(0, 1, 3, 2, 0)
                .mapToObj(corner -> on.apply(end(a, (corner & 1) == 1), end(b, corner > 1)))
                .toList();
        graphics.setPaint(WALL);
        graphics.fill(shape(outline, point -> true));
        ticks(a).forEach(tick -> stroke(
                graphics,
                List.of(on.apply(tick.value(), end(b, false)), on.apply(tick.value(), end(b, true))),
                Chart.GRID,
                Chart.THIN,
                point -> true));
        ticks(b).forEach(tick -> stroke(
                graphics,
                List.of(on.apply(end(a, false), tick.value()), on.apply(end(a, true), tick.value())),
                Chart.GRID,
                Chart.THIN,
                point -> true));
        stroke(graphics, outline, Color.GRAY, Chart.THIN, point -> true);
    }

    private void stroke(Graphics2D graphics, List<State> points, Color colour, Stroke stroke, Predicate<State> shown) {
        Path2D shape = shape(points, shown);
        if (shape.getCurrentPoint() != null) {
            graphics.setPaint(colour);
            graphics.setStroke(stroke);
            graphics.draw(shape);
        }
    }

    private Path2D shape(List<State> points, Predicate<State> shown) {
        Path2D shape = new Path2D.Double();
        boolean down = false;
        for (State point : points) {
            Point2D at = at(point);
            boolean visible = shown.test(point);
            if (visible && down) {
                shape.lineTo(at.getX(), at.getY());
            } else if (visible) {
                shape.moveTo(at.getX(), at.getY());
            }
            down = visible;
        }
        return shape;
    }
}
