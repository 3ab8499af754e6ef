package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Names beside points. Each goes where it is whole within the frame, and covers as little of the others as it can. */
final class Labels {
    /** The directions that are tried, in this order. */
    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};

    private static final Color VEIL = new Color(255, 255, 255, 215);

    private final Graphics2D graphics;
    private final Rectangle2D frame;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Labels(Graphics2D graphics, Rectangle2D frame) {
        this.graphics = graphics;
        this.frame = frame;
    }

    /** Keeps labels off a disc. */
    void avoid(Point2D point, double radius) {
        taken.add(new Rectangle2D.Double(point.getX() - radius, point.getY() - radius, 2 * radius, 2 * radius));
    }

    /** Beside a disc of this radius, unless that is out of sight. */
    void put(String text, Point2D point, double radius, Color colour) {
        if (!frame.contains(point)) {
            return;
        }
        double width = Text.width(text, Text.SMALL) + 3;
        double height = Text.SMALL + 1;
        Rectangle2D best = IntStream.range(0, 2 * SIDES.length)
                .<Rectangle2D>mapToObj(i -> {
                    int[] side = SIDES[i % SIDES.length];
                    double gap = radius + (i < SIDES.length ? 2 : 12);
                    return new Rectangle2D.Double(
                            within(
                                    point.getX() + side[0] * (gap + width / 2) - width / 2,
                                    frame.getMinX(),
                                    frame.getMaxX() - width),
                            within(
                                    point.getY() + side[1] * (gap + height / 2) - height / 2,
                                    frame.getMinY(),
                                    frame.getMaxY() - height),
                            width,
                            height);
                })
                .min(Comparator.comparingDouble(this::covered))
                .orElseThrow();
        taken.add(best);
        graphics.setPaint(VEIL);
        graphics.fill(best);
        graphics.setPaint(colour);
        Text.draw(graphics, text, Text.SMALL, best.getCenterX(), best.getCenterY(), 0.5);
    }

    private static double within(double value, double least, double most) {
        return Math.max(least + 1, Math.min(most - 1, value));
    }

    private double covered(Rectangle2D box) {
        return taken.stream()
                .filter(box::intersects)
                .map(box::createIntersection)
                .mapToDouble(part -> part.getWidth() * part.getHeight())
                .sum();
    }
}
