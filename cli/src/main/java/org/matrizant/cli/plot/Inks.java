package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matrizant.coordinator.drawing.Curve;

/** Gives the curves of drawings their colours, and each colour its line in a legend: unstable is red and stable blue. */
final class Inks {
    private static final int[] WARM = {0xd7191c, 0xe69f00, 0xcc79a7, 0x882255, 0x8c510a, 0xf4795b};
    private static final int[] COOL = {0x0072b2, 0x009e73, 0x56b4e9, 0x332288, 0x117733, 0x44aa99};

    /** For when the colours have run out. */
    private static final List<Stroke> STROKES = List.of(Scene.MEMBER, Chart.DASHED, Chart.DOTTED);

    record Ink(Color colour, Stroke stroke) {}

    final Legend legend = new Legend();
    private final Map<String, Ink> given = new HashMap<>();
    private final Map<Curve.Role, Integer> counts = new EnumMap<>(Curve.Role.class);

    /** The same for all curves with one label. */
    Ink of(Curve curve, String label) {
        return given.computeIfAbsent(label, unused -> {
            int i = counts.merge(curve.role(), 1, Integer::sum) - 1;
            Ink ink = switch (curve.role()) {
                case UNSTABLE -> new Ink(new Color(WARM[i % WARM.length]), stroke(i / WARM.length));
                case STABLE -> new Ink(new Color(COOL[i % COOL.length]), stroke(i / COOL.length));
                // A trajectory may lie so close to its three-body orbit that a full line would hide it.
                case ORBIT ->
                    new Ink(Color.BLACK, counts.containsKey(Curve.Role.BALLISTIC) ? Chart.DASHED : Scene.MEMBER);
                case CROSSING -> new Ink(Color.BLACK, Scene.MEMBER);
                case STRAND, CIRCLE, BALLISTIC -> new Ink(Palette.distinct(i), Scene.MEMBER);
            };
            if (curve.dots()) {
                legend.mark(label, new Ellipse2D.Double(-2.5, -2.5, 5, 5), ink.colour());
            } else {
                legend.line(label, ink.colour(), ink.stroke());
            }
            return ink;
        });
    }

    private static Stroke stroke(int i) {
        return STROKES.get(i % STROKES.size());
    }
}
