package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.cli.plot.CurvePlot;
import org.matrizant.cli.plot.Figure;
import org.matrizant.cli.plot.OrbitPlot;
import org.matrizant.cli.plot.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws families. */
@Command(
        name = "plot",
        description = "Draws a family's orbits, its curves, or the bifurcation diagram, as SVG or PNG.",
        footer = {
            "  matrizant plot --family halo-l2-north --output halo.svg",
            "  matrizant plot --family halo-l2-north --view stability --units km --output stability.png",
            "  matrizant plot --view bifurcations --jacobi 2.9.. --output diagram.svg"
        })
final class PlotCommand implements Action {
    private static final int MOST_FAMILIES = 500;

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Option(names = "--output", required = true, paramLabel = "FILE", description = "Ends in .svg or .png.")
    Path output = Path.of("");

    @Option(
            names = "--view",
            paramLabel = "V",
            description = "orbits (the default), characteristic, stability or bifurcations.")
    View view = View.ORBITS;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description = "The export column across a curve (default: the varied parameter, or jacobi).")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "COLUMN", description = "The one upwards (default: period).")
    @Nullable
    String y;

    @Option(names = "--orbits", paramLabel = "N", description = "How many orbits of each family to draw (default: 30).")
    int orbits = 30;

    @Override
    public int run(Streams streams) throws IOException {
        FusedMultiplyAdd.warn(streams);
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".png")) {
            throw new BadInput("--output must end in .svg or .png");
        }
        Selection chosen = selection.selection();
        try (Catalog catalog = catalogOption.open(streams)) {
            List<StoredFamily> families = new ArrayList<>(catalog.families()
                    .matching(chosen)
                    .filter(family -> family.orbits() > 0)
                    .limit(MOST_FAMILIES + 1)
                    .toList());
            if (families.isEmpty() || families.size() > MOST_FAMILIES) {
                throw new BadInput(
                        families.isEmpty()
                                ? "no orbit matches; 'matrizant families' shows each family's range"
                                : "a plot has at most " + MOST_FAMILIES + " families; select fewer");
            }
            for (int i = 0; view == View.BIFURCATIONS && i < families.size() && families.size() < MOST_FAMILIES; i++) {
                catalog.families().children(families.get(i)).stream()
                        .filter(child -> !families.contains(child))
                        .forEach(families::add);
            }
            if (view == View.BIFURCATIONS) {
                // A mirror image would hide its original.
                Set<Long> drawn = families.stream().map(StoredFamily::id).collect(Collectors.toSet());
                families.removeIf(family -> family.source() != family.id() && drawn.contains(family.source()));
            }
            Figure figure = view == View.ORBITS
                    ? new OrbitPlot(catalog.orbits(), families, chosen, Converters.within("--orbits", orbits, 1, 1000))
                            .figure()
                    : new CurvePlot(catalog.orbits(), families, chosen).figure(view, x, y);
            byte[] bytes = name.endsWith(".svg") ? figure.svg() : figure.png();
            try {
                Files.write(output, bytes);
            } catch (FileSystemException e) {
                throw new BadInput(output + ": it cannot be written"
                        + (e instanceof NoSuchFileException ? ", since there is no such folder" : ""));
            }
        }
        return Main.DONE;
    }
}
