package org.matrizant.cli.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.continuation.trace.Range;

/** An axis with round ticks whose labels have all the digits that tell them apart, and room for them. */
final class Ticks extends NumberAxis {
    private static final long serialVersionUID = 1;

    record Tick(double value, String label) {}

    Ticks(String label) {
        super(label);
        Chart.styled(this);
        setAutoRangeIncludesZero(false);
        setAutoRangeMinimumSize(Double.MIN_NORMAL);
    }

    /** Values that are all zero have no scale of their own. */
    @Override
    protected void autoAdjustRange() {
        super.autoAdjustRange();
        if (getRange().getLength() < 4 * Double.MIN_NORMAL && getRange().contains(0)) {
            setRange(new org.jfree.data.Range(-1, 1), false, false);
        }
    }

    /** For an axis of this length in points, whose labels stand side by side or else above each other. */
    static List<Tick> of(Range range, double length, boolean sideBySide) {
        double span = range.max() - range.min();
        if (!(span > 1e-13 * Math.abs(range.max()) && Double.isFinite(span))) {
            return List.of(new Tick(range.min(), Wording.figures(range.min(), 12)));
        }
        List<Tick> finer = List.of();
        for (int i = 3 * (int) Math.floor(Math.log10(span) - 1); ; i++) {
            BigDecimal step = BigDecimal.valueOf(List.of(1, 2, 5).get(Math.floorMod(i, 3)))
                    .scaleByPowerOfTen(Math.floorDiv(i, 3));
            List<Tick> ticks = LongStream.rangeClosed((long) Math.ceil(range.min() / step.doubleValue()), (long)
                            Math.floor(range.max() / step.doubleValue()))
                    .mapToObj(k -> step.multiply(BigDecimal.valueOf(k)))
                    .map(value -> new Tick(value.doubleValue(), label(value)))
                    .toList();
            double needed = sideBySide
                    ? Math.max(
                            40,
                            12
                                    + ticks.stream()
                                            .mapToDouble(tick -> Text.width(tick.label(), Text.SMALL))
                                            .max()
                                            .orElse(0))
                    : 30;
            if (ticks.size() < 2) {
                // One tick gives no scale.
                List<Tick> some = sideBySide ? thinned(finer, length / span) : List.of();
                return some.size() < 2 ? ticks : some;
            }
            if (length * step.doubleValue() / span >= needed) {
                return ticks;
            }
            finer = ticks;
        }
    }

    /** Those whose own labels have room side by side, at so many points for a unit. */
    private static List<Tick> thinned(List<Tick> ticks, double scale) {
        List<Tick> kept = new ArrayList<>();
        double edge = Double.NEGATIVE_INFINITY;
        for (Tick tick : ticks) {
            double half = Text.width(tick.label(), Text.SMALL) / 2 + 4;
            if (tick.value() * scale - half >= edge) {
                kept.add(tick);
                edge = tick.value() * scale + half;
            }
        }
        return kept;
    }

    private static String label(BigDecimal value) {
        double size = Math.abs(value.doubleValue());
        boolean far = size != 0 ? size < 1e-5 || size >= 1e10 : value.scale() > 5;
        String digits = far
                ? Wording.figures(value.doubleValue(), 15)
                : String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
        return digits.replace('-', '−');
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = across
                ? TextAnchor.TOP_CENTER
                : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        return of(new Range(getLowerBound(), getUpperBound()), across ? area.getWidth() : area.getHeight(), across)
                .stream()
                .map(tick -> new NumberTick(tick.value(), tick.label(), anchor, anchor, 0))
                .toList();
    }
}
