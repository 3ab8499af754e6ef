package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Columns;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.internal.system.DefiningSystem;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.shooting.Vary;

/** Families as curves: solid where they are stable, dashed where not, with a mark at each special orbit. */
public final class CurvePlot {
    private static final int POINTS = 2000;
    private static final int LISTED = 14;
    private static final Map<Kind, Shape> SHAPES = new EnumMap<>(Map.of(
            Kind.FOLD,
            ShapeUtils.createUpTriangle(3.2f),
            Kind.BRANCH,
            new Ellipse2D.Double(-3, -3, 6, 6),
            Kind.PERIOD_DOUBLING,
            new Rectangle2D.Double(-2.6, -2.6, 5.2, 5.2),
            Kind.KREIN,
            ShapeUtils.createDiamond(3.5f),
            Kind.TORUS,
            ShapeUtils.createDownTriangle(3.2f),
            Kind.UNLOCATED,
            ShapeUtils.createRegularCross(3.5f, 0.5f),
            Kind.COLLISION,
            ShapeUtils.createDiagonalCross(3, 0.4f)));

    private final List<StoredFamily> families;
    private final List<List<Line>> curves;
    private final Selection selection;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final LegendItemCollection legend = new LegendItemCollection();

    public CurvePlot(Orbits orbits, List<StoredFamily> families, Selection selection) {
        this.families = families;
        this.selection = selection;
        curves = families.stream()
                .map(family -> orbits.outline(family, selection, POINTS).stream()
                        .map(Line::of)
                        .toList())
                .toList();
        Columns.of(
                        families.stream()
                                .map(family -> family.family().system())
                                .distinct()
                                .toList(),
                        selection.units(),
                        false,
                        false)
                .stream()
                .filter(column -> !column.name().matches("campaign|family|kind|method"))
                .forEach(column -> columns.put(column.name().replaceFirst("_(km2_s2|km_s|km|days)$", ""), column));
    }

    public Figure figure(View view, @Nullable String across, @Nullable String up) {
        Family first = families.get(0).family();
        Column x = Names.pick("column", across != null ? across : first.continuationParameter(), columns);
        boolean periodHeld = DefiningSystem.of(first.vary()).hold() == Vary.Hold.PERIOD;
        Column y = Names.pick("column", up != null ? up : periodHeld ? "jacobi" : "period", columns);
        // Unless multipliers come in pairs, k does not tell a stable orbit from an unstable one.
        boolean cycles = curves.stream().flatMap(List::stream).noneMatch(line -> Multipliers.arePaired(line.orbit()));
        Drawing drawing = new Drawing(
                axis(x),
                view == View.STABILITY
                        ? new IndexAxis(
                                cycles
                                        ? "ln |λ| of the largest nontrivial multipliers"
                                        : "Stability indices k = λ + 1/λ")
                        : axis(y));
        for (int i = 0; i < families.size(); i++) {
            Color colour = Palette.distinct(i);
            if (view == View.STABILITY && cycles) {
                drawing.line(curves.get(i), number(x), logModulus(0), colour, Drawing.SOLID);
                drawing.line(curves.get(i), number(x), logModulus(1), colour, Drawing.DASHED);
            } else if (view == View.STABILITY) {
                drawing.line(curves.get(i), number(x), index(Stability::first, true), colour, Drawing.SOLID);
                drawing.line(curves.get(i), number(x), index(Stability::second, true), colour, Drawing.DASHED);
                drawing.line(curves.get(i), number(x), index(Stability::first, false), colour, Drawing.DOTTED);
            } else if (families.get(i).isTile()) {
                drawing.marks(
                        curves.get(i), number(x), number(y), Color.GRAY, new Rectangle2D.Double(-0.2, -0.2, 0.4, 0.4));
            } else {
                stretches(curves.get(i))
                        .forEach(run -> drawing.line(
                                run,
                                number(x),
                                number(y),
                                colour,
                                isStable(run.get(0), run.get(1)) ? Drawing.SOLID : Drawing.DASHED));
            }
            if (families.size() > 1 && families.size() <= LISTED) {
                key(families.get(i).name(), colour, Drawing.SOLID);
            }
        }
        String symbol = cycles ? "λ" : "k";
        key(view == View.STABILITY ? symbol + "₁" : "stable", Color.BLACK, Drawing.SOLID);
        key(view == View.STABILITY ? symbol + "₂" : "unstable", Color.BLACK, Drawing.DASHED);
        if (view == View.STABILITY) {
            if (!cycles) {
                key("complex pair, real part", Color.BLACK, Drawing.DOTTED);
            }
            drawing.plot.addRangeMarker(
                    new IntervalMarker(
                            IndexAxis.place(cycles ? -1e9 : -2), IndexAxis.place(cycles ? 0 : 2), new Color(0xedf4ed)),
                    Layer.BACKGROUND);
        } else {
            mark(drawing, x, y);
        }
        LegendTitle keys = new LegendTitle(() -> legend);
        keys.setPosition(RectangleEdge.RIGHT);
        keys.setItemFont(Figure.font(11));
        int longest = IntStream.range(0, legend.getItemCount())
                .map(i -> legend.get(i).getLabel().length())
                .max()
                .orElse(0);
        return new Figure(
                Drawing.title(families),
                List.of(Figure.panel(drawing.plot, 540, 400)),
                List.of(keys),
                40 + 7 * longest);
    }

