package org.matrizant.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.coordinator.drawing.Curve;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** A Poincaré section: the cuts of manifolds with their crossings, or the invariant circles of tori. */
final class CutPlot {
    private static final double HEIGHT = 400;

    /** With more dots than this, each is smaller. */
    private static final int MOST_BOLD = 2000;

    private final List<StructurePlot.Entry> entries;
    private final Caption x;
    private final Caption y;

    CutPlot(List<StructurePlot.Entry> entries, Caption x, Caption y) {
        this.entries = entries;
        this.x = x;
        this.y = y;
    }

    Figure figure(List<String> heading) {
        SystemDefinition system = entries.get(0).of().system();
        Chart chart = new Chart(new Ticks(Text.label(x, system)), new Ticks(Text.label(y, system)), 480, HEIGHT);
        Inks inks = new Inks();
        List<Curve> circles =
                with(Curve.Role.CIRCLE).map(StructurePlot.Entry::curve).toList();
        // The indices of two families of tori have nothing to do with each other.
        boolean several =
                with(Curve.Role.CIRCLE).map(StructurePlot.Entry::of).distinct().count() > 1;
        Optional<ColourBar> bar = circles.size() > Palette.MOST_UNNUMBERED && !several
                ? ColourBar.of(circles.stream().mapToDouble(Curve::index), "Index of the torus")
                : Optional.empty();
        for (StructurePlot.Entry entry : entries) {
            Curve curve = entry.curve();
            if (curve.role() == Curve.Role.CROSSING) {
                continue;
            }
            boolean circle = curve.role() == Curve.Role.CIRCLE;
            Inks.Ink ink = circle && bar.isPresent()
                    ? new Inks.Ink(bar.get().colour(curve.index()), Chart.THIN)
                    : inks.of(curve, circle && several ? entry.of().task().name() : entry.label());
            if (curve.dots()) {
                // One path of lines with no length takes a fraction of the bytes that a mark for each would.
                State gap = State.of(system.variables().size(), i -> Double.NaN);
                chart.line(
                        curve.points().stream()
                                .flatMap(point -> Stream.of(point, point, gap))
                                .toList(),
                        value(entry, x),
                        value(entry, y),
                        ink.colour(),
                        new BasicStroke(
                                curve.points().size() > MOST_BOLD ? 0.9f : 2.2f,
                                BasicStroke.CAP_ROUND,
                                BasicStroke.JOIN_ROUND));
            } else {
                chart.line(curve.points(), value(entry, x), value(entry, y), ink.colour(), ink.stroke());
            }
        }
        markCrossings(chart, inks.legend);
        return new Figure(
                heading,
                Stream.<Part>concat(Stream.of(chart), bar.map(scale -> scale.ofLength(HEIGHT)).stream())
                        .toList(),
                inks.legend);
    }

    private Stream<StructurePlot.Entry> with(Curve.Role role) {
        return entries.stream().filter(entry -> entry.curve().role() == role);
    }

    private void markCrossings(Chart chart, Legend legend) {
        List<StructurePlot.Entry> crossings = with(Curve.Role.CROSSING).toList();
        if (crossings.isEmpty()) {
            return;
        }
        Crossing.key(legend);
        // In velocities, this is the manoeuvre.
        crossings.forEach(
                entry -> chart.line(entry.curve().points(), value(entry, x), value(entry, y), Color.BLACK, Chart.THIN));
        chart.add((graphics, place, labels) -> {
            BiFunction<StructurePlot.Entry, State, Point2D> at = (entry, state) -> place.apply(
                    value(entry, x).applyAsDouble(state), value(entry, y).applyAsDouble(state));
            crossings.forEach(entry ->
                    entry.curve().points().forEach(state -> Crossing.draw(graphics, at.apply(entry, state), labels)));
            if (crossings.size() <= Crossing.MOST_NAMED) {
                crossings.forEach(entry -> Crossing.name(
                        entry.curve().label(),
                        at.apply(entry, entry.curve().points().get(0)),
                        labels));
            }
        });
    }

    /** A column such as y_km has its own unit, whatever the drawing's are. */
    private static ToDoubleFunction<State> value(StructurePlot.Entry entry, Caption column) {
        SystemDefinition system = entry.of().system();
        int i = system.variables().indexOf(column.stem());
        double factor = column.dimension().normalisedUnit(column.unit(), system)
                / entry.of().request().units().ofComponent(i, system);
        return state -> state.get(i) * factor;
    }
}
