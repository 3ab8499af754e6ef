package org.matrizant.cli.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Field;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.dynamics.model.SystemDefinition;

/** Lettering. */
final class Text {
    static final int SMALL = 11;
    static final int LABEL = 13;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private Text() {}

    static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    static double width(String text, int size) {
        return font(size).getStringBounds(text, EXACT).getWidth();
    }

    /** With its middle at the height y, and so much of its width to the left of x. */
    static void draw(Graphics2D graphics, String text, int size, double x, double y, double left) {
        graphics.setFont(font(size));
        graphics.drawString(text, (float) (x - left * width(text, size)), (float) (y + 0.36 * size));
    }

    /** A column with its unit. Normalised ones are marked where a system could have others. */
    static String label(Field field, SystemDefinition system) {
        return label(field.caption(), system);
    }

    static String label(Caption column, SystemDefinition system) {
        Field field = new Field(column.stem(), column.nature(), column.dimension(), line -> Double.NaN, column.units());
        String unit = field.unit().isEmpty()
                        && field.dimension() != Dimension.NONE
                        && !system.bodyNames().isEmpty()
                ? Amount.NORMALISED
                : Wording.unit(field);
        return Wording.column(field) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
