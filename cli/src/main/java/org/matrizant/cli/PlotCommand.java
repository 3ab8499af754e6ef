package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.export.internal.Outlines;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.cli.plot.CurvePlot;
import org.matrizant.cli.plot.Figure;
import org.matrizant.cli.plot.OrbitPlot;
import org.matrizant.cli.plot.StructurePlot;
import org.matrizant.cli.plot.Subject;
import org.matrizant.cli.plot.View;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.BifurcationStart;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.drawing.Picked;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws families, or manifolds, connections, tori and trajectories. */
@Command(
        name = "plot",
        description =
                "Draws a family's orbits, its curves, the bifurcation diagram, or manifolds, connections, tori and trajectories, as SVG, PNG or PDF.",
        footer = {
            "  matrizant plot --family halo-l2-north --units km --output halo.pdf",
            "  matrizant plot --family nrho --view 3d --origin secondary --output nrho.png",
            "      [--at perilune=3300km --at perilune=10000km]",
            "  matrizant plot --family nrho --view stability --x perilune_km --output k.svg",
            "  matrizant plot --view bifurcations --jacobi 2.9.. --output diagram.svg",
            "  matrizant plot --manifold out --manifold in --view cuts --output section.pdf",
            "  matrizant plot --torus q --where index=12 --view 3d --output torus.png",
            "  matrizant plot --trajectory t --frame inertial --output t.png"
        })
final class PlotCommand implements Action {
    private static final int MOST_FAMILIES = 500;
    private static final int MOST_MEMBERS = 500;
    private static final int MOST_TITLE = 200;

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Mixin
    ViewpointOptions viewpoint = new ViewpointOptions();

    @Mixin
    DrawnStructures structures = new DrawnStructures();

    @Option(names = "--output", required = true, paramLabel = "FILE", description = "Ends in .svg, .png or .pdf.")
    Path output = Path.of("");

