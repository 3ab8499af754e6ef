package org.matrizant.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.matrizant.catalog.internal.flight.Bodies;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.continuation.internal.transition.Ballistic;
import org.matrizant.continuation.internal.transition.Eclipse;
import org.matrizant.continuation.internal.transition.Findings;
import org.matrizant.continuation.internal.transition.Revolution;
import org.matrizant.coordinator.work.trajectory.Carried;
import org.matrizant.coordinator.work.trajectory.Outcome;

/** A ballistic trajectory, for people: its revolutions, its eclipses, and last what sums it up. */
final class TrajectoryReport {
    private TrajectoryReport() {}

    static void write(Carried one, Ballistic path, Writer out) throws IOException {
        Findings findings = new Findings(path);
        TextTable turns = new TextTable("REVOLUTION", "PASSAGE (TDB)", "PERIOD (d)", "PERIAPSIS (km)", "APOAPSIS (km)");
        int number = 0;
        for (Revolution turn : findings.revolutions()) {
            turns.add(
                    ++number,
                    Double.isNaN(turn.passage()) ? "-" : Epochs.words(turn.passage()),
                    fixed(turn.period() / Epochs.DAY, 4),
                    fixed(turn.periapsis(), 1),
                    fixed(turn.apoapsis(), 1));
        }
        turns.write(out);
        List<Eclipse> eclipses = findings.eclipses();
        TextTable shadows =
                new TextTable("ECLIPSE BY", "KIND", "START (TDB)", "DURATION (min)", "UMBRA (min)", "SUN HIDDEN");
        eclipses.forEach(eclipse -> shadows.add(
                Bodies.name(eclipse.body()),
                eclipse.kind().label(),
                Epochs.words(eclipse.start()),
                fixed((eclipse.end() - eclipse.start()) / 60, 1),
                fixed(eclipse.umbra() / 60, 1),
                fixed(100 * eclipse.hidden(), 1) + " %"));
        if (!eclipses.isEmpty()) {
            out.write("\n");
            shadows.write(out);
        }
        out.write("\n" + String.join("\n", one.provenance()) + "\n\n");
        summary(path, one.outcome().orElseThrow()).write(out);
    }

    private static TextTable summary(Ballistic path, Outcome outcome) {
        Outcome.Figures figures = requireNonNull(outcome.figures());
        String from = " km from the " + Bodies.name(path.transition.reference.pair.secondary) + "'s centre";
        TextTable table = new TextTable(
                "Span",
                Epochs.words(path.span.from()) + " to " + Epochs.words(path.span.to()) + " TDB, "
                        + fixed((path.span.to() - path.span.from()) / Epochs.DAY, 2) + " days");
        table.add(
                "Period",
                Double.isNaN(figures.period().mean())
                        ? "needs two passages"
                        : words(figures.period(), Epochs.DAY, 4, " days"));
        table.add("Periapsis", words(figures.periapsis(), 1, 0, from));
        table.add("Apoapsis", words(figures.apoapsis(), 1, 0, " km"));
        table.add("Altitude", "at least " + fixed(figures.altitude(), 0) + " km");
        table.add("Departure", fixed(outcome.departure(), 2) + " of the three-body orbit's size");
        table.add(
                "Eclipses",
                Double.isNaN(figures.eclipses())
                        ? "not looked for, since the model has no Sun"
                        : figures.eclipses() == 0
                                ? "none"
                                : fixed(figures.eclipses(), 0) + ", the longest "
                                        + fixed(figures.longestEclipse() / 60, 1) + " min");
        return table;
    }

    private static String words(Outcome.Spread spread, double unit, int decimals, String name) {
        return fixed(spread.least() / unit, decimals) + " to " + fixed(spread.greatest() / unit, decimals) + name
                + ", mean " + fixed(spread.mean() / unit, decimals);
    }

    private static String fixed(double number, int decimals) {
        return Double.isNaN(number) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", number);
    }
}
