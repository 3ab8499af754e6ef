package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.coordinator.work.structure.Structure;
import picocli.CommandLine.Option;

/** How states are given. */
final class ViewpointOptions {
    @Option(
            names = "--origin",
            paramLabel = "O",
            description =
                    "What positions are measured from: barycenter (the default), primary or secondary. A trajectory's default is its center, and in plots the secondary.")
    @Nullable
    Origin origin;

    @Option(
            names = "--frame",
            paramLabel = "F",
            description =
                    "rotating (the default), or inertial: with the axes that the rotating frame has at the phase. For a trajectory that is the ICRF, and its export's default.")
    Viewpoint.@Nullable Axes frame;

    @Option(
            names = "--phase",
            paramLabel = "P",
            description =
                    "The point of the orbit: periapsis or apoapsis about the secondary, or after the stored state by a fraction of the period (0.25) or a time (12h).")
    Viewpoint.Point phase = Viewpoint.STORED.phase();

    Viewpoint viewpoint() {
        return new Viewpoint(
                requireNonNullElse(origin, Viewpoint.STORED.origin()),
                requireNonNullElse(frame, Viewpoint.STORED.frame()),
                phase);
    }

    /** With the units, what has been given. */
    Structure.Preferences preferences(OrbitOptions orbits) {
        return new Structure.Preferences(origin, frame, orbits.units);
    }
}
