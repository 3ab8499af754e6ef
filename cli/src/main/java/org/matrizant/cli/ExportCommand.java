package org.matrizant.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.Export;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.Level;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints orbits. */
@Command(
        name = "export",
        description = "Prints orbits, by campaign, family and place along the family.",
        footer = {
            "  matrizant export > orbits.csv",
            "  matrizant export --family halo-l2-north --at period=1.5111 --format json",
            "  matrizant export --kind fold,branch",
            "  matrizant export --units km --period 6..8 --altitude 100.. --stability ..1.5"
        })
final class ExportCommand implements Action {
    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Option(
            names = "--at",
            paramLabel = "Q=V",
            description =
                    "Correct an exact member at jacobi=V, period=V or a value of the varied parameter, once for each time a family passes it.")
    @Nullable
    Level at;

    @Option(names = "--format", paramLabel = "F", description = "csv (the default), json, jpl-csv or jpl-json.")
    Format format = Format.CSV;

    @Option(names = "--matrizant", description = "Add the monodromy matrix and the corrector's corrections.")
    boolean matrizant;

    @Option(
            names = "--multipliers",
            description = "Add every multiplier by falling modulus, with its exponent ln|multiplier|/period.")
    boolean multipliers;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Give N states along each orbit, from its start to its end.")
    int samples;

    @Override
    public int run(Streams streams) {
        if (at != null || samples > 0) {
            FusedMultiplyAdd.warn(streams);
        }
        List<String> missed = new ArrayList<>();
        try (Catalog catalog = catalogOption.open(streams)) {
            if (new Export(
                                    selection.selection(),
                                    at,
                                    format,
                                    matrizant,
                                    Converters.within("--samples", samples, 0, Export.MAX_SAMPLES),
                                    multipliers)
                            .write(catalog, streams.out(), missed::add)
                    == 0) {
                streams.err().println("No orbit matches; 'matrizant families' shows each family's range.");
            }
        }
        missed.forEach(message -> streams.err().println("matrizant: " + message));
        return missed.isEmpty() ? Main.DONE : Main.FAILED;
    }
}
