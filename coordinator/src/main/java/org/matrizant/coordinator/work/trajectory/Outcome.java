package org.matrizant.coordinator.work.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.internal.flight.Bodies;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.continuation.internal.transition.Ballistic;
import org.matrizant.continuation.internal.transition.Eclipse;
import org.matrizant.continuation.internal.transition.Findings;
import org.matrizant.continuation.internal.transition.GapSolver;
import org.matrizant.continuation.internal.transition.Gaps;
import org.matrizant.continuation.internal.transition.Revolution;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.dynamics.internal.ephemeris.Mass;

/**
 * What has become of one trajectory.
 *
 * @param remarks why there is none, or what its user should know
 * @param departure against the three-body orbit's size; NaN while gaps are left
 * @param figures null unless it is ballistic
 */
public record Outcome(
        Status status,
        List<String> remarks,
        double departure,
        @Nullable Figures figures) {
    /** From this departure on the user is told. An NRHO's is 0.11. */
    private static final double NOTABLE = 0.2;

    /** In periods, the delay at which a revolution could be taken for the next. */
    private static final double SLIP = 0.5;

    /** How it has ended. */
    public enum Status implements Labelled {
        BALLISTIC,
        /** Gaps are left. */
        UNCONVERGED,
        /** The gaps are closed, but it is no longer the orbit that was asked for. */
        STRAYED
    }

    /** Over the revolutions. */
    public record Spread(double least, double mean, double greatest) {
        static Spread of(List<Revolution> revolutions, ToDoubleFunction<Revolution> quantity) {
            double[] values = revolutions.stream()
                    .mapToDouble(quantity)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            double sum = 0;
            for (double value : values) {
                sum += value;
            }
            return values.length == 0
                    ? new Spread(Double.NaN, Double.NaN, Double.NaN)
                    : new Spread(values[0], sum / values.length, values[values.length - 1]);
        }
    }

    /**
     * In km and s.
     *
     * @param altitude the least above the Earth or the Moon
     * @param eclipses their number; NaN in a model without the Sun
     */
    public record Figures(
            Spread period,
            Spread periapsis,
            Spread apoapsis,
            double altitude,
            double eclipses,
            double longestEclipse) {}

    static Outcome unconverged(String reason) {
        return new Outcome(Status.UNCONVERGED, List.of(reason), Double.NaN, null);
    }

    /** Judges the front at which the search is over. */
    static Outcome of(Transition transition, GapSolver.Front front, double maxDeparture) {
        GapSolver.Search search = front.search();
        if (!search.isClosed()) {
            Gaps gaps = search.gaps();
            return unconverged("it has not converged: after " + search.shots() + " iterations " + gaps.open() + " of "
                    + transition.legs() + " gaps are open, " + words(gaps) + ", with the widest at "
                    + Epochs.words(gaps.time())
                    + " TDB; fewer revolutions, another epoch or a neighbouring orbit may converge");
        }
        Ballistic path = new Ballistic(transition, front.nodes());
        Findings findings = new Findings(path);
        double departure = findings.departure();
        String departs =
                "it departs from the three-body orbit by " + Wording.figures(departure, 2) + " of that one's size";
        if (departure > maxDeparture) {
            return strayed(departure, departs + ", and max-departure allows " + Wording.figures(maxDeparture, 3));
        }
        double delay = path.greatestDelay() / transition.period();
        if (delay > Math.max(SLIP, maxDeparture)) {
            return strayed(
                    departure,
                    "it gets " + Wording.figures(delay, 2) + " of a period ahead of the three-body orbit or behind it");
        }
        List<String> remarks = new ArrayList<>();
        if (departure > NOTABLE) {
            remarks.add(departs + ", so look at a plot");
        }
        findings.nearBodies()
                .filter(body -> findings.altitude(body) < 0)
                .forEach(body -> remarks.add("it passes " + Wording.figures(-findings.altitude(body), 4)
                        + " km below the surface of the " + Bodies.name(body) + ", and cannot be flown"));
        List<Revolution> revolutions = findings.revolutions();
        boolean lit = transition.model.has(Mass.SUN);
        List<Eclipse> eclipses = findings.eclipses();
        return new Outcome(
                Status.BALLISTIC,
                remarks,
                departure,
                new Figures(
                        Spread.of(revolutions, Revolution::period),
                        Spread.of(revolutions, Revolution::periapsis),
                        Spread.of(revolutions, Revolution::apoapsis),
                        findings.nearBodies()
                                .mapToDouble(findings::altitude)
                                .min()
                                .orElseThrow(),
                        lit ? eclipses.size() : Double.NaN,
                        eclipses.stream()
                                .mapToDouble(one -> one.end() - one.start())
                                .max()
                                .orElse(lit ? 0 : Double.NaN)));
    }

    private static Outcome strayed(double departure, String how) {
        return new Outcome(
                Status.STRAYED,
                List.of("it has strayed: its gaps close, but " + how
                        + "; fewer revolutions, another epoch or a neighbouring orbit may stay closer"),
                departure,
                null);
    }

    /** Such as "up to 0.4 mm and 0.000002 mm/s". */
    public static String words(Gaps gaps) {
        return "up to " + metric(gaps.position(), "") + " and " + metric(gaps.velocity(), "/s");
    }

    private static String metric(double km, String per) {
        return km >= 1
                ? Wording.figures(km, 3) + " km" + per
                : km >= 1e-3 ? Wording.figures(km * 1e3, 3) + " m" + per : Wording.figures(km * 1e6, 2) + " mm" + per;
    }
}
