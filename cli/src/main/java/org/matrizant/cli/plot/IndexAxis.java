package org.matrizant.cli.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis that is linear within ±2, where k is that of a stable orbit, and logarithmic far beyond. */
final class IndexAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    IndexAxis(String label) {
        super(label);
        Chart.styled(this);
    }

    static double place(double k) {
        return FastMath.asinh(k / 2);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return DoubleStream.concat(DoubleStream.of(0, 2), DoubleStream.iterate(10, k -> k < 1e13, k -> 10 * k))
                .flatMap(k -> DoubleStream.of(k, 0 - k))
                .distinct()
                .filter(k -> getRange().contains(place(k)))
                .mapToObj(k -> new NumberTick(
                        place(k),
                        String.format(Locale.ROOT, "%,.0f", k).replace('-', '−'),
                        TextAnchor.CENTER_RIGHT,
                        TextAnchor.CENTER_RIGHT,
                        0))
                .toList();
    }
}
