package org.matrizant.cli;

import java.io.IOException;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.coordinator.work.structure.StructureExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints orbits. */
@Command(
        name = "export",
        description =
                "Prints orbits, by campaign, family and place along the family; or a manifold, connections or tori.",
        footer = {
            "  matrizant export > orbits.csv",
            "  matrizant export --family halo-l2-south --at period=6.5624d --format json",
            "  matrizant export --at Az=40000km --where perilune=2000km.. --units km",
            "  matrizant export --where stability=1 --columns family,period_days,perilune_km",
            "  matrizant export --kind fold,branch --origin secondary --phase periapsis",
            "  matrizant export --multipliers --output orbits.parquet",
            "  matrizant export --manifold m --cuts --where side=plus"
        })
final class ExportCommand implements Action {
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

    @Override
    public int run(Streams streams) throws IOException {
        Request request = table.applyTo(selection.request(viewpoint.viewpoint()));
        if (structure.named().isPresent()) {
            return export(structure.named().get(), request, streams);
        }
        if (cuts) {
            throw new BadInput("--cuts goes with --manifold");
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

    private int export(StructureOptions.Named named, Request request, Streams streams) throws IOException {
        FusedMultiplyAdd.warn(streams);
        try (Catalog catalog = catalogOption.open(streams)) {
            StructureExport export = StructureExport.of(named.kind(), catalog, named.name(), request, cuts);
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
