package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.dynamics.model.SystemDefinition;
import picocli.CommandLine.Option;

/** Which orbits of some families a command is about. */
final class OrbitOptions {
    @Option(
            names = "--at",
            paramLabel = "COLUMN=V",
            description =
                    "The exact member for each time a family passes this value of any column, such as perilune=3300km, period=6.5624d or jacobi=3.1nd; may be repeated.")
    List<Condition> at = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=A..B",
            description =
                    "Only orbits with any column in this range, such as perilune=2000km.. or period=5..8d, or with this value, as in stability=1; may be repeated.")
    List<Condition> where = new ArrayList<>();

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
    @Nullable
    String jacobi;

    @Option(names = "--period", paramLabel = "A..B", description = "Likewise of the period.")
    @Nullable
    String period;

    @Option(
            names = "--stability",
            paramLabel = "A..B",
            description = "Of the stability index, which is 1 for a stable orbit.")
    @Nullable
    String stability;

    @Option(names = "--altitude", paramLabel = "A..B", description = "Of the least height above any surface.")
    @Nullable
    String altitude;

    @Option(
            names = "--units",
            paramLabel = "U",
            description =
                    "normalised (the default), or km for km, km/s, days and km2/s2: in results, and in values that have no unit. A trajectory is in km by default.")
    @Nullable
    Units units;

    Request request(
            List<String> campaigns, List<String> families, @Nullable SystemDefinition system, Viewpoint viewpoint) {
        List<Condition> conditions = new ArrayList<>(where);
        Stream.of(
                        range(Quantity.JACOBI, jacobi),
                        range(Quantity.PERIOD, period),
                        range(Quantity.STABILITY, stability),
                        range(Quantity.ALTITUDE, altitude))
                .flatMap(Optional::stream)
                .forEach(conditions::add);
        return new Request(
                new Selection(
                        campaigns, families, Set.copyOf(kinds), Map.of(), requireNonNullElse(units, Units.NORMALISED)),
                system,
                conditions,
                at,
                viewpoint);
    }

    private static Optional<Condition> range(Quantity quantity, @Nullable String text) {
        return Optional.ofNullable(text)
                .map(range -> Converters.reading("--" + quantity.label(), () -> Condition.range(quantity, range)));
    }
}
