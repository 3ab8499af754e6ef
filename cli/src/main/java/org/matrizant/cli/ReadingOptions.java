package org.matrizant.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.internal.Frame;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.input.internal.TableOptions;
import picocli.CommandLine.Option;

/** How a table is to be read. A campaign's {@code start} has the same names as keys. */
final class ReadingOptions {
    @Option(
            names = "--heading",
            paramLabel = "NAMES",
            description =
                    "The names of the first columns, in place of the file's, such as \"x z vy T/2\"; - skips one.")
    @Nullable
    String heading;

    @Option(
            names = "--from-origin",
            paramLabel = "O",
            description = "What positions are measured from: barycenter (the default), primary or secondary.")
    @Nullable
    Origin origin;

    @Option(
            names = "--from-frame",
            paramLabel = "F",
            description =
                    "rotating (the default); szebehely, with the primary at +mu; momenta or inertial; barycentric-momenta. They combine: szebehely,momenta.")
    @Nullable
    Frame frame;

    @Option(
            names = "--units",
            paramLabel = "U",
            description = "km: columns with no unit are in km, km/s and days. The results are normalised.")
    @Nullable
    Units units;

    @Option(
            names = "--length-unit",
            paramLabel = "L",
            description =
                    "The distance between the bodies that the table takes, such as 384400km (default: the system's).")
    @Nullable
    String lengthUnit;

    @Option(
            names = "--time-unit",
            paramLabel = "T",
            description = "Its unit of time, such as 375190s (default: from the length, by Kepler's third law).")
    @Nullable
    String timeUnit;

    @Option(
            names = "--allow-mismatch",
            description = "Give the nearest orbit even if it contradicts its row, and say how it does.")
    boolean allowMismatch;

    TableOptions options() {
        return new TableOptions(
                heading,
                origin,
                frame,
                units,
                measure("--length-unit", lengthUnit, TableOptions::length),
                measure("--time-unit", timeUnit, TableOptions::time),
                allowMismatch,
                TableOptions.Spelling.FLAGS);
    }

    private static @Nullable Double measure(String option, @Nullable String text, Function<String, Double> parse) {
        return text == null ? null : Converters.reading(option, () -> parse.apply(text));
    }
}
