package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.Export;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.internal.Answer;
import org.matrizant.catalog.export.internal.Fields;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.export.internal.Tables;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.internal.flight.FlightFormat;
import picocli.CommandLine.Option;

/** The columns and the format of a table of orbits, and where it goes. */
final class TableOutput {
    @Option(
            names = "--columns",
            paramLabel = "C",
            split = ",",
            description =
                    "Only these columns, in this order, such as family,period,perilune,Az or time,state. 'default' stands for the usual ones.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--matrizant", description = "Add the monodromy matrix and the corrector's corrections.")
    boolean matrizant;

    @Option(
            names = "--multipliers",
            description = "Add every multiplier by falling modulus, with its exponent ln|multiplier|/period.")
    boolean multipliers;

    @Option(names = "--eigenvectors", description = "Add the multipliers with their eigenvectors at the state.")
    boolean eigenvectors;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description =
                    "Give N states along each orbit, over one period; with --columns time,state, just the trajectory.")
    int samples;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "csv, json, parquet, jpl-csv or jpl-json (default: by the ending of --output, or csv).")
    @Nullable
    Format format;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write to this file, which appears whole or not at all.")
    @Nullable
    Path output;

    /** Whether an option asks for what only a table has. */
    boolean isAsked() {
        return format != null || output != null || samples > 0 || !columns.isEmpty();
    }

    Request showing(Request orbits) {
        return orbits.showing(
                columns,
                Fields.Group.of(matrizant, multipliers, eigenvectors),
                Converters.within("--samples", samples, 0, Export.MAX_SAMPLES));
    }

    /** The same, once the format and the file are known to do. */
    Request applyTo(Request orbits) {
        Request request = showing(orbits);
        Tables.check(request, format());
        if (output != null) {
            OutputFile.check(output);
        } else if (format == Format.PARQUET) {
            throw new BadInput("parquet is no text, and goes to a file: give --output FILE");
        }
        return request;
    }

    private Format format() {
        if (format != null || output == null) {
            return requireNonNullElse(format, Format.CSV);
        }
        return format(output)
                .orElseThrow(() -> new BadInput(
                        output + ": --output must end in .csv, .json or .parquet, unless --format is given"));
    }

    /** The one that a file's name ends in. */
    static Optional<Format> format(Path file) {
        return switch (OutputFile.ending(file)) {
            case "parquet" -> Optional.of(Format.PARQUET);
            case "json" -> Optional.of(Format.JSON);
            case "csv", "txt", "" -> Optional.of(Format.CSV);
            default -> Optional.empty();
        };
    }

    /** That of flight tools, if the output's name ends in one. */
    Optional<FlightFormat> flightFormat() {
        return output == null || format != null ? Optional.empty() : FlightFormat.of(OutputFile.ending(output));
    }

    void write(Query query, Answer answer, Streams streams) throws IOException {
        Tables tables = new Tables(query, format());
        tables.units().forEach(units -> streams.err().println("Units of " + units + "."));
        if (output == null) {
            answer.writeTo(tables.open(streams.out()));
        } else {
            OutputFile.write(output, out -> answer.writeTo(tables.open(out)));
        }
    }

    /** Returns the number of lines. */
    long write(Sheet sheet, Streams streams) throws IOException {
        Format chosen = Sheet.checked(format());
        sheet.units().forEach(units -> streams.err().println("Units of " + units + "."));
        if (output == null) {
            return sheet.write(chosen, streams.out());
        }
        long[] lines = {0};
        OutputFile.write(output, out -> lines[0] = sheet.write(chosen, out));
        return lines[0];
    }
}
