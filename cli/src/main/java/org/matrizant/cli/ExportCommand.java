package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.internal.flight.FlightFormat;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.structure.StructureExport;
import org.matrizant.coordinator.work.trajectory.Carried;
import org.matrizant.coordinator.work.trajectory.FlightExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints orbits. */
@Command(
        name = "export",
        description =
                "Prints orbits, by campaign, family and place along the family; or a manifold, connections, tori or trajectories.",
        footer = {
            "  matrizant export > orbits.csv",
            "  matrizant export --family halo-l2-south --at period=6.5624d --format json",
            "  matrizant export --at Az=40000km --where perilune=2000km.. --units km",
            "  matrizant export --where stability=1 --columns family,period_days,perilune_km",
            "  matrizant export --kind fold,branch --origin secondary --phase periapsis",
            "  matrizant export --multipliers --output orbits.parquet",
            "  matrizant export --manifold m --cuts --where side=plus",
            "  matrizant export --trajectory t --where index=0 --output t.oem",
            "  matrizant export --trajectory t --output 't-{index}.bsp'"
        })
final class ExportCommand implements Action {
    /** In a file's name, it stands for each trajectory's. */
    private static final String INDEX = "{index}";

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Mixin
    ViewpointOptions viewpoint = new ViewpointOptions();

    @Mixin
    TableOutput table = new TableOutput();

    @Mixin
    StructureOptions structure = new StructureOptions();

    @Option(
            names = "--cuts",
            description = "With --manifold: its crossings of the section, in place of its trajectories.")
    boolean cuts;

    @Option(
            names = "--table",
            paramLabel = "T",
            description =
                    "With --trajectory: states (the default), revolutions, eclipses or summary. An --output that ends in .oem, .bsp or .e is for flight tools instead.")
    String which = "";

    @Override
    public int run(Streams streams) throws IOException {
        if (structure.named().isPresent()
                && structure.trajectory != null
                && table.output != null
                && table.flightFormat().isPresent()) {
            return exportFlights(structure.trajectory, table.flightFormat().get(), table.output, streams);
        }
        Request request = table.applyTo(selection.request(viewpoint.viewpoint()));
        if (structure.named().isPresent()) {
            return export(structure.named().get(), request, streams);
        }
        if (cuts) {
            throw new BadInput("--cuts goes with --manifold");
        }
        if (!which.isEmpty()) {
            throw new BadInput("--table goes with --trajectory");
        }
        if (!request.at().isEmpty()
                || request.samples() > 0
                || !request.viewpoint().phase().equals(Viewpoint.Point.START)) {
            FusedMultiplyAdd.warn(streams);
        }
        try (Catalog catalog = catalogOption.open(streams)) {
            Query query = Query.of(catalog, request);
            Report report = new Report(query, streams);
            table.write(query, report.answer, streams);
            return report.conclude();
        }
    }

    private int exportFlights(String name, FlightFormat format, Path output, Streams streams) throws IOException {
        FusedMultiplyAdd.warn(streams);
        Request request = table.showing(selection.request(viewpoint.viewpoint()));
        try (Catalog catalog = catalogOption.open(streams)) {
            FlightExport export = FlightExport.of(
                    catalog,
                    name,
                    request,
                    viewpoint.preferences(selection.orbits),
                    new Structure.Detail(request.samples(), cuts, which));
            int status = Main.DONE;
            for (Carried one : output.toString().contains(INDEX)
                    ? export.picked()
                    : List.of(export.only(", or put " + INDEX + " in the file's name"))) {
                if (!one.isWhole()) {
                    streams.err().println("matrizant: " + one.lack());
                    status = Main.FAILED;
                    continue;
                }
                Path file = Path.of(output.toString().replace(INDEX, String.valueOf(one.index())));
                OutputFile.check(file);
                OutputFile.write(file, format.of(one.flight(export.viewpoint()))::write);
                streams.err().println("Wrote " + file + ".");
                one.warnings(export.viewpoint().origin()).forEach(streams.err()::println);
            }
            return status;
        }
    }

    private int export(StructureOptions.Named named, Request request, Streams streams) throws IOException {
        FusedMultiplyAdd.warn(streams);
        try (Catalog catalog = catalogOption.open(streams)) {
            StructureExport export = StructureExport.of(
                    named.kind(),
                    catalog,
                    named.name(),
                    request,
                    viewpoint.preferences(selection.orbits),
                    new Structure.Detail(request.samples(), cuts, which));
            long lines = table.write(export.sheet(), streams);
            streams.out().flush();
            export.notes().forEach(streams.err()::println);
            if (lines == 0 && !request.where().isEmpty()) {
                streams.err().println("No line meets the conditions.");
            }
            return export.whole() ? Main.DONE : Main.FAILED;
        }
    }
}
