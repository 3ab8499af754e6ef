package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the lines and marks stand for. */
final class Legend {
    private static final double ROW = 15;
    private static final double SAMPLE = 26;

    private record Key(String label, Consumer<Graphics2D> sample) {}

    private final List<Key> keys = new ArrayList<>();

    void line(String label, Color colour, Stroke stroke) {
        keys.add(new Key(label, graphics -> {
            graphics.setPaint(colour);
            graphics.setStroke(stroke);
            graphics.draw(new Line2D.Double(-10, 0, 10, 0));
        }));
    }

    void mark(String label, Shape shape, Color fill) {
        keys.add(new Key(label, graphics -> {
            graphics.setPaint(fill);
            graphics.fill(shape);
            graphics.setPaint(Color.BLACK);
            graphics.setStroke(Chart.THIN);
            graphics.draw(shape);
        }));
    }

    /** In as many columns as fit a width, but at least one. */
    Part within(double room) {
        double column = keys.stream()
                .mapToDouble(key -> SAMPLE + Text.width(key.label(), Text.SMALL) + 10)
                .max()
                .orElse(0);
        int columns = (int) Math.max(1, Math.min(keys.size(), room / column));
        int rows = (keys.size() + columns - 1) / columns;
        return new Part() {
            @Override
            public double width() {
                return columns * column;
            }

            @Override
            public double height() {
                return rows == 0 ? 0 : rows * ROW + Chart.TOP;
            }

            @Override
            public void draw(Graphics2D graphics) {
                for (int i = 0; i < keys.size(); i++) {
                    int place = i / rows;
                    Graphics2D own = (Graphics2D) graphics.create();
                    own.translate(place * column + 10, Chart.TOP + (i % rows + 0.5) * ROW);
                    keys.get(i).sample().accept(own);
                    own.setPaint(Color.BLACK);
                    Text.draw(own, keys.get(i).label(), Text.SMALL, SAMPLE - 10, 0, 0);
                    own.dispose();
                }
            }
        };
    }
}
