package org.matrizant.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.w3c.dom.Element;

/** Charts side by side. */
public final class Figure {
    /** Pixels of a PNG to a point of the figure: 300 dpi at the width of a page. */
    private static final int RESOLUTION = 3;

    static final int MARGIN = 66;

    /** A chart, and the size of its data area in points. */
    record Panel(JFreeChart chart, double width, double height) {}

    static {
        System.setProperty("java.awt.headless", "true");
        // Or turned labels would go into SVG as outlines, which nobody can edit.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final String title;
    private final List<Panel> panels;
    private final List<Title> keys;
    private final int side;

    /** The keys stand on the right, in a column of the width {@code side}. */
    Figure(String title, List<Panel> panels, List<Title> keys, int side) {
        this.title = title;
        this.panels = panels;
        this.keys = keys;
        this.side = side;
    }

    static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    static <A extends ValueAxis> A styled(A axis) {
        axis.setLabelFont(font(13));
        axis.setTickLabelFont(font(11));
        axis.setAxisLineVisible(false);
        return axis;
    }

    static NumberAxis axis(String label) {
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setAutoRangeIncludesZero(false);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        return axis;
    }

    /** With fixed room for the axes, so that the data area has the size that was asked for. */
    static Panel panel(XYPlot plot, double width, double height) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.DARK_GRAY);
        plot.setDomainGridlinePaint(new Color(0xe6e6e6));
        plot.setRangeGridlinePaint(new Color(0xe6e6e6));
        plot.setDomainGridlineStroke(new BasicStroke(0.5f));
        plot.setRangeGridlineStroke(new BasicStroke(0.5f));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 0, 0, 14));
        AxisSpace left = new AxisSpace();
        left.setLeft(MARGIN + 12);
        AxisSpace below = new AxisSpace();
        below.setBottom(46);
        plot.setFixedRangeAxisSpace(left);
        plot.setFixedDomainAxisSpace(below);
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        return new Panel(chart, width, height);
    }

    private Dimension size() {
        return new Dimension(
                (int) panels.stream()
                                .mapToDouble(panel -> panel.width() + MARGIN + 26)
                                .sum()
                        + side,
                (int) panels.stream().mapToDouble(Panel::height).max().orElse(0) + 84);
    }

    private void draw(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setPaint(Color.WHITE);
        graphics.fill(new Rectangle(size()));
        graphics.setPaint(Color.BLACK);
        graphics.setFont(font(14));
        graphics.drawString(title, MARGIN + 12, 21);
        double left = 0;
        for (Panel panel : panels) {
            panel.chart()
                    .draw(graphics, new Rectangle2D.Double(left, 26, panel.width() + MARGIN + 26, panel.height() + 54));
            left += panel.width() + MARGIN + 26;
        }
        double top = 34;
        for (Title key : keys) {
            Size2D wanted = key.arrange(
                    graphics,
                    new RectangleConstraint(
                            new org.jfree.data.Range(0, side), new org.jfree.data.Range(0, size().height - 52 - top)));
            key.draw(graphics, new Rectangle2D.Double(left, top, wanted.width, wanted.height));
            top += wanted.height + 8;
        }
    }

    public byte[] png() throws IOException {
        ImageIO.setUseCache(false); // its cache is a temporary file
        BufferedImage image =
                new BufferedImage(RESOLUTION * size().width, RESOLUTION * size().height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(RESOLUTION, RESOLUTION);
        draw(graphics);
        return ChartUtils.encodeAsPNG(image);
    }

    public byte[] svg() throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(size());
            draw(graphics);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + size().width + " " + size().height);
            StringWriter text = new StringWriter();
            graphics.stream(root, text, false, true);
            return text.toString().replaceFirst("<!DOCTYPE[^>]*>", "").getBytes(UTF_8);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
