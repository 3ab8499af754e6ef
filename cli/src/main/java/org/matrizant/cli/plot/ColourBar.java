package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.matrizant.continuation.trace.Range;

/** The scale of a palette. */
record ColourBar(Palette palette, String label, double length) implements Part {
    private static final double STRIP = 10;
    private static final int STEPS = 200;

    private List<Ticks.Tick> ticks() {
        return Ticks.of(palette.range(), length, false);
    }

    @Override
    public double width() {
        return STRIP
                + 34
                + ticks().stream()
                        .mapToDouble(tick -> Text.width(tick.label(), Text.SMALL))
                        .max()
                        .orElse(0);
    }

    @Override
    public double height() {
        return Chart.TOP + length + 8;
    }

    @Override
    public void draw(Graphics2D graphics) {
        Range range = palette.range();
        double span = range.max() - range.min();
        for (int i = 0; i < STEPS; i++) {
            graphics.setPaint(palette.at(range.max() - span * (i + 0.5) / STEPS));
            // Each overlaps the next, or a viewer would show seams.
            graphics.fill(new Rectangle2D.Double(
                    0, Chart.TOP + length * i / STEPS, STRIP, length * Math.min(2, STEPS - i) / STEPS));
        }
        graphics.setPaint(Color.DARK_GRAY);
        graphics.setStroke(Chart.THIN);
        for (Ticks.Tick tick : ticks()) {
            double y = Chart.TOP + length * (range.max() - tick.value()) / span;
            graphics.draw(new Line2D.Double(STRIP, y, STRIP + 3, y));
            Text.draw(graphics, tick.label(), Text.SMALL, STRIP + 6, y, 0);
        }
        graphics.setPaint(Color.BLACK);
        graphics.rotate(-Math.PI / 2);
        Text.draw(graphics, label, Text.LABEL, -Chart.TOP - length / 2, width() - 14, 0.5);
    }
}
