package org.matrizant.coordinator.work.trajectory;

import static org.matrizant.catalog.export.internal.Caption.real;
import static org.matrizant.catalog.export.internal.Caption.text;
import static org.matrizant.catalog.export.internal.Caption.whole;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.internal.flight.Bodies;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.catalog.internal.flight.Spacing;
import org.matrizant.continuation.internal.transition.Ballistic;
import org.matrizant.continuation.internal.transition.Eclipse;
import org.matrizant.continuation.internal.transition.Findings;
import org.matrizant.continuation.internal.transition.GapSolver;
import org.matrizant.continuation.internal.transition.Revolution;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.coordinator.work.structure.Lines;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/** The lines that one trajectory has in each of its tables. A sheet takes them in normalised units. */
final class TrajectoryTables {
    /** The first is the usual one. */
    enum Table implements Labelled {
        STATES,
        REVOLUTIONS,
        ECLIPSES,
        SUMMARY
    }

    private static final double J2000 = 2_451_545;

    private final Carried one;
    private final Lines lines;
    private final SystemDefinition system;
    private final Scale scale;

    TrajectoryTables(Carried one, Lines lines) {
        this.one = one;
        this.lines = lines;
        system = one.task().system();
        scale = one.course().pair().scale();
    }

    static List<Caption> columns(Table table) {
        return Lines.columns(
                Stream.of(whole("index")),
                switch (table) {
                    case STATES ->
                        Stream.of(
                                text("epoch_tdb"),
                                real("time", Dimension.TIME),
                                Lines.STATE,
                                real("separation", Dimension.LENGTH),
                                text("center"),
                                text("frame"));
                    case REVOLUTIONS ->
                        Stream.of(
                                whole("revolution"),
                                text("passage_tdb"),
                                real("period", Dimension.TIME),
                                real("periapsis", Dimension.LENGTH),
                                real("apoapsis", Dimension.LENGTH));
                    case ECLIPSES ->
                        Stream.of(
                                text("body"),
                                text("kind"),
                                text("start_tdb"),
                                text("end_tdb"),
                                real("duration", Dimension.TIME),
                                real("umbra", Dimension.TIME),
                                real("hidden", Dimension.NONE));
                    case SUMMARY ->
                        Stream.of(
                                        Stream.of(
                                                text("status"),
                                                whole("member"),
                                                text("family"),
                                                real("jacobi", Dimension.NONE),
                                                text("epoch_tdb"),
                                                real("jd", Dimension.NONE),
                                                whole("revolutions")),
                                        spread("period", Dimension.TIME),
                                        spread("periapsis", Dimension.LENGTH),
                                        spread("apoapsis", Dimension.LENGTH),
                                        Stream.of(
                                                real("altitude", Dimension.LENGTH),
                                                real("eclipses", Dimension.NONE),
                                                real("longest_eclipse", Dimension.TIME),
                                                real("departure", Dimension.NONE),
                                                whole("iterations"),
                                                real("gap", Dimension.LENGTH),
                                                real("velocity_gap", Dimension.SPEED),
                                                text("remarks")))
                                .flatMap(group -> group);
                });
    }

    private static Stream<Caption> spread(String name, Dimension dimension) {
        return Stream.of("_min", "", "_max").map(which -> real(name + which, dimension));
    }

    /** Only the summary has a line for one that is not whole. */
    void write(Table table, int samples) {
        if (!lines.admits(system, one.index()) || (table != Table.SUMMARY && !one.isWhole())) {
            return;
        }
        switch (table) {
            case STATES -> states(one.path(), samples);
            case REVOLUTIONS -> revolutions(new Findings(one.path()).revolutions());
            case ECLIPSES -> new Findings(one.path()).eclipses().forEach(this::eclipse);
            case SUMMARY -> summary();
        }
    }

    private void states(Ballistic path, int samples) {
        Viewpoint viewpoint = lines.viewpoint();
        Transition transition = path.transition;
        double from = path.span.from();
        State units = State.of(6, i -> i < 3 ? scale.length() : scale.speed());
        String centre = viewpoint.origin() == Origin.BARYCENTER
                ? viewpoint.origin().label()
                : Bodies.name(Carried.body(one.course().pair(), viewpoint.origin()))
                        .toLowerCase(Locale.ROOT);
        for (double time : samples == 0
                ? Spacing.of(path, time -> Carried.seen(transition, viewpoint, path.at(time), time))
                : IntStream.range(0, samples)
                        .mapToDouble(
                                i -> Transition.rounded(from + (path.span.to() - from) * i / Math.max(1, samples - 1)))
                        .toArray()) {
            lines.add(one.index(), Epochs.text(time), (time - from) / scale.time())
                    .vector(Carried.seen(transition, viewpoint, path.at(time), time)
                            .over(units))
                    .add(
                            transition.frame(time).distance() / scale.length(),
                            centre,
                            viewpoint.frame() == Viewpoint.Axes.ROTATING ? "rotating" : "icrf")
                    .end(system);
        }
    }

    private void revolutions(List<Revolution> revolutions) {
        for (int i = 0; i < revolutions.size(); i++) {
            Revolution turn = revolutions.get(i);
            lines.add(
                            one.index(),
                            i + 1,
                            Double.isNaN(turn.passage()) ? "" : Epochs.text(turn.passage()),
                            turn.period() / scale.time(),
                            turn.periapsis() / scale.length(),
                            turn.apoapsis() / scale.length())
                    .end(system);
        }
    }

    private void eclipse(Eclipse eclipse) {
        lines.add(
                        one.index(),
                        Bodies.name(eclipse.body()).toLowerCase(Locale.ROOT),
                        eclipse.kind().label(),
                        Epochs.text(eclipse.start()),
                        Epochs.text(eclipse.end()),
                        (eclipse.end() - eclipse.start()) / scale.time(),
                        eclipse.umbra() / scale.time(),
                        eclipse.hidden())
                .end(system);
    }

    private void summary() {
        TrajectoryTask.One own = one.task().own();
        lines.add(
                one.index(),
                one.outcome().map(outcome -> outcome.status().label()).orElse("open"),
                own.number(),
                own.member().family(),
                own.member().orbit().jacobi(),
                Epochs.text(own.epoch()),
                J2000 + own.epoch() / Epochs.DAY,
                one.course().revolutions(own.member().orbit().period()));
        Outcome.Figures figures = one.outcome().map(Outcome::figures).orElse(null);
        if (figures == null) {
            Object[] blanks = new Object[12];
            Arrays.fill(blanks, Double.NaN);
            lines.add(blanks);
        } else {
            spread(figures.period(), scale.time());
            spread(figures.periapsis(), scale.length());
            spread(figures.apoapsis(), scale.length());
            lines.add(figures.altitude() / scale.length(), figures.eclipses(), figures.longestEclipse() / scale.time());
        }
        Optional<GapSolver.Search> search = one.search();
        lines.add(
                        one.outcome().map(Outcome::departure).orElse(Double.NaN),
                        search.map(GapSolver.Search::shots).orElse(0),
                        search.map(last -> last.gaps().position() / scale.length())
                                .orElse(Double.NaN),
                        search.map(last -> last.gaps().velocity() / scale.speed())
                                .orElse(Double.NaN),
                        one.outcome()
                                .map(outcome -> String.join("; ", outcome.remarks()))
                                .orElse(""))
                .end(system);
    }

    private void spread(Outcome.Spread spread, double unit) {
        lines.add(spread.least() / unit, spread.mean() / unit, spread.greatest() / unit);
    }
}