    private ValueAxis axis(Column column) {
        String label = Drawing.label(column.name(), selection.units());
        return column.name().equals("stability") ? Figure.styled(new LogarithmicAxis(label)) : Figure.axis(label);
    }

    private static ToDoubleFunction<Line> number(Column column) {
        return line -> ((Number) column.value().apply(line)).doubleValue();
    }

    /** NaN, which leaves a gap, where the indices are not of the sort asked for. A Krein collision is of both. */
    private static ToDoubleFunction<Line> index(ToDoubleFunction<Stability> which, boolean real) {
        return line ->
                line.orbit().kind() == Kind.KREIN || (line.orbit().stability().imaginary() == 0) == real
                        ? IndexAxis.place(which.applyAsDouble(line.orbit().stability()))
                        : Double.NaN;
    }

    private static ToDoubleFunction<Line> logModulus(int place) {
        return line -> Multipliers.nontrivial(line.system().model(), line.orbit()).stream()
                .skip(place)
                .limit(1)
                .filter(multiplier -> !multiplier.isNoise())
                .mapToDouble(multiplier -> IndexAxis.place(multiplier.logModulus()))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static boolean isStable(Line a, Line b) {
        return Math.max(a.orbit().stability().index(), b.orbit().stability().index()) < 1 + 1e-6;
    }

    /** The runs of neighbours that are all stable or all not. A run ends where the selection has left a gap. */
    private static List<List<Line>> stretches(List<Line> curve) {
        int stride = curve.size() < 2
                ? 1
                : 1 + (curve.get(curve.size() - 1).index() - curve.get(0).index()) / (POINTS - 1);
        List<List<Line>> runs = new ArrayList<>();
        List<Line> run = List.of();
        for (int i = 1; i < curve.size(); i++) {
            Line a = curve.get(i - 1);
            Line b = curve.get(i);
            if (b.index() - a.index() > stride) {
                run = List.of();
                continue;
            }
            if (run.isEmpty() || isStable(run.get(0), run.get(1)) != isStable(a, b)) {
                run = new ArrayList<>(List.of(a));
                runs.add(run);
            }
            run.add(b);
        }
        return runs;
    }

    private void mark(Drawing drawing, Column x, Column y) {
        SHAPES.forEach((kind, shape) -> {
            List<Line> special = curves.stream()
                    .flatMap(List::stream)
                    .filter(line -> line.orbit().kind() == kind)
                    .toList();
            if (!special.isEmpty()) {
                drawing.marks(special, number(x), number(y), Color.BLACK, shape);
                legend.add(
                        new LegendItem(kind.label(), null, null, null, shape, Color.WHITE, Drawing.THIN, Color.BLACK));
            }
        });
    }

    private void key(String label, Color colour, Stroke stroke) {
        legend.add(new LegendItem(label, null, null, null, new Line2D.Double(-8, 0, 8, 0), stroke, colour));
    }
}
