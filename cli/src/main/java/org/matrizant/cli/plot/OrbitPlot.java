package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RotatingFrame;
import org.matrizant.dynamics.model.SystemDefinition;

/** Orbits in projection, at one scale on every axis, with the bodies and the libration points among them. */
public final class OrbitPlot {
    private static final double SIZE = 400;

    private record Path(double level, List<State> points) {}

    private final List<StoredFamily> families;
    private final SystemDefinition system;
    private final Units units;
    private final Quantity shade;
    private final List<Path> paths = new ArrayList<>();

    public OrbitPlot(Orbits orbits, List<StoredFamily> families, Selection selection, int count) {
        this.families = families;
        system = families.get(0).family().system();
        units = selection.units();
        if (families.stream()
                .anyMatch(family -> !family.family()
                        .system()
                        .inPlane()
                        .variables()
                        .equals(system.inPlane().variables()))) {
            throw new BadInput("these families are of different models; select one campaign");
        }
        shade = system.model().hasIntegral() ? Quantity.JACOBI : Quantity.PERIOD;
        for (StoredFamily family : families) {
            for (StoredOrbit stored : orbits.spread(family, selection, count)) {
                Line line = Line.of(stored);
                int axes = line.system().positions().size();
                paths.add(new Path(
                        shade.of(line.orbit()) * units.of(shade, line.system()),
                        Track.toDraw(line.system().model(), line.orbit(), 240).stream()
                                .map(sample -> position(sample.state(), axes).times(units.length(line.system())))
                                .toList()));
            }
        }
        if (paths.isEmpty()) {
            throw new BadInput("no orbit matches; 'matrizant families' shows each family's range");
        }
    }

    private static State position(State state, int axes) {
        return State.of(3, i -> i < axes ? state.get(i) : 0);
    }

    public Figure figure() {
        List<Range> box = IntStream.range(0, 3).mapToObj(this::extent).toList();
        double largest = box.stream()
                        .mapToDouble(range -> range.max() - range.min())
                        .max()
                        .orElseThrow()
                + 1e-12;
        boolean flat = box.get(2).max() - box.get(2).min() < 1e-9 * largest;
        Palette palette = new Palette(
                paths.stream().mapToDouble(Path::level).min().orElseThrow(),
                paths.stream().mapToDouble(Path::level).max().orElseThrow());
        List<Figure.Panel> panels = Stream.of(List.of(0, 1), List.of(0, 2), List.of(1, 2))
                .limit(flat ? 1 : 3)
                .map(axes -> panel(axes.get(0), axes.get(1), box, largest, palette))
                .toList();
        PaintScaleLegend bar = new PaintScaleLegend(
                palette,
                Figure.axis(Drawing.label(shade.label() + (shade == Quantity.JACOBI ? "_km2_s2" : "_days"), units)));
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        bar.setStripWidth(10);
        bar.setSubdivisionCount(200);
        return new Figure(Drawing.title(families), panels, List.of(bar), 90);
    }

    private Range extent(int axis) {
        DoubleSummaryStatistics values = paths.stream()
                .flatMap(path -> path.points().stream())
                .mapToDouble(point -> point.get(axis))
                .summaryStatistics();
        return new Range(values.getMin(), values.getMax());
    }

    private Figure.Panel panel(int across, int up, List<Range> box, double largest, Palette palette) {
        NumberAxis x = axis(
                across,
                box.get(across),
                Math.max(0.55 * largest, box.get(across).max() - box.get(across).min() + 0.12 * largest));
        NumberAxis y = axis(up, box.get(up), 1.12 * largest);
        Drawing drawing = new Drawing(x, y);
        for (Path path : paths) {
            List<State> closed = Stream.concat(
                            path.points().stream(), path.points().stream().limit(1))
                    .toList();
            drawing.line(
                    closed,
                    point -> point.get(across),
                    point -> point.get(up),
                    palette.getPaint(path.level()),
                    Drawing.THIN);
        }
        double length = units.length(system);
        double least = 0.007 * largest;
        Model model = system.model();
        // Seen along the x-axis the bodies and the points lie on top of each other, so only the nearest body is drawn.
        double middle = (box.get(0).min() + box.get(0).max()) / 2 / length;
        List<Body> bodies = model.bodies().stream()
                .sorted(Comparator.comparingDouble(
                        body -> Math.abs(body.position().get(0) - middle)))
                .limit(across == 0 ? 2 : 1)
                .toList();
        for (Body body : bodies) {
            State centre =
                    position(body.position(), body.position().dimension()).times(length);
            double radius = body.radius() * length > least ? body.radius() * length : least;
            drawing.plot.addAnnotation(new XYShapeAnnotation(
                    new Ellipse2D.Double(centre.get(across) - radius, centre.get(up) - radius, 2 * radius, 2 * radius),
                    null,
                    null,
                    new Color(0x555555)));
        }

        (across == 0 ? Equilibria.of(model) : Map.<String, State>of()).forEach((name, state) -> {
            State point = position(state, system.positions().size()).times(length);
            if (up == 1 || point.get(1) == 0) {
                XYTextAnnotation label = new XYTextAnnotation(name, point.get(across), point.get(up) + least);
                label.setFont(Figure.font(11));
                label.setTextAnchor(TextAnchor.BOTTOM_CENTER);
                drawing.plot.addAnnotation(label);
                drawing.marks(
                        List.of(point),
                        at -> at.get(across),
                        at -> at.get(up),
                        Color.BLACK,
                        ShapeUtils.createDiamond(2.5f));
            }
        });
        return Figure.panel(
                drawing.plot, SIZE * x.getRange().getLength() / y.getRange().getLength(), SIZE);
    }

    private NumberAxis axis(int i, Range extent, double length) {
        List<String> names = system.positions().size() > i ? system.positions() : RotatingFrame.SPACE;
        NumberAxis axis = Figure.axis(Drawing.label(names.get(i) + (units == Units.KM ? "_km" : ""), units));
        axis.setRange((extent.min() + extent.max() - length) / 2, (extent.min() + extent.max() + length) / 2);
        return axis;
    }
}
