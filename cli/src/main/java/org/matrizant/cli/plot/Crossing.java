package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import org.jfree.chart.util.ShapeUtils;

/** The mark of a connection on its section. */
final class Crossing {
    private static final double RADIUS = 2.8;
    private static final Shape SHAPE = new Ellipse2D.Double(-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS);
    private static final Color FILL = new Color(0xffd92f);

    /** With more, their words would hide the curves. */
    static final int MOST_NAMED = 16;

    private Crossing() {}

    static void key(Legend legend) {
        legend.mark("connection on the section, by index", SHAPE, FILL);
    }

    static void draw(Graphics2D graphics, Point2D at, Labels labels) {
        Shape shape = ShapeUtils.createTranslatedShape(SHAPE, at.getX(), at.getY());
        graphics.setPaint(FILL);
        graphics.fill(shape);
        graphics.setPaint(Color.BLACK);
        graphics.setStroke(Chart.THIN);
        graphics.draw(shape);
        labels.avoid(at, RADIUS);
    }

    static void name(String text, Point2D at, Labels labels) {
        if (!text.isEmpty()) {
            labels.put(text, at, RADIUS + 1, Color.BLACK);
        }
    }
}
