package org.matrizant.cli;

import java.io.IOException;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints orbits. */
@Command(
        name = "export",
        description = "Prints orbits, by campaign, family and place along the family.",
        footer = {
            "  matrizant export > orbits.csv",
            "  matrizant export --family halo-l2-south --at period=6.5624d --format json",
            "  matrizant export --at Az=40000km --where perilune=2000km.. --units km",
            "  matrizant export --where stability=1 --columns family,period_days,perilune_km",
            "  matrizant export --kind fold,branch --origin secondary --phase periapsis",
            "  matrizant export --multipliers --output orbits.parquet"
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

    @Override
    public int run(Streams streams) throws IOException {
        Request request = table.applyTo(selection.request(viewpoint.viewpoint()));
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
}