    @Option(
            names = "--view",
            paramLabel = "V",
            description = "orbits (the default), 3d, characteristic, stability, bifurcations or cuts.")
    View view = View.ORBITS;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description =
                    "The export column across a curve, such as perilune_km (default: the varied parameter, or jacobi); of cuts, a variable.")
    @Nullable
    String x;

    @Option(
            names = "--y",
            paramLabel = "COLUMN",
            description =
                    "The one upwards (default: period; beside equilibria the first variable, of which a cycle shows its least and greatest value).")
    @Nullable
    String y;

    @Option(
            names = "--orbits",
            paramLabel = "N",
            description =
                    "How many orbits of each family to draw (default: 30, and fewer of several families or of long orbits); or how many trajectories, connections, tori or pairs of cuts.")
    @Nullable
    Integer orbits;

    @Option(
            names = "--azimuth",
            paramLabel = "DEGREES",
            description = "Where 3d is seen from, round the z-axis from the x-axis (default: -55).")
    Double azimuth = OrbitPlot.AZIMUTH;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "In place of the heading; '' for none, as under a paper's caption.")
    @Nullable
    String title;

    @Option(
            names = "--elevation",
            paramLabel = "DEGREES",
            description = "And from how far above the xy-plane (default: 22).")
    Double elevation = OrbitPlot.ELEVATION;

    @Override
    public int run(Streams streams) throws IOException {
        FusedMultiplyAdd.warn(streams);
        String ending = OutputFile.ending(output);
        if (!Figure.ENDINGS.contains(ending)) {
            throw new BadInput("--output must end in .svg, .png or .pdf");
        }
        if (title != null && (title.length() > MOST_TITLE || title.chars().anyMatch(Character::isISOControl))) {
            throw new BadInput("--title has one line of at most " + MOST_TITLE + " characters");
        }
        if (Math.abs(elevation) > 90) {
            throw new BadInput("--elevation must be from -90 to 90, not " + elevation);
        }
        OutputFile.check(output);
        Request request = selection.request(viewpoint.viewpoint());
        if (structures.areGiven()) {
            return drawStructures(structures.usual(request, viewpoint.preferences(selection.orbits)), ending, streams);
        }
        if (view == View.CUTS) {
            throw new BadInput("--view cuts goes with --manifold, --connection or --torus");
        }
        try (Catalog catalog = catalogOption.open(streams)) {
            Query query = Query.of(
                    catalog, request, Stream.of(x, y).filter(Objects::nonNull).toArray(String[]::new));
            Report report = new Report(query, streams);
            if (!isOfCurves() && (x != null || y != null)) {
                streams.err()
                        .println(
                                "Warning: --x and --y are for the curves of --view characteristic, stability and bifurcations.");
            }
            write(figure(subject(catalog, query, report, streams)), ending);
            return request.at().isEmpty() ? report.status() : report.conclude();
        }
    }

    private void write(Figure figure, String ending) throws IOException {
        byte[] bytes = figure.as(ending);
        OutputFile.write(output, out -> out.write(bytes));
    }

    private int drawStructures(Request request, String ending, Streams streams) throws IOException {
        if (view == View.STABILITY || view == View.BIFURCATIONS) {
            throw new BadInput("--view " + view.label()
                    + " is for families of orbits; the others have orbits, 3d, cuts and characteristic");
        }
        if (!isOfCurves() && (x != null || y != null)) {
            throw new BadInput("--x and --y go with --view cuts and characteristic");
        }
        if (view == View.CHARACTERISTIC && orbits != null) {
            throw new BadInput(
                    "a characteristic curve has all the results; --where picks among them, and --orbits does not");
        }
        int count = orbits == null ? 0 : Converters.within("--orbits", orbits, 1, view == View.CUTS ? 20_000 : 1000);
        try (Catalog catalog = catalogOption.open(streams)) {
            List<Picked> picked = structures.find(catalog, request, streams);
            StructurePlot plot = new StructurePlot(picked, title, streams.err()::println);
            write(
                    switch (view) {
                        case CHARACTERISTIC -> plot.characteristic(x, y);
                        case CUTS -> plot.cuts(count, x, y);
                        case SPACE -> plot.paths(count).inSpace(azimuth, elevation);
                        default -> plot.paths(count).projections();
                    },
                    ending);
            return structures.areWhole() ? Main.DONE : Main.FAILED;
        }
    }

    private boolean isOfCurves() {
        return view != View.ORBITS && view != View.SPACE;
    }

    private Subject subject(Catalog catalog, Query query, Report report, Streams streams) {
        boolean exact = !query.request().at().isEmpty();
        List<StoredFamily> families = new ArrayList<>(query.families()
                .filter(family -> family.orbits() > 0)
                .limit(MOST_FAMILIES + 1)
                .toList());
        if (families.size() > MOST_FAMILIES) {
            throw new BadInput("a plot has at most " + MOST_FAMILIES + " families; select fewer");
        }
        for (int i = 0; view == View.BIFURCATIONS && i < families.size() && families.size() < MOST_FAMILIES; i++) {
            catalog.families().children(families.get(i)).stream()
                    .filter(child -> !families.contains(child))
                    .forEach(families::add);
        }
        // A curve of bifurcations lies in another plane than the families beside it.
        Predicate<StoredFamily> isCurve = family -> family.family().start() instanceof BifurcationStart;
        if (isOfCurves() && x == null && !families.stream().allMatch(isCurve) && families.removeIf(isCurve)) {
            streams.err()
                    .println("The curves of bifurcations are left out; name them with --family, or give --x and --y.");
        }
        Outlines outlines = new Outlines(query, catalog.orbits());
        Map<StoredFamily, List<Query.Match>> members = new LinkedHashMap<>();
        for (StoredFamily family : families) {
            List<Query.Match> own = exact ? report.answer.of(family).toList() : List.of();
            if ((exact && !isOfCurves())
                    ? !own.isEmpty()
                    : !outlines.spread(family, 2).isEmpty()) {
                members.put(family, own);
            }
        }
        if (members.isEmpty()) {
            query.families().filter(family -> family.orbits() == 0).forEach(report.answer::note);
            throw new BadInput(String.join(" ", report.answer.remarks()));
        }
        if (report.answer.count() > MOST_MEMBERS) {
            throw new BadInput(
                    "a plot has at most " + MOST_MEMBERS + " exact members, and " + report.answer.count() + " match");
        }
        return new Subject(query, outlines, List.copyOf(members.keySet()), List.copyOf(members.values()), title);
    }

    private Figure figure(Subject subject) {
        if (isOfCurves()) {
            return new CurvePlot(subject, view, x, y).figure();
        }
        // A long orbit winds round several times, and fills the page as several do.
        double windings = subject.families().stream()
                .mapToDouble(family -> family.family().system().bodyNames().isEmpty()
                        ? 1
                        : Math.max(
                                1,
                                family.ranges()
                                                .getOrDefault(Quantity.PERIOD, Range.ALL)
                                                .min()
                                        / 4))
                .sum();
        OrbitPlot plot = new OrbitPlot(
                subject,
                orbits == null
                        ? (int) Math.max(3, Math.min(30, 48 / windings))
                        : Converters.within("--orbits", orbits, 1, 1000));
        return view == View.SPACE ? plot.inSpace(azimuth, elevation) : plot.projections();
    }
}
