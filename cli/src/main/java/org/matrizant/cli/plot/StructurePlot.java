package org.matrizant.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.coordinator.drawing.Curve;
import org.matrizant.coordinator.drawing.Drawing;
import org.matrizant.coordinator.drawing.Picked;
import org.matrizant.coordinator.drawing.Place;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.StructureView;
import org.matrizant.coordinator.work.trajectory.Trajectories;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** The figures of manifolds, connections, tori and trajectories. */
public final class StructurePlot {
    /** The points of all the trajectories in a figure, and the steps of one cut: each takes some seconds. */
    private static final int POINTS = 1_000_000;

    private static final long STEPS = 200_000_000;

    /** With more lines of one kind than this, each is finer. */
    private static final int MOST_BOLD = 16;

    private static final Stroke FINE = new BasicStroke(0.45f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    /** A curve, with its words in the legend. */
    record Entry(Picked of, Curve curve, String label) {}

    private final List<Picked> picked;
    private final @Nullable String title;
    private final Consumer<String> notes;
    private final SystemDefinition system;
    private final Request request;

    /**
     * Of these together.
     *
     * @param title null for a heading that names them and the units
     * @param notes is told what is left out
     */
    public StructurePlot(List<Picked> picked, @Nullable String title, Consumer<String> notes) {
        this.picked = picked.size() == 1 ? picked : Picked.together(picked);
        this.title = title;
        this.notes = notes;
        system = picked.get(0).system();
        request = picked.get(0).request();
        if (picked.stream().anyMatch(one -> !one.system().variables().equals(system.variables()))) {
            throw new BadInput("these are of systems with different variables; name the campaign");
        }
    }

    /** In space, with so many trajectories, connections or tori of each; 0 for the usual number. */
    public OrbitPlot paths(int count) {
        List<Drawing> drawings = drawings(false, count);
        List<Entry> entries = entries(drawings);
        Function<Entry, List<Object>> sort =
                entry -> List.of(entry.of(), entry.curve().role());
        Map<List<Object>, Long> counts = entries.stream().collect(Collectors.groupingBy(sort, Collectors.counting()));
        Inks inks = new Inks();
        List<Scene.Path> paths = new ArrayList<>();
        List<Scene.Mark> marks = new ArrayList<>();
        for (Entry entry : entries) {
            Curve curve = entry.curve();
            List<State> points = curve.points().stream()
                    .map(state -> Place.position(state, system))
                    .toList();
            long alike = counts.getOrDefault(sort.apply(entry), 0L);
            if (curve.role() == Curve.Role.CROSSING) {
                marks.add(new Scene.Mark(alike <= Crossing.MOST_NAMED ? curve.label() : "", points.get(0)));
                continue;
            }
            Inks.Ink ink = inks.of(curve, entry.label());
            boolean fine =
                    curve.role() == Curve.Role.BALLISTIC || (alike > MOST_BOLD && curve.role() != Curve.Role.ORBIT);
            // A tube lets the connections and the other tube in it be seen.
            boolean faint = fine && (curve.role() == Curve.Role.STRAND || picked.size() > 1);
            paths.add(new Scene.Path(
                    Scene.thinned(points),
                    faint ? new Color(ink.colour().getRGB() & 0x90ffffff, true) : ink.colour(),
                    curve.dots() ? Scene.DOT : fine ? FINE : ink.stroke(),
                    ""));
        }
        if (!marks.isEmpty()) {
            Crossing.key(inks.legend);
        }
        List<Place> places = Place.common(drawings.stream()
                .filter(drawing -> !drawing.curves().isEmpty())
                .map(Drawing::places)
                .toList());
        return new OrbitPlot(new Scene(
                system,
                request.units(),
                paths,
                places,
                marks,
                (views, height) -> new Figure(heading(axes(), true), views, inks.legend)));
    }

    /** What the frames are for trajectories in an ephemeris. */
    private String axes() {
        return picked.stream().noneMatch(one -> one.task().kind() instanceof Trajectories)
                ? ""
                : request.viewpoint().frame() == Viewpoint.Axes.INERTIAL
                        ? ", along the ICRF's axes"
                        : ", scaled to the bodies' mean distance";
    }

    /** On the section, in two variables; null for those that suit it. */
    public Figure cuts(int count, @Nullable String across, @Nullable String up) {
        // Looked up first, since the cuts may take seconds.
        Sheet sheet = picked.get(0).columns();
        Optional<Caption> x = Optional.ofNullable(across).map(name -> variable(sheet, name));
        Optional<Caption> y = Optional.ofNullable(up).map(name -> variable(sheet, name));
        List<Drawing> drawings = drawings(true, count);
        List<Entry> entries = entries(drawings);
        List<String> sections = drawings.stream().map(Drawing::section).toList();
        if (sections.stream()
                        .map(section -> section.replaceAll("\\s", ""))
                        .distinct()
                        .count()
                > 1) {
            notes.accept("Warning: these cuts do not all have the same section.");
        }
        List<Caption> usual = drawings.stream()
                .flatMap(drawing -> drawing.plane().stream())
                .limit(2)
                .map(i -> variable(sheet, system.variables().get(i)))
                .toList();
        // One axis that is given takes the place of either of the usual two.
        Caption first =
                x.orElseGet(() -> usual.get(y.filter(usual.get(0)::equals).isPresent() ? 1 : 0));
        Caption second = y.orElseGet(() -> usual.get(first.equals(usual.get(1)) ? 0 : 1));
        String on = sections.stream()
                .filter(section -> !section.isEmpty())
                .distinct()
                .collect(Collectors.joining(" and "));
        return new CutPlot(entries, first, second)
                .figure(heading(on.isEmpty() ? ", invariant circles" : ", on " + on, true));
    }

    /** One column of the export against another; null for the usual ones. */
    public Figure characteristic(@Nullable String across, @Nullable String up) {
        if (picked.stream().map(one -> one.task().kind()).distinct().count() > 1) {
            throw new BadInput("--view characteristic shows either connections or tori, or else trajectories");
        }
        ResultPlot plot = new ResultPlot(picked, this::name, across, up);
        if (plot.isEmpty()) {
            throw nothing();
        }
        return plot.figure(heading("", plot.isOfStates()));
    }

    private Caption variable(Sheet sheet, String name) {
        Caption column = sheet.named(name);
        if (!system.variables().contains(column.stem())) {
            throw new BadInput("the axes of cuts are variables, which here are " + String.join(", ", system.variables())
                    + "; " + Names.quote(name) + " is none");
        }
        return column;
    }

    private List<Drawing> drawings(boolean cuts, int count) {
        List<Drawing> drawings = picked.stream()
                .map(one -> Drawing.of(one, new Drawing.Wanted(cuts, count, POINTS / picked.size(), STEPS)))
                .toList();
        if (drawings.stream()
                .flatMap(drawing -> drawing.curves().stream())
                .allMatch(curve -> curve.role() == Curve.Role.ORBIT)) {
            throw nothing();
        }
        for (int i = 0; i < picked.size(); i++) {
            String name = name(picked.get(i));
            drawings.get(i).notes().forEach(note -> notes.accept(name + ": " + note));
            if (drawings.get(i).curves().isEmpty()) {
                notes.accept(name + ": nothing of it is drawn");
            }
        }
        return drawings;
    }

    private BadInput nothing() {
        StructureView view = picked.get(0).task().view();
        return new BadInput("there is nothing to draw" + (request.where().isEmpty() ? "" : " that meets the conditions")
                + "; " + picked.get(0).task().words() + " is " + view.state()
                + (view.results().isEmpty() ? "" : ", with " + view.results())
                + view.notes().stream().limit(1).map(note -> " (" + note + ")").collect(Collectors.joining()));
    }

    private List<Entry> entries(List<Drawing> drawings) {
        List<String> families = drawings.stream()
                .flatMap(drawing -> drawing.curves().stream())
                .filter(curve -> curve.role() == Curve.Role.ORBIT)
                .map(Curve::label)
                .distinct()
                .toList();
        String orbits =
                families.size() > 2 ? "members of " + families.size() + " families" : String.join(", ", families);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < picked.size(); i++) {
            for (Curve curve : drawings.get(i).curves()) {
                String own = (picked.size() == 1 ? "" : name(picked.get(i)) + ": ") + curve.label();
                entries.add(new Entry(picked.get(i), curve, curve.role() == Curve.Role.ORBIT ? orbits : own));
            }
        }
        entries.sort(Comparator.comparing(entry -> entry.curve().role() == Curve.Role.ORBIT));
        return entries;
    }

    private String name(Picked one) {
        boolean shared = picked.stream()
                .anyMatch(other -> !other.task().campaign().equals(one.task().campaign()));
        return (shared ? one.task().campaign() + ": " : "") + one.task().name();
    }

    private List<String> heading(String more, boolean ofStates) {
        if (title != null) {
            return Heading.given(title);
        }
        List<Stored<?, ?, ?>> tasks =
                picked.stream().<Stored<?, ?, ?>>map(Picked::task).toList();
        return Heading.withNote(
                tasks.stream().map(Stored::campaign).distinct().collect(Collectors.joining(", ")) + ": "
                        + tasks.stream()
                                .limit(3)
                                .map(task -> task.kind().singular() + " " + task.name())
                                .collect(Collectors.joining(", "))
                        + (tasks.size() > 3 ? " and " + (tasks.size() - 3) + " more" : "")
                        + more,
                picked.stream().map(Picked::system).toList(),
                ofStates ? request.viewpoint() : null);
    }
}
