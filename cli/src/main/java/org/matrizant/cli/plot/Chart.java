package org.matrizant.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Two axes with their lines and marks, as those are added. The data area has the size that is asked for. */
final class Chart implements Part {
    static final Stroke SOLID = new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Stroke THIN = new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Stroke DASHED = dashed(1.1f, 4, 2.5f);
    static final Stroke THIN_DASHED = dashed(0.6f, 2.5f, 2);
    static final Stroke DOTTED =
            new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {0.1f, 3.5f}, 0);
    static final Color GRID = new Color(0xe6e6e6);

    /** The room above the data area, and below it. */
    static final double TOP = 8;

    private static final double BOTTOM = 44;

    /** What is drawn over the data, in points. */
    interface Overlay {
        void draw(Graphics2D graphics, BiFunction<Double, Double, Point2D> place, Labels labels);
    }

    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final List<Overlay> overlays = new ArrayList<>();
    private final double across;
    private final double up;
    final XYPlot plot;

    Chart(ValueAxis x, ValueAxis y, double across, double up) {
        this.across = across;
        this.up = up;
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseFillPaint(true);
        renderer.setDefaultFillPaint(Color.WHITE);
        plot = new XYPlot(null, x, y, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.DARK_GRAY);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.5f));
        plot.setRangeGridlineStroke(new BasicStroke(0.5f));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    }

    private static Stroke dashed(float width, float dash, float gap) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0);
    }

    static <A extends ValueAxis> A styled(A axis) {
        axis.setLabelFont(Text.font(Text.LABEL));
        axis.setTickLabelFont(Text.font(Text.SMALL));
        axis.setAxisLineVisible(false);
        return axis;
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

    <T> void marks(
            List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Color colour, Color fill, Shape shape) {
        int series = line(points, x, y, colour, THIN);
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesShapesVisible(series, true);
        renderer.setSeriesShape(series, shape, false);
        renderer.setSeriesFillPaint(series, fill, false);
    }

    void add(Overlay overlay) {
        overlays.add(overlay);
    }

    void label(String text, double x, double y, Color colour) {
        add((graphics, place, labels) -> labels.put(text, place.apply(x, y), 3, colour));
    }

    /** The widest label of an axis. The data are given to the plot only now, since it goes through them at each change. */
    private double widest(ValueAxis axis, RectangleEdge edge) {
        if (plot.getDataset() == null) {
            plot.setDataset(data);
        }
        List<?> ticks =
                axis.refreshTicks(Figure.scratch(), new AxisState(), new Rectangle2D.Double(0, 0, across, up), edge);
        return ticks.stream()
                .mapToDouble(tick -> Text.width(((ValueTick) tick).getText(), Text.SMALL))
                .max()
                .orElse(0);
    }

    double left() {
        return widest(plot.getRangeAxis(), RectangleEdge.LEFT) + 36;
    }

    private double right() {
        return Math.max(14, widest(plot.getDomainAxis(), RectangleEdge.BOTTOM) / 2 + 2);
    }

    @Override
    public double width() {
        return left() + across + right();
    }

    @Override
    public double height() {
        return TOP + up + BOTTOM;
    }

    @Override
    public void draw(Graphics2D graphics) {
        AxisSpace left = new AxisSpace();
        left.setLeft(left());
        AxisSpace below = new AxisSpace();
        below.setBottom(BOTTOM);
        plot.setFixedRangeAxisSpace(left);
        plot.setFixedDomainAxisSpace(below);
        plot.setInsets(new RectangleInsets(TOP, 0, 0, right()));
        plot.draw(graphics, new Rectangle2D.Double(0, 0, width(), height()), null, null, null);
        Rectangle2D area = new Rectangle2D.Double(left(), TOP, across, up);
        Graphics2D inside = (Graphics2D) graphics.create();
        inside.clip(area);
        Labels labels = new Labels(inside, area);
        for (Overlay overlay : overlays) {
            overlay.draw(
                    inside,
                    (x, y) -> new Point2D.Double(
                            plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                            plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT)),
                    labels);
        }
        inside.dispose();
    }
}
