package org.matrizant.cli.plot;

import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Field;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.cli.plot.Scene.Path;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.drawing.Place;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** Picks the orbits of some families for a scene, and colours them. */
final class OrbitScene {
    private static final int POINTS = 2000;
    private static final Color BELOW = new Color(0xa0a0a0);

    private final List<Path> paths = new ArrayList<>();
    private final Legend legend = new Legend();
    private final Subject subject;
    private final SystemDefinition system;
    private final Units units;
    private Optional<ColourBar> shades = Optional.empty();

    OrbitScene(Subject subject, int count) {
        this.subject = subject;
        system = subject.system();
        units = subject.query().request().units();
        if (subject.families().stream()
                .anyMatch(family -> !family.family()
                        .system()
                        .inPlane()
                        .variables()
                        .equals(system.inPlane().variables()))) {
            throw new BadInput("these families are of different models; select one campaign");
        }
        if (!subject.query().request().at().isEmpty()) {
            addMembers();
        } else if (subject.families().size() == 1
                && !subject.families().get(0).family().start().isSteady()) {
            addShaded(subject.families().get(0), count);
        } else {
            addFamilies(count);
        }
        if (paths.isEmpty()) {
            throw new BadInput("no orbit matches; 'matrizant families' shows each family's range");
        }
        if (subject.query().request().at().isEmpty() && !paths.stream().allMatch(Path::isBelowASurface)) {
            // Nor does one below a surface set the frame.
            List<Range> clear = Scene.widened(Scene.box(paths.stream()
                    .filter(path -> !path.isBelowASurface())
                    .flatMap(path -> path.points().stream())
                    .toList()));
            paths.removeIf(path ->
                    path.tag().isEmpty() && !path.points().stream().allMatch(point -> Scene.contains(clear, point)));
        }
        if (paths.stream().anyMatch(Path::isBelowASurface)) {
            legend.line("below a surface", BELOW, Chart.THIN_DASHED);
        }
    }

    Scene scene() {
        Viewpoint viewpoint = subject.query().request().viewpoint();
        List<Place> places = new ArrayList<>(Place.of(system, viewpoint, units));
        // In an inertial frame an orbit is an open arc.
        if (viewpoint.frame() != Viewpoint.Axes.ROTATING) {
            places.add(new Place("start", paths.get(0).points().get(0), 0, false));
        }
        return new Scene(system, units, paths, places, List.of(), (views, height) -> {
            List<Part> parts = new ArrayList<>(views);
            shades.ifPresent(bar -> parts.add(bar.ofLength(height)));
            return new Figure(subject.heading(true), parts, legend);
        });
    }

    private void add(Line line, Color colour, Stroke stroke, String tag) {
        double length = units.length(line.system());
        List<State> points = subject.query().fields().drawn(line, POINTS).stream()
                .map(state -> Place.position(state, line.system()).times(length))
                .filter(State::isFinite)
                .toList();
        paths.add(new Path(
                Scene.thinned(points),
                colour,
                Subject.isBelowASurface(line) ? Chart.THIN_DASHED : line.orbit().isSteady() ? Scene.DOT : stroke,
                tag));
    }

    /** One family, coloured by the quantity that it is followed in. Only the orbits that can be flown set the scale. */
    private void addShaded(StoredFamily family, int count) {
        List<Line> lines = Choice.of(subject.outlines(), family, count);
        Field named = subject.query()
                .fields()
                .named(
                        family.family().isNatural() && !system.model().hasIntegral()
                                ? "period"
                                : family.family().continuationParameter());
        // Papers give the Jacobi constant normalised, also beside km.
        Field field = named.dimension() == Dimension.ENERGY ? named.in(Units.NORMALISED) : named;
        Optional<ColourBar> bar = ColourBar.of(
                lines.stream().filter(line -> !Subject.isBelowASurface(line)).mapToDouble(field::number),
                Text.label(field, system));
        shades = bar;
        lines.forEach(line -> add(
                line,
                Subject.isBelowASurface(line)
                        ? BELOW
                        : bar.map(scale -> scale.colour(field.number(line))).orElse(Palette.distinct(0)),
                Chart.THIN,
                ""));
    }

    private void addFamilies(int count) {
        Looks looks = new Looks(subject.families(), legend);
        for (int i = 0; i < subject.families().size(); i++) {
            List<Line> lines = Choice.of(subject.outlines(), subject.families().get(i), count);
            Looks.Look look = looks.next(subject.families().get(i), subject.name(i));
            for (int k = 0; k < lines.size(); k++) {
                add(
                        lines.get(k),
                        Subject.isBelowASurface(lines.get(k)) ? Palette.pale(look.colour()) : look.colour(),
                        Chart.THIN,
                        k == lines.size() - 1 ? look.number() : "");
            }
        }
    }

    private void addMembers() {
        boolean numbered = subject.members().stream().mapToInt(List::size).sum() > Palette.MOST_UNNUMBERED;
        for (int i = 0; i < subject.families().size(); i++) {
            List<Query.Match> members = subject.members().get(i);
            for (Query.Match member : members) {
                Color colour = Palette.distinct(paths.size());
                String number = numbered ? String.valueOf(paths.size() + 1) : "";
                boolean twin = members.stream()
                                .filter(other -> Objects.equals(other.level(), member.level()))
                                .count()
                        > 1;
                Field period = subject.query().fields().named("period");
                add(member.line(), colour, Scene.MEMBER, number);
                legend.line(
                        (number + "  " + (subject.families().size() > 1 ? subject.name(i) + ", " : "") + member.level()
                                        + (twin
                                                ? ", period " + Wording.figures(period.number(member.line()), 5) + " "
                                                        + period.unit()
                                                : ""))
                                .strip(),
                        colour,
                        paths.get(paths.size() - 1).stroke());
            }
        }
    }
}
