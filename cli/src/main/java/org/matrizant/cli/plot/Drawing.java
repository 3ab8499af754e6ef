package org.matrizant.cli.plot;

import static java.util.stream.Collectors.joining;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;

/** The lines and marks of one chart, as they are added. */
final class Drawing {
    static final Stroke SOLID = new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Stroke THIN = new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Stroke DASHED =
            new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 2.5f}, 0);

    static final Stroke DOTTED =
            new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {0.1f, 3.5f}, 0);

    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    final XYPlot plot;

    Drawing(ValueAxis x, ValueAxis y) {
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseFillPaint(true);
        renderer.setDefaultFillPaint(Color.WHITE);
        plot = new XYPlot(data, x, y, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    }

    <T> int line(List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Color colour, Stroke stroke) {
        int series = data.getSeriesCount();
        data.addSeries(series, new double[][] {
            points.stream().mapToDouble(x).toArray(),
            points.stream().mapToDouble(y).toArray()
        });
        renderer.setSeriesPaint(series, colour, false);
        renderer.setSeriesStroke(series, stroke, false);
        return series;
    }

    <T> void marks(List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Color colour, Shape shape) {
        int series = line(points, x, y, colour, THIN);
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesShapesVisible(series, true);
        renderer.setSeriesShape(series, shape, false);
    }

    static String label(String column, Units units) {
        String name = column.replaceFirst("_(km2_s2|km_s|km|days)$", "");
        String unit = column.substring(name.length())
                .replaceFirst("^_", "")
                .replace("2", "²")
                .replace('_', '/');
        String words = Map.of(
                        "jacobi",
                        "Jacobi constant",
                        "period",
                        "Period",
                        "stability",
                        "Stability index",
                        "altitude",
                        "Least altitude")
                .getOrDefault(name, name);
        return units == Units.NORMALISED || unit.isEmpty() ? words : words + " (" + unit + ")";
    }

    static String title(List<StoredFamily> families) {
        String campaigns = families.stream()
                .map(StoredFamily::campaign)
                .distinct()
                .limit(3)
                .collect(joining(", "));
        return campaigns + ": "
                + (families.size() > 3
                        ? families.size() + " families"
                        : families.stream().map(StoredFamily::name).collect(joining(", ")));
    }
}
