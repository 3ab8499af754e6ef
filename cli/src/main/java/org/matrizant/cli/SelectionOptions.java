package org.matrizant.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Units;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;
import picocli.CommandLine.Option;

/** Which orbits a command is about. */
final class SelectionOptions {
    @Option(names = "--campaign", paramLabel = "C", description = "Only this campaign; may be repeated.")
    List<String> campaigns = new ArrayList<>();

    @Option(
            names = "--family",
            paramLabel = "F",
            description = "Only this family, or those whose names begin with F and a hyphen; may be repeated.")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--kind",
            paramLabel = "K",
            split = ",",
            description = "Only orbits of these kinds, such as fold or branch.")
    List<Kind> kinds = new ArrayList<>();

    @Option(
            names = "--jacobi",
            paramLabel = "A..B",
            description = "Only orbits in this range; either end may be left out.")
    Range jacobi = Range.ALL;

    @Option(names = "--period", paramLabel = "A..B", description = "Likewise of the period.")
    Range period = Range.ALL;

    @Option(
            names = "--stability",
            paramLabel = "A..B",
            description = "Of the stability index, which is 1 for a stable orbit.")
    Range stability = Range.ALL;

    @Option(names = "--altitude", paramLabel = "A..B", description = "Of the least height above any surface.")
    Range altitude = Range.ALL;

    @Option(
            names = "--units",
            paramLabel = "U",
            description = "normalised (the default), or km for km, km/s and days, in ranges and results.")
    Units units = Units.NORMALISED;

    Selection selection() {
        Map<Quantity, Range> ranges = new EnumMap<>(Map.of(
                Quantity.JACOBI,
                jacobi,
                Quantity.PERIOD,
                period,
                Quantity.STABILITY,
                stability,
                Quantity.ALTITUDE,
                altitude));
        ranges.values().removeIf(Range.ALL::equals);
        return new Selection(campaigns, families, Set.copyOf(kinds), ranges, units);
    }
}
