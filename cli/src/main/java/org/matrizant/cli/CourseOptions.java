package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.internal.flight.Bodies;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.continuation.internal.transition.Primaries;
import org.matrizant.coordinator.work.trajectory.Course;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import picocli.CommandLine.Option;

/** When, for how long and among which bodies an orbit is to be flown. */
final class CourseOptions {
    @Option(
            names = "--epoch",
            required = true,
            paramLabel = "TIME",
            description = "The start, such as 2025-01-01T00:00:00. It is TDB, or with Z or UTC after it UTC.")
    String epoch = "";

    @Option(names = "--revolutions", paramLabel = "N", description = "How many periods of the orbit.")
    @Nullable
    Integer revolutions;

    @Option(
            names = "--duration",
            paramLabel = "T",
            description = "In place of --revolutions: as many whole ones as cover a time, such as 180d or 5y.")
    @Nullable
    String duration;

    @Option(
            names = "--phase",
            paramLabel = "P",
            description =
                    "The point of the orbit at the epoch: apoapsis (the default), periapsis, or after the stored state by a fraction of the period or a time.")
    Viewpoint.@Nullable Point phase;

    @Option(
            names = "--bodies",
            paramLabel = "B",
            split = ",",
            description =
                    "More than the Sun, the Earth and the Moon: such as jupiter, planets, or NAIF's number with a GM in km3/s2, as in 2000001=62.63. sun=0 leaves the Sun out.")
    List<String> bodies = new ArrayList<>();

    @Option(
            names = "--center",
            paramLabel = "BODY",
            description =
                    "The body about which it is flown and written: moon or earth (default: the Moon for Earth-Moon, else the Earth).")
    @Nullable
    String centre;

    @Option(
            names = "--max-departure",
            paramLabel = "D",
            description = "How far it may get from the three-body orbit, against that one's size (default: 0.5).")
    Double maxDeparture = Course.USUAL_DEPARTURE;

    @Option(names = "--id", paramLabel = "N", description = "Its negative number in an SPK kernel (default: -1000).")
    int id = Course.USUAL_ID;

    double epoch() {
        return Converters.reading("--epoch", () -> Epochs.parse(epoch));
    }

    /** With no centre given, one that is asked for as the origin serves. */
    Course course(Primaries pair, @Nullable Origin origin, Streams streams) {
        if ((revolutions == null) == (duration == null)) {
            throw new BadInput("give either --revolutions, such as 12, or --duration, such as 365d");
        }
        if (!(maxDeparture > 0 && maxDeparture <= Course.MOST_DEPARTURE)) {
            throw new BadInput("--max-departure must be above 0 and at most 1000, not " + maxDeparture);
        }
        String named = centre;
        String time = duration;
        int body = named != null
                ? Converters.reading("--center", () -> Bodies.centre(named, pair))
                : origin == Origin.PRIMARY ? Mass.EARTH : pair.secondary;
        return new Course(
                pair,
                Converters.reading(
                        "--bodies",
                        () -> Bodies.masses(
                                bodies, pair, body, note -> streams.err().println("matrizant: --bodies: " + note))),
                revolutions == null ? 0 : Converters.within("--revolutions", revolutions, 1, Course.MOST_REVOLUTIONS),
                time == null ? 0 : Converters.reading("--duration", () -> Course.duration(time)),
                requireNonNullElse(phase, Course.USUAL_PHASE),
                maxDeparture,
                Converters.within("--id", id, -Integer.MAX_VALUE, -1));
    }
}
