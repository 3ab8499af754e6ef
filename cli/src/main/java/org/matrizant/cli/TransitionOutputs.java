package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Export;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.internal.flight.Flight;
import org.matrizant.catalog.internal.flight.FlightFormat;
import org.matrizant.cli.plot.Figure;
import org.matrizant.cli.plot.OrbitPlot;
import org.matrizant.cli.plot.StructurePlot;
import org.matrizant.cli.plot.View;
import org.matrizant.coordinator.drawing.Picked;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.structure.StructureExport;
import org.matrizant.coordinator.work.trajectory.Carried;
import org.matrizant.coordinator.work.trajectory.Nodes;
import org.matrizant.coordinator.work.trajectory.Standing;
import org.matrizant.coordinator.work.trajectory.Trajectories;
import org.matrizant.coordinator.work.trajectory.TrajectoryTask;
import picocli.CommandLine.Option;

/** The files that {@code transition} writes, each in the format that its name ends in. */
final class TransitionOutputs {
    private static final Request ALL = new Request(Selection.ALL, null, List.of(), List.of(), Viewpoint.STORED);

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description =
                    "Ends in .oem (CCSDS), .bsp (SPK), .e (STK); .csv, .json, .parquet; or .svg, .png, .pdf. May be repeated.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "T",
            description =
                    "What a .csv, .json or .parquet holds: states (the default), revolutions, eclipses or summary. With no such file it is printed, in place of the report.")
    @Nullable
    String table;

    @Option(
            names = "--columns",
            paramLabel = "C",
            split = ",",
            description = "Only these columns of the table, such as epoch_tdb,state.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "In a table, N states at equal times in place of those of the OEM.")
    int samples;

    @Option(
            names = "--origin",
            paramLabel = "O",
            description =
                    "primary, secondary, or for tables and plots barycenter (default: the center, and in plots the secondary).")
    @Nullable
    Origin origin;

    @Option(
            names = "--frame",
            paramLabel = "F",
            description =
                    "Of tables and plots: inertial, which is the ICRF, or rotating (default: inertial for tables, rotating for plots).")
    Viewpoint.@Nullable Axes frame;

    @Option(names = "--view", paramLabel = "V", description = "Of a plot: orbits (the default) or 3d.")
    View view = View.ORBITS;

    /** Refuses what will not do, before the work. */
    void check(List<Path> kernels) throws IOException {
        for (Path file : files) {
            OutputFile.check(file);
            if (flight(file).isEmpty() && table(file).isEmpty() && !isPlot(file)) {
                throw new BadInput(
                        file + ": --output must end in .oem, .bsp, .e, .csv, .json, .parquet, .svg, .png or .pdf");
            }
            for (Path kernel : kernels) {
                if (Files.exists(file) && Files.exists(kernel) && Files.isSameFile(file, kernel)) {
                    throw new BadInput(file + ": this is the kernel, which would be lost; give another name");
                }
            }
        }
        if (view != View.ORBITS && view != View.SPACE) {
            throw new BadInput("--view is orbits or 3d here");
        }
        List<String> tables = new Trajectories().tables();
        if (table != null && Names.find(table, tables).isEmpty()) {
            throw new BadInput(Names.unknown("table", table, tables));
        }
        Converters.within("--samples", samples, 0, Export.MAX_SAMPLES);
        if (!isTableAsked()
                && !files.isEmpty()
                && files.stream().allMatch(file -> flight(file).isPresent())) {
            Carried.requireOfFlight(new Viewpoint(
                    origin == null ? Origin.SECONDARY : origin,
                    frame == null ? Viewpoint.Axes.INERTIAL : frame,
                    Viewpoint.Point.START));
        }
    }

    private boolean isTableAsked() {
        return table != null || samples > 0 || !columns.isEmpty();
    }

    private static Optional<FlightFormat> flight(Path file) {
        return FlightFormat.of(OutputFile.ending(file));
    }

    private static Optional<Format> table(Path file) {
        return TableOutput.format(file);
    }

    private static boolean isPlot(Path file) {
        return Figure.ENDINGS.contains(OutputFile.ending(file));
    }

    /** The files, of which none is begun until all are known to be possible, and then the report. */
    void write(Stored<TrajectoryTask, Standing, Nodes> task, @Nullable Units units, Streams streams)
            throws IOException {
        Structure.Preferences given = new Structure.Preferences(origin, frame, units);
        Structure.Preferences usual = task.kind().usual(task.definition());
        Carried one = Carried.of(task).findFirst().orElseThrow();
        Sheet sheet = StructureExport.of(
                        List.of(task),
                        given.applyTo(ALL.showing(columns, Set.of(), samples), usual),
                        new Structure.Detail(samples, false, table == null ? "" : table))
                .sheet();
        Viewpoint ofFlight = new Structure.Preferences(origin == Origin.BARYCENTER ? null : origin, null, null)
                .applyTo(ALL, usual)
                .viewpoint();
        Flight flown = one.flight(ofFlight);
        Map<Path, OutputFile.Content> contents = new LinkedHashMap<>();
        for (Path file : files) {
            if (isPlot(file)) {
                Picked picked = new Picked(null, task, given.applyTo(ALL, DrawnStructures.OF_TRAJECTORIES));
                OrbitPlot plot = new StructurePlot(List.of(picked), null, streams.err()::println).paths(0);
                byte[] bytes = (view == View.SPACE
                                ? plot.inSpace(OrbitPlot.AZIMUTH, OrbitPlot.ELEVATION)
                                : plot.projections())
                        .as(OutputFile.ending(file));
                contents.put(file, out -> out.write(bytes));
            }
            flight(file).ifPresent(format -> contents.put(file, format.of(flown)::write));
            table(file).ifPresent(format -> contents.put(file, out -> sheet.write(format, out)));
        }
        for (Map.Entry<Path, OutputFile.Content> content : contents.entrySet()) {
            OutputFile.write(content.getKey(), content.getValue());
            streams.err().println("Wrote " + content.getKey() + ".");
        }
        if (isTableAsked() && files.stream().allMatch(file -> table(file).isEmpty())) {
            sheet.write(Format.CSV, streams.out());
        } else {
            TrajectoryReport.write(one, flown.path(), streams.out());
        }
        streams.out().flush();
        one.warnings(ofFlight.origin()).forEach(streams.err()::println);
    }
}
