package org.matrizant.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.drawing.Place;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** Coloured paths in space, with the bodies and the libration points among them, in the units of the axes. */
final class Scene {
    /** A line of no length shows only by its round ends. */
    static final Stroke DOT = new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    static final Stroke MEMBER = new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    /** Against a path's size, how far leaving out a point may move it. */
    private static final double SMOOTH = 6e-5;

    /** Against the orbits' size, how far the frame is widened to take in a body or a libration point. */
    private static final double NEAR = 0.35;

    /** An orbit or a trajectory. Its tag is the number of its legend's line, or empty. */
    record Path(List<State> points, Color colour, Stroke stroke, String tag) {
        boolean isBelowASurface() {
            return stroke.equals(Chart.THIN_DASHED);
        }
    }

    /** A point of a path, with the words beside it. */
    record Mark(String text, State position) {}

    final List<Path> paths;
    final List<Place> places;
    final List<Mark> marks;
    final List<String> axes;
    final List<Range> box;

    /** Whether the axes are lengths, and so have one scale. */
    final boolean isometric;

    /** Sets the views of it in a figure. They have this height. */
    interface Page {
        Figure figure(List<Part> views, double height);
    }

    final Page page;

    Scene(SystemDefinition system, Units units, List<Path> paths, List<Place> places, List<Mark> marks, Page page) {
        this.paths = paths;
        this.places = places;
        this.marks = marks;
        this.page = page;
        isometric = system.model().dynamics().frame().isPresent()
                || !system.bodyNames().isEmpty();
        Dimension length = Dimension.ofVariable(system.variables().get(0));
        axes = IntStream.range(0, 3)
                .mapToObj(
                        i -> system.positions().size() > i ? system.positions().get(i) : isometric ? "z" : "")
                .map(name -> Text.label(Caption.real(name, length).in(units), system))
                .toList();
        box = box();
    }

    private List<Range> box() {
        List<Range> own =
                box(paths.stream().flatMap(path -> path.points().stream()).toList());

        List<State> corners = new ArrayList<>(List.of(
                State.of(3, i -> own.get(i).min()), State.of(3, i -> own.get(i).max())));
        places.stream()
                .map(Place::position)
                .filter(position -> contains(widened(own), position))
                .forEach(corners::add);
        return box(corners);
    }

    static List<Range> widened(List<Range> box) {
        double reach = NEAR * largest(box);
        return box.stream()
                .map(range -> new Range(range.min() - reach, range.max() + reach))
                .toList();
    }

    static boolean contains(List<Range> box, State point) {
        return IntStream.range(0, 3).allMatch(i -> box.get(i).contains(point.get(i)));
    }

    static List<Range> box(List<State> points) {
        return IntStream.range(0, 3)
                .mapToObj(
                        i -> points.stream().mapToDouble(point -> point.get(i)).summaryStatistics())
                .map(values -> new Range(values.getMin(), values.getMax()))
                .toList();
    }

    static double largest(List<Range> box) {
        return box.stream().mapToDouble(range -> range.max() - range.min()).max().stream()
                .map(span -> span > 0 ? span : 1)
                .findFirst()
                .orElseThrow();
    }

    boolean isFlat() {
        return box.get(2).max() - box.get(2).min() < 1e-9 * largest(box);
    }

    /** An axis of at least this length, with a margin, about the middle of the box. */
    Range range(int axis, double least) {
        Range own = box.get(axis);
        double span = own.max() - own.min();
        double length = isometric ? Math.max(least, span + 0.12 * largest(box)) : span > 0 ? 1.12 * span : largest(box);
        return new Range((own.min() + own.max() - length) / 2, (own.min() + own.max() + length) / 2);
    }

    /** Without the points that lie on the line between the last one that is kept and the next. */
    static List<State> thinned(List<State> points) {
        List<Range> box = box(points);
        State units = State.of(3, i -> box.get(i).max() - box.get(i).min() + Double.MIN_NORMAL);
        List<State> kept = new ArrayList<>(points.subList(0, Math.min(1, points.size())));
        for (int i = 1, from = 0; i < points.size(); i++) {
            State last = points.get(from);
            State chord =
                    points.get(Math.min(i + 1, points.size() - 1)).minus(last).over(units);
            boolean needed = i == points.size() - 1
                    || IntStream.of((from + i + 1) / 2, i)
                            .mapToObj(k -> points.get(k).minus(last).over(units))
                            .anyMatch(arm -> arm.plus(
                                                    -Math.max(
                                                            0,
                                                            Math.min(
                                                                    1,
                                                                    arm.dot(chord)
                                                                            / (chord.dot(chord) + Double.MIN_NORMAL))),
                                                    chord)
                                            .norm()
                                    > SMOOTH);
            if (needed) {
                kept.add(points.get(i));
                from = i;
            }
        }
        return kept;
    }
}
