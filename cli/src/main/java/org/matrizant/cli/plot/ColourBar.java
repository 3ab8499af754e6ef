package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matrizant.continuation.trace.Range;

/**
 * A scale of colours.
 *
 * @param knots rising values at even steps along it
 */
record ColourBar(List<Double> knots, String label, double length) implements Part {
    /** Points of viridis (van der Walt and Smith 2015), short of its palest. */
    private static final int[] RAMP = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xd8e219};

    private static final double STRIP = 10;
    private static final int STEPS = 200;
    private static final int UNEVEN_TICKS = 6;

    /** Linear, unless most of the values would then have one colour, as the Jacobi constants of the DROs do: then by rank. */
    static Optional<ColourBar> of(DoubleStream given, String label) {
        List<Double> values =
                given.filter(Double::isFinite).sorted().distinct().boxed().toList();
        if (values.size() < 2) {
            return Optional.empty();
        }
        ColourBar linear = new ColourBar(List.of(values.get(0), values.get(values.size() - 1)), label, 0);
        boolean lopsided = values.size() > 4 && Math.abs(linear.place(values.get(values.size() / 2)) - 0.5) > 0.35;
        return Optional.of(lopsided ? new ColourBar(values, label, 0) : linear);
    }

    ColourBar ofLength(double points) {
        return new ColourBar(knots, label, points);
    }

    /** From 0 to 1. */
    private double place(double value) {
        int i = (int) Math.max(
                1,
                Math.min(
                        knots.size() - 1,
                        knots.stream().filter(knot -> knot < value).count()));
        return (i - 1 + (value - knots.get(i - 1)) / (knots.get(i) - knots.get(i - 1))) / (knots.size() - 1);
    }

    private double value(double place) {
        double along = place * (knots.size() - 1);
        int i = Math.min(knots.size() - 2, (int) along);
        return knots.get(i) + (along - i) * (knots.get(i + 1) - knots.get(i));
    }

    Color colour(double value) {
        return ramp(place(value));
    }

    private static Color ramp(double place) {
        double along = Math.max(0, Math.min(0.9999, place)) * (RAMP.length - 1);
        int i = (int) along;
        IntUnaryOperator channel = shift ->
                (int) ((RAMP[i] >> shift & 255) * (i + 1 - along) + (RAMP[i + 1] >> shift & 255) * (along - i));
        return new Color(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }

    /** On an uneven scale, a round value from the middle of each of some equal parts. */
    private List<Ticks.Tick> ticks() {
        return knots.size() == 2
                ? Ticks.of(new Range(knots.get(0), knots.get(1)), length, false)
                : IntStream.range(0, UNEVEN_TICKS)
                        .mapToObj(i -> Ticks.of(
                                new Range(value((i + 0.2) / UNEVEN_TICKS), value((i + 0.8) / UNEVEN_TICKS)), 80, false))
                        .filter(ticks -> !ticks.isEmpty())
                        .map(ticks -> ticks.get(ticks.size() / 2))
                        .toList();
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
        for (int i = 0; i < STEPS; i++) {
            graphics.setPaint(ramp(1 - (i + 0.5) / STEPS));
            // Each overlaps the next, or a viewer would show seams.
            graphics.fill(new Rectangle2D.Double(
                    0, Chart.TOP + length * i / STEPS, STRIP, length * Math.min(2, STEPS - i) / STEPS));
        }
        graphics.setPaint(Color.DARK_GRAY);
        graphics.setStroke(Chart.THIN);
        for (Ticks.Tick tick : ticks()) {
            double y = Chart.TOP + length * (1 - place(tick.value()));
            graphics.draw(new Line2D.Double(STRIP, y, STRIP + 3, y));
            Text.draw(graphics, tick.label(), Text.SMALL, STRIP + 6, y, 0);
        }
        graphics.setPaint(Color.BLACK);
        graphics.rotate(-Math.PI / 2);
        Text.draw(
                graphics,
                label + (knots.size() == 2 ? "" : ", uneven scale"),
                Text.LABEL,
                -Chart.TOP - length / 2,
                width() - 14,
                0.5);
    }
}
