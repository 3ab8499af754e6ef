package org.matrizant.cli;

import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.internal.Origin;
import picocli.CommandLine.Option;

/** How states are given. */
final class ViewpointOptions {
    @Option(
            names = "--origin",
            paramLabel = "O",
            description = "What positions are measured from: barycenter (the default), primary or secondary.")
    Origin origin = Viewpoint.STORED.origin();

    @Option(
            names = "--frame",
            paramLabel = "F",
            description =
                    "rotating (the default), or inertial: with the axes that the rotating frame has at the phase.")
    Viewpoint.Axes frame = Viewpoint.STORED.frame();

    @Option(
            names = "--phase",
            paramLabel = "P",
            description =
                    "The point of the orbit: periapsis or apoapsis about the secondary, or after the stored state by a fraction of the period (0.25) or a time (12h).")
    Viewpoint.Point phase = Viewpoint.STORED.phase();

    Viewpoint viewpoint() {
        return new Viewpoint(origin, frame, phase);
    }
}
